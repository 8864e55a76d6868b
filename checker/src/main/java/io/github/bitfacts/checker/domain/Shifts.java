package io.github.bitfacts.checker.domain;

import org.jspecify.annotations.Nullable;

/** Shifts, rotation and truncation of a piece. A variable count is taken one value at a time. */
final class Shifts {
  private Shifts() {}

  static void apply(BinaryOp op, Hull into, Piece operand, Piece counts) {
    long possible = possibleCounts(into.width, counts);
    boolean searches = op == BinaryOp.SHIFT_LEFT || op == BinaryOp.ROTATE_LEFT;
    Piece a = searches ? affordable(operand, possible) : operand;
    for (long rest = possible; rest != 0; rest &= rest - 1) {
      int count = Long.numberOfTrailingZeros(rest);
      switch (op) {
        case SHIFT_LEFT -> left(into, a, count);
        case SHIFT_RIGHT -> into.add(right(a, count));
        case SHIFT_RIGHT_UNSIGNED -> into.add(rightUnsigned(into.width, a, count));
        default -> rotateLeft(into, a, count);
      }
    }
  }

  /** The shift that multiplies by a power of two. The extra top bit is never below its one bit. */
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

  /** Bit k is set if some member, taken as a count, means k. */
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

  /** The members that, taken as a count, mean {@code count}. */
  static @Nullable Piece meaning(@BitWidth int width, Piece counts, int count) {
    int skipped = Math.floorMod(count - BinaryOp.count(width, counts.min), width);
    return skipped > counts.max - counts.min
        ? null
        : Piece.meet(counts, Reduction.reduce(counts.min + skipped, counts.max, width, 0, 0));
  }

  /** Drops the bits that will fall off; what is left scales without overflow. */
  static void left(Hull into, Piece a, @ShiftCount int count) {
    @SuppressWarnings("bitfacts:unproven") // a count is less than its width
    @BitWidth
    int keptWidth = into.width - count;
    Hull kept = new Hull(keptWidth);
    truncate(kept, a);
    for (Piece piece : kept.value().pieces()) {
      KnownBits bits = piece.bits().shiftLeft(count);
      into.add(
          new Piece(
              piece.min << count,
              piece.max << count,
              piece.stride << count,
              bits.mask(),
              bits.value()));
    }
  }

  static @Nullable Piece right(Piece a, @ShiftCount int count) {
    long stride = Long.numberOfTrailingZeros(a.stride) >= count ? a.stride >> count : 1;
    KnownBits bits = a.bits().shiftRight(count);
    return Reduction.reduce(a.min >> count, a.max >> count, stride, bits.mask(), bits.value());
  }

  static @Nullable Piece rightUnsigned(@BitWidth int width, Piece a, @ShiftCount int count) {
    Piece shifted = right(a, count);
    return shifted == null || count == 0
        ? shifted
        : shifted.withHighBits(-1L << (width - count), 0);
  }

  private static void rotateLeft(Hull into, Piece a, @ShiftCount int count) {
    int width = into.width;
    Hull high = new Hull(width);
    left(high, a, count);
    Piece low =
        count == 0 ? Piece.constant(0) : rightUnsigned(width, a, Math.floorMod(-count, width));
    into.add(BinaryOp.OR.apply(high.value(), Value.of(width, low)));
  }

  /** Cuts a piece to the hull's width: the new sign bit splits it, and a mask extends each part. */
  static void truncate(Hull into, Piece a) {
    long signBits = Widths.minSigned(into.width);
    if (signBits <= a.min && a.max <= ~signBits) {
      into.add(a);
      return;
    }
    Piece nonNegative = a.matching(-signBits, 0);
    Piece negative = a.matching(-signBits, -1);
    into.add(nonNegative == null ? null : Bitwise.and(nonNegative, Piece.constant(~signBits)));
    into.add(negative == null ? null : Bitwise.or(negative, Piece.constant(signBits)));
  }
}
