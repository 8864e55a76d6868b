package io.github.bitfacts.checker.domain;

/**
 * A set of integers described bit by bit: the bitfield domain of Harold Aptroot's "Addition in the
 * bitfield domain" (2013).
 *
 * <p>It is stored in the article's second form, can-be-zero and can-be-one. XOR and addition go
 * through the first form, {@link #mask} and {@link #value}. All masks are zero-extended.
 */
public record KnownBits(@BitWidth int width, long canBeZero, long canBeOne) {
  /** The second form. A bit that can be neither 0 nor 1 makes the set empty. */
  public KnownBits {
    long all = Widths.mask(Widths.checked(width));
    long keep = ((canBeZero | canBeOne) & all) == all ? all : 0;
    canBeZero &= keep;
    canBeOne &= keep;
  }

  /** The first form: the bits in {@code mask} are those of {@code value}; the rest are free. */
  public static KnownBits ofMaskAndValue(@BitWidth int width, long mask, long value) {
    return new KnownBits(width, ~mask | ~value, ~mask | value);
  }

  public static KnownBits constant(@BitWidth int width, long value) {
    return new KnownBits(width, ~value, value);
  }

  public static KnownBits universal(@BitWidth int width) {
    return new KnownBits(width, -1, -1);
  }

  public static KnownBits empty(@BitWidth int width) {
    return new KnownBits(width, 0, 0);
  }

  public long knownZeros() {
    return canBeZero & ~canBeOne;
  }

  public long knownOnes() {
    return canBeOne & ~canBeZero;
  }

  /** The first form's known positions. That form cannot spell the empty set. */
  public long mask() {
    return canBeZero ^ canBeOne;
  }

  /** The first form's values, 0 at the unknown positions. */
  public long value() {
    return knownOnes();
  }

  public boolean isEmpty() {
    return (canBeZero | canBeOne) == 0;
  }

  public boolean contains(long x) {
    return ((x & canBeOne) | (~x & canBeZero)) == Widths.mask(width);
  }

  public KnownBits union(KnownBits other) {
    Widths.requireSame(width, other.width);
    return new KnownBits(width, canBeZero | other.canBeZero, canBeOne | other.canBeOne);
  }

  public KnownBits intersect(KnownBits other) {
    Widths.requireSame(width, other.width);
    return new KnownBits(width, canBeZero & other.canBeZero, canBeOne & other.canBeOne);
  }

  public KnownBits not() {
    return new KnownBits(width, canBeOne, canBeZero);
  }

  public KnownBits and(KnownBits other) {
    return result(other, canBeZero | other.canBeZero, canBeOne & other.canBeOne);
  }

  public KnownBits or(KnownBits other) {
    return result(other, canBeZero & other.canBeZero, canBeOne | other.canBeOne);
  }

  public KnownBits xor(KnownBits other) {
    return maskedResult(other, mask() & other.mask(), value() ^ other.value());
  }

  /** The article's carry-look-ahead addition. No sound answer knows more bits. */
  public KnownBits add(KnownBits other) {
    long generatesZero = knownZeros() & other.knownZeros();
    long generatesOne = knownOnes() & other.knownOnes();

    // Adding a bit at the foot of a run of ones ripples through it, so the sum marks the run.
    long keepsZero = knownZeros() ^ other.knownZeros();
    long zeroArrives = ~generatesZero & (generatesZero << 1 | 1);
    long carriesZero = (((keepsZero + zeroArrives) & ~keepsZero) - zeroArrives) | generatesZero;

    long keepsOne = knownOnes() | other.knownOnes();
    long oneStarts = generatesOne & ~(generatesOne << 1);
    long runEnds = ~keepsOne | oneStarts;
    long carriesOne = ((keepsOne + oneStarts) & runEnds) - oneStarts;

    long carryKnown = (carriesOne | carriesZero) << 1 | 1;
    return maskedResult(other, carryKnown & mask() & other.mask(), value() + other.value());
  }

  /** Long multiplication: one partial product, which may be absent, for each bit that can be 1. */
  public KnownBits multiply(KnownBits other) {
    KnownBits zero = constant(width, 0);
    KnownBits sum = maskedResult(other, -1, value() * other.value());
    KnownBits unknownPart = new KnownBits(width, -1, canBeZero & canBeOne);
    for (long rest = other.canBeOne; rest != 0; rest &= rest - 1) {
      int bit = Long.numberOfTrailingZeros(rest);
      // The known ones of both sides are in the sum already.
      KnownBits row = (other.canBeZero >>> bit & 1) == 0 ? unknownPart : union(zero);
      sum = sum.add(row.shiftLeft(bit));
      if (sum.mask() >>> bit == 0) {
        break;
      }
    }
    return sum;
  }

  /** Shifts by a count from 0 to {@code width - 1}, as does the right shift. */
  public KnownBits shiftLeft(@ShiftCount int count) {
    return result(this, ~(~canBeZero << count), canBeOne << count);
  }

  public KnownBits shiftRight(@ShiftCount int count) {
    return new KnownBits(
        width,
        Widths.signExtend(width, canBeZero) >> count,
        Widths.signExtend(width, canBeOne) >> count);
  }

  private KnownBits maskedResult(KnownBits other, long mask, long value) {
    return result(other, ~mask | ~value, ~mask | value);
  }

  private KnownBits result(KnownBits other, long zero, long one) {
    Widths.requireSame(width, other.width);
    long keep = isEmpty() || other.isEmpty() ? 0 : -1;
    return new KnownBits(width, zero & keep, one & keep);
  }

  /** The pattern, most significant bit first, such as {@code 0xx10}. */
  @Override
  public String toString() {
    if (isEmpty()) {
      return "empty";
    }
    StringBuilder text = new StringBuilder();
    for (long bit = 1L << (width - 1); bit != 0; bit >>>= 1) {
      text.append((mask() & bit) == 0 ? 'x' : (canBeOne & bit) == 0 ? '0' : '1');
    }
    return text.toString();
  }
}
