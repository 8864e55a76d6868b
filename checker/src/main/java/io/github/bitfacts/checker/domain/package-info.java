/** Immutable sets of integers, at any width from 1 to 64, and their arithmetic. Knows no javac. */
@NullMarked
package io.github.bitfacts.checker.domain;

import org.jspecify.annotations.NullMarked;
