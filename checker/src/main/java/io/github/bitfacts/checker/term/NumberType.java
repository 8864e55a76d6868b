package io.github.bitfacts.checker.term;

import io.github.bitfacts.checker.domain.BitWidth;

/** Java's numeric types. */
public sealed interface NumberType permits IntType, FloatType {
  @BitWidth
  int width();

  /** Java's cast of a term of this type to {@code target}. */
  Term cast(Terms terms, Term value, NumberType target);
}
