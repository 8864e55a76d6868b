package io.github.bitfacts.checker.domain;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A set of integers of one width: a non-negative and a negative piece, each described by bounds, a
 * stride and known bits.
 *
 * <p>Every long here is sign-extended from the width, except the unsigned bounds, which are
 * zero-extended. The empty set has no bounds; asking for one is an error.
 */
public final class Value {
  public static final Value TRUE = constant(1, -1);
  public static final Value FALSE = constant(1, 0);

  private final @BitWidth int width;
  final @Nullable Piece nonNegative;
  final @Nullable Piece negative;

  Value(@BitWidth int width, @Nullable Piece nonNegative, @Nullable Piece negative) {
    this.width = Widths.checked(width);
    this.nonNegative = nonNegative;
    this.negative = negative;
  }

  static Value of(@BitWidth int width, @Nullable Piece piece) {
    return piece != null && piece.isNegative()
        ? new Value(width, null, piece)
        : new Value(width, piece, null);
  }

  public static Value any(@BitWidth int width) {
    long max = Widths.maxSigned(width);
    Piece half = new Piece(0, max, Math.min(max, 1), ~max, 0);
    return new Value(width, half, half.not());
  }

  /** A boolean with these outcomes; one with neither counts as unknown. */
  public static Value truth(boolean canBeTrue, boolean canBeFalse) {
    if (canBeTrue == canBeFalse) {
      return any(1);
    }
    return canBeTrue ? TRUE : FALSE;
  }

  public static Value empty(@BitWidth int width) {
    return new Value(width, null, null);
  }

  public static Value constant(@BitWidth int width, long value) {
    return of(width, Piece.constant(Widths.signExtend(width, value)));
  }

  /** The values of this width from {@code from} to {@code to} inclusive. */
  public static Value signedRange(@BitWidth int width, long from, long to) {
    return any(width).within(from, to);
  }

  /** The values of this width that, read as unsigned, lie from {@code from} to {@code to}. */
  public static Value unsignedRange(@BitWidth int width, long from, long to) {
    return any(width).withinUnsigned(from, to);
  }

  public static Value ofBits(KnownBits bits) {
    int width = bits.width();
    return bits.isEmpty() ? empty(width) : any(width).matching(bits.mask(), bits.value());
  }

  /** The multiples of {@code modulus}, itself read as unsigned, in one reading of the values. */
  public static Value multiples(@BitWidth int width, long modulus, boolean unsigned) {
    if (modulus == 0) {
      return constant(width, 0);
    }
    long min = Widths.minSigned(width);
    // The negative value farthest from 0, or from 2^width, that is a multiple.
    long gap = Long.remainderUnsigned(-min, modulus);
    long offset = unsigned && gap != 0 ? modulus - gap : gap;
    return new Value(
        width,
        Reduction.reduce(0, ~min, modulus, 0, 0),
        Unsigned.less(offset, -min) ? Reduction.reduce(min + offset, -1, modulus, 0, 0) : null);
  }

  public @BitWidth int width() {
    return width;
  }

  public boolean isEmpty() {
    return nonNegative == null && negative == null;
  }

  public boolean isAny() {
    return isWholeHalf(nonNegative) && isWholeHalf(negative);
  }

  private boolean isWholeHalf(@Nullable Piece piece) {
    long max = Widths.maxSigned(width);
    return piece != null
        && piece.max - piece.min == max
        && piece.stride <= 1
        && piece.known == ~max;
  }

  public boolean isConstant() {
    return (nonNegative == null) != (negative == null) && lowest().isConstant();
  }

  /** The only member. */
  public long constant() {
    if (!isConstant()) {
      throw new IllegalStateException(this + " is not a constant");
    }
    return lowest().min;
  }

  public boolean contains(long value) {
    long x = Widths.signExtend(width, value);
    Piece piece = x < 0 ? negative : nonNegative;
    return piece != null && piece.contains(x);
  }

  public long signedMin() {
    return lowest().min;
  }

  public long signedMax() {
    return highest().max;
  }

  public long unsignedMin() {
    return Widths.zeroExtend(width, highest().min);
  }

  public long unsignedMax() {
    return Widths.zeroExtend(width, lowest().max);
  }

  public long min(boolean unsigned) {
    return unsigned ? unsignedMin() : signedMin();
  }

  public long max(boolean unsigned) {
    return unsigned ? unsignedMax() : signedMax();
  }

  /** How many low bits tell the members apart; the rest are 0 or copy the last of those. */
  public int bitsNeeded() {
    // A negative x needs the digits of ~x and a sign.
    long magnitudes = Math.max(signedMax(), ~signedMin());
    int signBits = signedMin() < 0 ? 1 : 0;
    return Math.max(1, Long.SIZE - Long.numberOfLeadingZeros(magnitudes) + signBits);
  }

  private Piece lowest() {
    return present(negative != null ? negative : nonNegative);
  }

  private Piece highest() {
    return present(nonNegative != null ? nonNegative : negative);
  }

  private static Piece present(@Nullable Piece piece) {
    if (piece == null) {
      throw new IllegalStateException("the empty set has no bounds");
    }
    return piece;
  }

  public KnownBits bits() {
    if (isEmpty()) {
      return KnownBits.empty(width);
    }
    KnownBits both = lowest().bits().union(highest().bits());
    return new KnownBits(width, both.canBeZero(), both.canBeOne());
  }

