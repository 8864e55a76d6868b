package io.github.bitfacts.checker.lint;

import io.github.bitfacts.checker.domain.Comparison;
import io.github.bitfacts.checker.domain.KnownBits;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.term.IntType;
import org.jspecify.annotations.Nullable;

/** A set of the domain that is not empty, read as the numbers that Java's longs would hold. */
final class Numbers {
  final long min;
  final long max;

  /** The bits that can be 1. */
  final long ones;

  /** The bits that can be 0. */
  final long zeros;

  private final Value value;

  private Numbers(Value value) {
    KnownBits bits = value.bits();
    this.value = value;
    this.min = value.signedMin();
    this.max = value.signedMax();
    this.ones = bits.canBeOne();
    this.zeros = bits.canBeZero();
  }

  /** A null box counts as any value. */
  static Numbers of(Value value, IntType type) {
    return new Numbers(type.cast(value.isEmpty() ? Value.any(type.width()) : value, IntType.LONG));
  }

  static Numbers constant(long value) {
    return new Numbers(Value.constant(Long.SIZE, value));
  }

  static Numbers any(IntType type) {
    return of(Value.any(type.width()), type);
  }

  boolean isAny(IntType type) {
    return value.equals(any(type).value);
  }

  boolean isConstant() {
    return min == max;
  }

  boolean is(long constant) {
    return min == constant && max == constant;
  }

  /** The bits that can be either. */
  long free() {
    return ones & zeros;
  }

  boolean fits(IntType type) {
    return min >= type.min() && max <= type.max();
  }

  /** Whether this lies inside the other's bounds, and falls short of at least one. */
  boolean isWithin(Numbers other) {
    return min >= other.min && max <= other.max && (min > other.min || max < other.max);
  }

  /** The only outcome of a comparison, or null if it can go either way. */
  @Nullable Boolean compare(Comparison relation, Numbers right) {
    boolean canHold = !relation.refineLeft(value, right.value).isEmpty();
    boolean canFail = !relation.negated().refineLeft(value, right.value).isEmpty();
    return canHold == canFail ? null : Boolean.valueOf(canHold);
  }

  /** Such as {@code 0..255}. */
  @Override
  public String toString() {
    return isConstant() ? Long.toString(min) : min + ".." + max;
  }
}
