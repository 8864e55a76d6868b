package io.github.bitfacts.checker.domain;

import org.jspecify.annotations.Nullable;

/**
 * The operations that depend only on the highest, or only on the lowest, set bit. The members that
 * share that bit share the result, so there are {@code width + 1} cases and both ways are exact.
 */
final class BitScans {
  private BitScans() {}

  static Hull apply(UnaryOp op, Hull into, Piece a) {
    for (int position = 0; position <= into.width; position++) {
      long bit = bitAt(into.width, position);
      if (membersLike(op, into.width, a, bit) != null) {
        into.add(op.apply(into.width, bit));
      }
    }
    return into;
  }

  static Hull refine(UnaryOp op, Hull kept, Value result, Piece a) {
    for (int position = 0; position <= kept.width; position++) {
      long bit = bitAt(kept.width, position);
      if (result.contains(op.apply(kept.width, bit))) {
        kept.add(membersLike(op, kept.width, a, bit));
      }
    }
    return kept;
  }

  /** The position past the last stands for the value with no bit set. */
  private static long bitAt(@BitWidth int width, int position) {
    return position == width ? 0 : 1L << position;
  }

  private static @Nullable Piece membersLike(UnaryOp op, @BitWidth int width, Piece a, long bit) {
    boolean fromTop = op == UnaryOp.LEADING_ZEROS || op == UnaryOp.HIGHEST_ONE_BIT;
    long scanned = fromTop && bit != 0 ? -bit : bit | (bit - 1);
    return a.matching(Widths.zeroExtend(width, scanned), bit);
  }
}
