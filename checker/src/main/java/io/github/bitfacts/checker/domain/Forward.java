package io.github.bitfacts.checker.domain;

import org.jspecify.annotations.Nullable;

/** What a binary operation can give: the join of its results on each pair of pieces. */
final class Forward {
  /** Where the rules are not exact, this many pairs of members are simply tried. */
  static final int LISTED_PAIRS = 64;

  private Forward() {}

  static Value apply(BinaryOp op, Value a, Value b, int listedPairs) {
    switch (op) {
      case SUBTRACT -> {
        return BinaryOp.ADD.apply(a.not(), b).not();
      }
      case SUBTRACT_EXACT -> {
        return BinaryOp.ADD_EXACT.apply(a.not(), b).not();
      }
      case MIN -> {
        return a.within(Long.MIN_VALUE, b.signedMax())
            .join(b.within(Long.MIN_VALUE, a.signedMax()));
      }
      case MAX -> {
        return BinaryOp.MIN.apply(a.not(), b.not()).not();
      }
      case AND, OR, XOR -> {
        return bitwise(op, a, b);
      }
      default -> {
        Hull result = new Hull(a.width());
        for (Piece x : a.pieces()) {
          for (Piece y : (op.divides() ? b.nonZero() : b).pieces()) {
            if (!op.isApproximate() || !tryEachPair(op, result, x, y, listedPairs)) {
              byRule(op, result, x, y);
            }
          }
        }
        return result.value();
      }
    }
  }

  /** Spelt out by sign, so that it allocates nothing but its result. */
  private static Value bitwise(BinaryOp op, Value a, Value b) {
    Piece neither = bitwise(op, a.nonNegative, b.nonNegative);
    Piece both = bitwise(op, a.negative, b.negative);
    Piece one =
        Piece.join(bitwise(op, a.nonNegative, b.negative), bitwise(op, a.negative, b.nonNegative));
    return switch (op) {
      case AND -> new Value(a.width(), Piece.join(neither, one), both);
      case OR -> new Value(a.width(), neither, Piece.join(one, both));
      default -> new Value(a.width(), Piece.join(neither, both), one);
    };
  }

  private static @Nullable Piece bitwise(BinaryOp op, @Nullable Piece a, @Nullable Piece b) {
    if (a == null || b == null) {
      return null;
    }
    return switch (op) {
      case AND -> Bitwise.and(a, b);
      case OR -> Bitwise.or(a, b);
      default -> Bitwise.xor(a, b);
    };
  }

  private static void byRule(BinaryOp op, Hull into, Piece a, Piece b) {
    switch (op) {
      case ADD, ADD_EXACT -> Addition.add(into, a, b, op == BinaryOp.ADD_EXACT);
      case MULTIPLY -> Products.multiply(into, a, b);
      case MULTIPLY_EXACT -> Products.multiplyExact(into, a, b);
      case DIVIDE, DIVIDE_UNSIGNED, FLOOR_DIVIDE ->
          into.add(new Division(op, into.width, a, b).quotients());
      case REMAINDER, REMAINDER_UNSIGNED, FLOOR_MODULO ->
          into.add(new Division(op, into.width, a, b).remainders());
      default -> Shifts.apply(op, into, a, b);
    }
  }

  private static boolean tryEachPair(BinaryOp op, Hull into, Piece a, Piece b, int limit) {
    long[] xs = a.list(limit);
    long[] ys = xs == null ? null : b.list(limit / Math.max(xs.length, 1));
    if (xs == null || ys == null) {
      return false;
    }
    for (long x : xs) {
      for (long y : ys) {
        if (op.isDefined(into.width, x, y)) {
          into.add(op.apply(into.width, x, y));
        }
      }
    }
    return true;
  }
}
