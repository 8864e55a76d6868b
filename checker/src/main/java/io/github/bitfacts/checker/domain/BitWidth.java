package io.github.bitfacts.checker.domain;

import io.github.bitfacts.annotations.Range;

/** How many bits an integer has. The checker proves this of its own code. */
@Range(from = 1, to = Long.SIZE)
public @interface BitWidth {}
