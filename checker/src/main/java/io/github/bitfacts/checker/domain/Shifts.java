package io.github.bitfacts.checker.domain;

import org.jspecify.annotations.Nullable;

/**
 * Shifts, rotation and truncation of a piece. A variable count is taken one value at a time. The
 * examples are 8 bits wide.
 */
final class Shifts {
  enum Kind {
    LEFT,
    RIGHT,
    RIGHT_UNSIGNED,
    ROTATION
  }

  private Shifts() {}

  static Hull apply(Kind kind, Hull into, Piece operand, Piece counts) {
    long possible = possibleCounts(into.width, counts);
    Piece a = kind == Kind.LEFT || kind == Kind.ROTATION ? affordable(operand, possible) : operand;
    for (long rest = possible; rest != 0; rest &= rest - 1) {
      int count = Long.numberOfTrailingZeros(rest);
      into =
          switch (kind) {
            case LEFT -> left(into, a, count);
            case RIGHT -> into.add(right(a, count));
            case RIGHT_UNSIGNED -> into.add(rightUnsigned(into.width, a, count));
            case ROTATION -> rotateLeft(into, a, count);
          };
    }
    return into;
  }

  /** The shift that multiplies by a power of two: 3 for 8. The top bit keeps it below 64. */
  static @ShiftCount int countFor(long powerOfTwo) {
    return Long.numberOfTrailingZeros(powerOfTwo | Long.MIN_VALUE);
  }

  /** The piece, or past the budget a looser one, for work that is repeated for every count. */
  static Piece affordable(Piece a, long possibleCounts) {
    int repeats = Long.bitCount(possibleCounts);
    Piece loose =
        repeats > 1 && PrefixGroup.kinds(a) * repeats > MemberSearch.BUDGET ? a.withoutStride() : a;
    return loose == null ? a : loose;
  }

  /** Bit k is set if some member means a shift by k: 6..9 mean 6, 7, 0 and 1, or 1100_0011. */
  static long possibleCounts(@BitWidth int width, Piece counts) {
    if (counts.isConstant()) {
      return 1L << BinaryOp.count(width, counts.min);
    }
    if (counts.isPlainRange() && counts.max - counts.min >= width) {
      return Widths.mask(width);
    }
    boolean small = !counts.isNegative() && counts.max < width;
    long possible = 0;
    for (int count = 0; count < width; count++) {
      if (small ? counts.contains(count) : meaning(width, counts, count) != null) {
        possible |= 1L << count;
      }
    }
    return possible;
  }

  /** The members that mean a shift by {@code count}: of 6..30, those for 1 are 9, 17 and 25. */
  static @Nullable Piece meaning(@BitWidth int width, Piece counts, int count) {
    int skipped = Math.floorMod(count - BinaryOp.count(width, counts.min), width);
    return skipped > counts.max - counts.min
        ? null
        : Piece.meet(counts, Reduction.reduce(counts.min + skipped, counts.max, width, 0, 0));
  }

  /**
   * Drops the bits that will fall off, so that the rest scales without overflow. In {@code 30..33
   * << 3} five bits stay: 11110, 11111, 00000 and 00001. They read as -2..1, and give -16..8 step
   * 8.
   */
  static Hull left(Hull into, Piece a, @ShiftCount int count) {
    @SuppressWarnings("bitfacts:unproven") // a count is less than its width
    @BitWidth
    int keptWidth = into.width - count;
    for (Piece piece : truncate(new Hull(keptWidth), a).value().pieces()) {
      KnownBits bits = piece.bits().shiftLeft(count);
      into.add(
          new Piece(
              piece.min << count,
              piece.max << count,
              piece.stride << count,
              bits.mask(),
              bits.value()));
    }
    return into;
  }

  /** A stride survives if it divides evenly: 3, 15, 27 give 0, 3, 6 by 2, but 0, 1, 3 by 3. */
  static @Nullable Piece right(Piece a, @ShiftCount int count) {
    long stride = Long.numberOfTrailingZeros(a.stride) >= count ? a.stride >> count : 1;
    KnownBits bits = a.bits().shiftRight(count);
    return Reduction.reduce(a.min >> count, a.max >> count, stride, bits.mask(), bits.value());
  }

  /** Clears the copies of the sign: 1111_0xxx by 2 is 1111_110x, and then 0011_110x. */
  static @Nullable Piece rightUnsigned(@BitWidth int width, Piece a, @ShiftCount int count) {
    Piece shifted = right(a, count);
    return shifted == null || count == 0
        ? shifted
        : shifted.withHighBits(-1L << (width - count), 0);
  }

  /** The OR of two shifts: 1100_00xx by 2 is {@code 0000_xx00 | 0000_0011}. */
  private static Hull rotateLeft(Hull into, Piece a, @ShiftCount int count) {
    int width = into.width;
    Value high = left(new Hull(width), a, count).value();
    Piece low =
        count == 0 ? Piece.constant(0) : rightUnsigned(width, a, Math.floorMod(-count, width));
    return into.add(BinaryOp.OR.apply(high, Value.of(width, low)));
  }

  /**
   * Cuts a piece to the hull's width. The new sign bit splits 126..129 into 0111_111x and
   * 1000_000x. An AND clears the bits above the first, and an OR sets those above the second:
   * -128..-127.
   */
  static Hull truncate(Hull into, Piece a) {
    long signBits = Widths.minSigned(into.width);
    if (signBits <= a.min && a.max <= ~signBits) {
      return into.add(a);
    }
    Piece nonNegative = a.matching(-signBits, 0);
    Piece negative = a.matching(-signBits, -1);
    into.add(nonNegative == null ? null : Bitwise.and(nonNegative, Piece.constant(~signBits)));
    return into.add(negative == null ? null : Bitwise.or(negative, Piece.constant(signBits)));
  }
}
