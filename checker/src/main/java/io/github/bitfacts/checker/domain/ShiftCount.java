package io.github.bitfacts.checker.domain;

import io.github.bitfacts.annotations.Range;

/** A count that a shift of a long takes as it is. The checker proves this of its own code. */
@Range(from = 0, to = Long.SIZE - 1)
@interface ShiftCount {}