  /** What all members have in common in one reading. A constant's remainder is in that reading. */
  public Congruence congruence(boolean unsigned) {
    if (isEmpty()) {
      return new Congruence(1, 0);
    }
    long low = unsigned ? Widths.zeroExtend(width, lowest().min) : lowest().min;
    long high = unsigned ? unsignedMin() : highest().min;
    long distance = unsigned ? low - high : high - low;
    long modulus = Unsigned.gcd(distance, Unsigned.gcd(lowest().stride, highest().stride));
    if (modulus == 0) {
      return new Congruence(0, high);
    }
    return new Congruence(
        modulus,
        unsigned || high >= 0
            ? Long.remainderUnsigned(high, modulus)
            : Math.floorMod(high, modulus));
  }

  /** Whether every member, in one reading, is certainly a multiple of {@code modulus}. */
  public boolean allMultiplesOf(long modulus, boolean unsigned) {
    for (Piece piece : pieces()) {
      long first = unsigned ? Widths.zeroExtend(width, piece.min) : Math.abs(piece.min);
      if (!Unsigned.divides(modulus, first) || !Unsigned.divides(modulus, piece.stride)) {
        return false;
      }
    }
    return true;
  }

  public Value nonNegativePart() {
    return with(nonNegative, null);
  }

  public Value negativePart() {
    return with(null, negative);
  }

  /** The least value that holds both; one of the two itself, if it does. */
  public Value join(Value other) {
    Widths.requireSame(width, other.width);
    return withEither(
        other, Piece.join(nonNegative, other.nonNegative), Piece.join(negative, other.negative));
  }

  /** Exactly the common members; one of the two itself, if it is that. */
  public Value meet(Value other) {
    Widths.requireSame(width, other.width);
    return withEither(
        other, Piece.meet(nonNegative, other.nonNegative), Piece.meet(negative, other.negative));
  }

  /** Whether every member is certainly one of {@code other}. */
  public boolean isSubsetOf(Value other) {
    Widths.requireSame(width, other.width);
    return isSubset(nonNegative, other.nonNegative) && isSubset(negative, other.negative);
  }

  private static boolean isSubset(@Nullable Piece piece, @Nullable Piece other) {
    return piece == null || (other != null && piece.isSubsetOf(other));
  }

  /**
   * A value that holds this and {@code next}, with each moving bound sent on to the nearest
   * threshold, or to the end of its sign. Repeated, it stops growing after a few rounds.
   */
  public Value widen(Value next, long[] sortedSignedThresholds) {
    Value both = join(next);
    if (isConstant()) {
      // There is no stride and no free bit yet, so nothing can be called stable.
      return both;
    }
    return both.with(
        Widening.widen(width, nonNegative, both.nonNegative, sortedSignedThresholds),
        Widening.widen(width, negative, both.negative, sortedSignedThresholds));
  }

  Piece[] pieces() {
    if (nonNegative != null && negative != null) {
      return new Piece[] {nonNegative, negative};
    }
    return isEmpty() ? new Piece[0] : new Piece[] {lowest()};
  }

  Value not() {
    return new Value(
        width,
        negative == null ? null : negative.not(),
        nonNegative == null ? null : nonNegative.not());
  }

  Value within(long from, long to) {
    return with(
        nonNegative == null ? null : nonNegative.within(from, to),
        negative == null ? null : negative.within(from, to));
  }

  Value withinUnsigned(long from, long to) {
    long half = -Widths.minSigned(width);
    long last = Unsigned.min(to, Widths.mask(width));
    if (Unsigned.less(last, from)) {
      return empty(width);
    }
    return with(
        nonNegative == null || !Unsigned.less(from, half)
            ? null
            : nonNegative.within(from, Unsigned.min(last, half - 1)),
        negative == null || Unsigned.less(last, half)
            ? null
            : negative.within(Unsigned.max(from, half) | -half, last | -half));
  }

  /** The members whose bits in {@code mask}, within the width, are those of {@code value}. */
  Value matching(long mask, long value) {
    long bits = Widths.zeroExtend(width, mask);
    return with(
        nonNegative == null ? null : nonNegative.matching(bits, value),
        negative == null ? null : negative.matching(bits, value));
  }

  /** The least value that holds every member but {@code x}. */
  Value without(long x) {
    return contains(x) ? meet(below(x).join(above(x))) : this;
  }

  /** Not even a loose bound of the result is 0, so it is safe to divide by. */
  Value nonZero() {
    return with(nonNegative == null ? null : nonNegative.within(1, Long.MAX_VALUE), negative);
  }

  Value below(long x) {
    return x == Long.MIN_VALUE ? empty(width) : within(Long.MIN_VALUE, x - 1);
  }

  Value above(long x) {
    return x == Long.MAX_VALUE ? empty(width) : within(x + 1, Long.MAX_VALUE);
  }

  private Value withEither(Value other, @Nullable Piece high, @Nullable Piece low) {
    return !has(high, low) && other.has(high, low) ? other : with(high, low);
  }

  private Value with(@Nullable Piece high, @Nullable Piece low) {
    return has(high, low) ? this : new Value(width, high, low);
  }

  private boolean has(@Nullable Piece high, @Nullable Piece low) {
    return Objects.equals(nonNegative, high) && Objects.equals(negative, low);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Value that
        && width == that.width
        && has(that.nonNegative, that.negative);
  }

  @Override
  public int hashCode() {
    return (Objects.hashCode(nonNegative) * 31 + Objects.hashCode(negative)) * 31 + width;
  }

  /** Such as {@code i32{-1, 0..60 step 4}}. */
  @Override
  public String toString() {
    String both = negative != null && nonNegative != null ? ", " : "";
    String members = Objects.toString(negative, "") + both + Objects.toString(nonNegative, "");
    return "i" + width + "{" + (isAny() ? "any" : members) + "}";
  }
}
