package io.github.bitfacts.checker.lint;

import com.sun.source.tree.Tree.Kind;
import io.github.bitfacts.checker.domain.KnownBits;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.domain.Widths;
import io.github.bitfacts.checker.term.IntType;
import org.jspecify.annotations.Nullable;

/**
 * Bounds and known bits of a Java integer, all widened to a long. It is far coarser than a {@link
 * Value}, and cheap enough to work out for every expression in a cold JVM.
 */
final class Estimate {
  final long min;
  final long max;

  /** The bits that can be 1. */
  final long ones;

  /** The bits that can be 0. */
  final long zeros;

  private Estimate(long min, long max, long ones, long zeros) {
    this.min = min;
    this.max = max;
    this.ones = ones;
    this.zeros = zeros;
  }

  static Estimate constant(long value) {
    return new Estimate(value, value, value, ~value);
  }

  static Estimate any(IntType type) {
    return range(type.min(), type.max());
  }

  static Estimate range(long min, long max) {
    long free = min == max ? 0 : -1L >>> Long.numberOfLeadingZeros(min ^ max);
    return new Estimate(min, max, min | free, ~min | free);
  }

  /** Of a value that is not empty. */
  static Estimate of(Value value, IntType type) {
    Value wide = type.cast(value, IntType.LONG);
    KnownBits bits = wide.bits();
    return new Estimate(wide.signedMin(), wide.signedMax(), bits.canBeOne(), bits.canBeZero());
  }

  /** The values of a type whose own bits are as given. */
  private static Estimate ofBits(IntType type, long ones, long zeros) {
    long own = Widths.mask(type.width());
    if (type.isUnsigned()) {
      return new Estimate(~zeros & own, ones & own, ones & own, zeros | ~own);
    }
    long wideOnes = Widths.signExtend(type.width(), ones);
    long wideZeros = Widths.signExtend(type.width(), zeros);
    return new Estimate(
        wideOnes < 0 ? ~wideZeros | type.min() : ~wideZeros,
        wideZeros < 0 ? wideOnes & type.max() : wideOnes,
        wideOnes,
        wideZeros);
  }

  boolean isConstant() {
    return min == max;
  }

  boolean is(long value) {
    return min == value && max == value;
  }

  /** The bits that can be either. */
  long free() {
    return ones & zeros;
  }

  boolean fits(IntType type) {
    return min >= type.min() && max <= type.max();
  }

  /** Whether this has fewer values than the other, and none beyond its bounds. */
  boolean isWithin(Estimate other) {
    return min >= other.min && max <= other.max && (min > other.min || max < other.max);
  }

  Estimate join(Estimate other) {
    return new Estimate(
        Math.min(min, other.min), Math.max(max, other.max), ones | other.ones, zeros | other.zeros);
  }

  /** The part within the bounds, or all of it if there is none. */
  Estimate within(long from, long to) {
    long low = Math.max(min, from);
    long high = Math.min(max, to);
    if (low > high) {
      return this;
    }
    Estimate range = range(low, high);
    return new Estimate(low, high, ones & range.ones, zeros & range.zeros);
  }

  Estimate castTo(IntType type) {
    return fits(type) ? this : ofBits(type, ones, zeros);
  }

  /** The result of one of Java's arithmetic operators, computing in {@code type}. */
  Estimate apply(Kind operator, Estimate right, IntType type) {
    return switch (operator) {
      case AND -> ofBits(type, ones & right.ones, zeros | right.zeros);
      case OR -> ofBits(type, ones | right.ones, zeros & right.zeros);
      case XOR ->
          ofBits(
              type,
              (ones & right.zeros) | (zeros & right.ones),
              (ones & right.ones) | (zeros & right.zeros));
      case PLUS -> plus(right, type);
      case MINUS -> isSmall() && right.isSmall() ? plus(right.negated(), type) : any(type);
      case MULTIPLY -> times(right, type);
      case LEFT_SHIFT, RIGHT_SHIFT, UNSIGNED_RIGHT_SHIFT ->
          right.isConstant()
              ? shifted(operator, (int) right.min & (type.width() - 1), type)
              : operator != Kind.LEFT_SHIFT && min >= 0 ? range(0, max) : any(type);
      default -> any(type);
    };
  }

  /** Whether sums and products of two such values stay clear of a long's limits. */
  private boolean isSmall() {
    return fits(IntType.INT);
  }

  private Estimate negated() {
    return range(-max, -min);
  }

  private Estimate plus(Estimate right, IntType type) {
    if ((ones & right.ones) == 0) {
      return apply(Kind.OR, right, type); // no bit carries
    }
    Estimate bits = aligned(Long.numberOfTrailingZeros(ones | right.ones), type);
    return isSmall() && right.isSmall()
        ? bits.ifExact(min + right.min, max + right.max, type)
        : bits;
  }

  private Estimate times(Estimate right, IntType type) {
    if (!right.isConstant()) {
      return isConstant() ? right.times(this, type) : any(type);
    }
    int power = Long.numberOfTrailingZeros(right.min);
    if (right.min > 0 && Long.bitCount(right.min) == 1) {
      return shifted(Kind.LEFT_SHIFT, power, type);
    }
    if (!isSmall() || !right.isSmall()) {
      return any(type);
    }
    long first = min * right.min;
    long last = max * right.min;
    return aligned(power, type).ifExact(Math.min(first, last), Math.max(first, last), type);
  }

  private Estimate shifted(Kind direction, int count, IntType type) {
    if (direction == Kind.LEFT_SHIFT) {
      Estimate bits = ofBits(type, ones << count, ~(~zeros << count));
      boolean keepsAll = min << count >> count == min && max << count >> count == max;
      return keepsAll ? bits.ifExact(min << count, max << count, type) : bits;
    }
    if (direction == Kind.RIGHT_SHIFT || min >= 0) {
      return new Estimate(min >> count, max >> count, ones >> count, zeros >> count);
    }
    long own = Widths.mask(type.width());
    return ofBits(type, (ones & own) >>> count, ~((~zeros & own) >>> count));
  }

  private static Estimate aligned(int lowZeros, IntType type) {
    return ofBits(type, lowZeros >= Long.SIZE ? 0 : -1L << lowZeros, -1);
  }

  /** Adds the bounds of the mathematical result, unless it wraps around. */
  private Estimate ifExact(long from, long to, IntType type) {
    return from >= type.min() && to <= type.max() ? within(from, to) : this;
  }

  /** The only outcome of a comparison, or null if it can go either way. */
  @Nullable Boolean compare(Kind relation, Estimate right) {
    return switch (relation) {
      case LESS_THAN -> outcome(max < right.min, min >= right.max);
      case LESS_THAN_EQUAL -> outcome(max <= right.min, min > right.max);
      case GREATER_THAN -> right.compare(Kind.LESS_THAN, this);
      case GREATER_THAN_EQUAL -> right.compare(Kind.LESS_THAN_EQUAL, this);
      case EQUAL_TO -> outcome(isConstant() && right.is(min), differsFrom(right));
      default -> outcome(differsFrom(right), isConstant() && right.is(min));
    };
  }

  private boolean differsFrom(Estimate other) {
    return max < other.min
        || min > other.max
        || ((ones & other.ones) | (zeros & other.zeros)) != -1;
  }

  private static @Nullable Boolean outcome(boolean always, boolean never) {
    return (always || never) ? Boolean.valueOf(always) : null;
  }

  /** Such as {@code 0..255}. */
  @Override
  public String toString() {
    return isConstant() ? Long.toString(min) : min + ".." + max;
  }
}
