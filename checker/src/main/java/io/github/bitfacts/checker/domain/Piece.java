package io.github.bitfacts.checker.domain;

import org.jspecify.annotations.Nullable;

/**
 * Longs of one sign: the terms {@code min, min + stride, ..., max} whose {@code known} bits are
 * those of {@code ones}. Null stands for the empty piece.
 *
 * <p>Within one sign the signed and unsigned orders agree and no difference overflows. Values are
 * sign-extended, so a piece needs no width. {@link Reduction} makes both bounds members unless the
 * stride is past its budget.
 */
final class Piece {
  final long min;
  final long max;

  /** 0 for a constant. */
  final long stride;

  final long known;
  final long ones;

  Piece(long min, long max, long stride, long known, long ones) {
    this.min = min;
    this.max = max;
    this.stride = stride;
    this.known = known;
    this.ones = ones;
  }

  static Piece constant(long value) {
    return new Piece(value, value, 0, -1, value);
  }

  boolean isConstant() {
    return stride == 0;
  }

  boolean isNegative() {
    return min < 0;
  }

  boolean hasMemberBounds() {
    return (min & known) == ones && (max & known) == ones;
  }

  /** Whether the pattern may rule out terms between the bounds. */
  boolean hasGaps() {
    return (known & ~Reduction.sharedBits(min, max, stride)) != 0;
  }

  /** Whether every value between the bounds is a member. */
  boolean isPlainRange() {
    return stride <= 1 && !hasGaps();
  }

  /** Whether every value that fits the pattern is a member. */
  boolean isWholePattern() {
    return min == ones && max == canBeOne() && oddPart() == 1;
  }

  long canBeOne() {
    return ones | ~known;
  }

  long oddPart() {
    return isConstant() ? 1 : stride >>> Long.numberOfTrailingZeros(stride);
  }

  /** The number of terms after the first. */
  long steps() {
    return isConstant() ? 0 : (max - min) / stride;
  }

  /** The first term from {@code from} up, where {@code from} is between the bounds. */
  long termFrom(long from) {
    return isConstant() ? min : max - (max - from) / stride * stride;
  }

  boolean contains(long x) {
    return min <= x && x <= max && (x & known) == ones && (stride <= 1 || (x - min) % stride == 0);
  }

  KnownBits bits() {
    return KnownBits.ofMaskAndValue(Long.SIZE, known, ones);
  }

  MemberSearch members() {
    return new MemberSearch(min, max, stride, known, ones);
  }

  /** The members in order, or null if there may be more than {@code limit}. */
  long @Nullable [] list(int limit) {
    return steps() >= limit && !hasGaps() ? null : members().list(limit);
  }

  Piece not() {
    return new Piece(~max, ~min, stride, known, ~ones & known);
  }

  /** The values between the bounds that fit the pattern; its own bounds are always members. */
  @Nullable Piece withoutStride() {
    return Reduction.reduce(min, max, 1, known, ones);
  }

  /** Overwrites the bits in {@code high}, which all members share, with those of {@code bits}. */
  Piece withHighBits(long high, long bits) {
    long flip = (min ^ bits) & high;
    return flip == 0 ? this : new Piece(min ^ flip, max ^ flip, stride, known, ones ^ flip);
  }

  /** The members from {@code from} to {@code to}, which may have any sign. */
  @Nullable Piece within(long from, long to) {
    if (from <= min && max <= to) {
      return this;
    }
    if (from > max || to < min) {
      return null;
    }
    return Reduction.reduce(termFrom(Math.max(from, min)), Math.min(to, max), stride, known, ones);
  }

  /** The members whose bits in {@code mask} are those of {@code value}. */
  @Nullable Piece matching(long mask, long value) {
    if (((ones ^ value) & known & mask) != 0) {
      return null;
    }
    return (mask & ~known) == 0
        ? this
        : Reduction.reduce(min, max, stride, known | mask, ones | (value & mask));
  }

  boolean isSubsetOf(Piece other) {
    return other.min <= min
        && max <= other.max
        && (other.known & ~known) == 0
        && (ones & other.known) == other.ones
        && (other.stride <= 1
            || (stride % other.stride == 0 && (min - other.min) % other.stride == 0));
  }

  /** The least piece that holds both, which have one sign. */
  static @Nullable Piece join(@Nullable Piece a, @Nullable Piece b) {
    if (a == null || b == null) {
      return a == null ? b : a;
    }
    if (b.isSubsetOf(a)) {
      return a;
    }
    if (a.isSubsetOf(b)) {
      return b;
    }
    long stride = Unsigned.gcd(Math.abs(a.min - b.min), Unsigned.gcd(a.stride, b.stride));
    KnownBits bits = a.bits().union(b.bits());
    return new Piece(
        Math.min(a.min, b.min), Math.max(a.max, b.max), stride, bits.mask(), bits.value());
  }

  /** Exactly the common members. */
  static @Nullable Piece meet(@Nullable Piece a, @Nullable Piece b) {
    if (a == null || b == null) {
      return null;
    }
    if (a.isSubsetOf(b)) {
      return a;
    }
    if (b.isSubsetOf(a)) {
      return b;
    }
    return a.isConstant() || b.isConstant() ? null : Reduction.intersect(a, b);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Piece that
        && min == that.min
        && max == that.max
        && stride == that.stride
        && known == that.known
        && ones == that.ones;
  }

  @Override
  public int hashCode() {
    return Long.hashCode((((min * 31 + max) * 31 + stride) * 31 + known) * 31 + ones);
  }

  /** Such as {@code 2..14 step 4}; the pattern follows if it says more. */
  @Override
  public String toString() {
    if (isConstant()) {
      return Long.toString(min);
    }
    int varying = Long.SIZE - Long.numberOfLeadingZeros((min ^ max) | 1);
    return min
        + ".."
        + max
        + (stride > 1 ? " step " + stride : "")
        + (hasGaps() ? " ending " + KnownBits.ofMaskAndValue(varying, known, ones) : "");
  }
}
