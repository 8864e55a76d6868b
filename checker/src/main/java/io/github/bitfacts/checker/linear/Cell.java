package io.github.bitfacts.checker.linear;

import io.github.bitfacts.checker.linear.Formula.Bound;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * An unknown in the {@link Simplex}, as it is at present. A free one is a whole number within its
 * bounds.
 */
final class Cell {
  /** A bound in force, the level of the search that set it, and the one that it has replaced. */
  record Limit(Bound bound, int level, @Nullable Limit replaced) {}

  final Unknown unknown;
  Limit lower;
  Limit upper;

  /** Null while it is free. */
  @Nullable Row row;

  BigInteger numerator;

  /** Of one that only stands for a sum. Most have no bound imposed, and so need no row. */
  @Nullable Sum meaning;

  boolean isDormant;

  Cell(Unknown unknown) {
    this.unknown = unknown;
    this.lower = new Limit(new Bound(unknown, false, unknown.min), 0, null);
    this.upper = new Limit(new Bound(unknown, true, unknown.max), 0, null);
    this.numerator = unknown.min.max(BigInteger.ZERO).min(unknown.max);
  }

  Limit limit(boolean isUpper) {
    return isUpper ? upper : lower;
  }

  void setLimit(Limit limit) {
    lower = limit.bound.isUpper ? lower : limit;
    upper = limit.bound.isUpper ? limit : upper;
  }

  void sleepIfUnbounded() {
    if (meaning != null && row != null && lower.replaced == null && upper.replaced == null) {
      row = null;
      isDormant = true;
    }
  }

  BigInteger denominator() {
    return row == null ? BigInteger.ONE : row.divisor;
  }

  boolean keeps(Bound bound) {
    return bound.allows(numerator, denominator());
  }
}
