package io.github.bitfacts.checker.domain;

/** What a binary operation can give: the join of its results on each pair of pieces. */
final class Forward {
  /** Where the rules are not exact, this many pairs of members are simply tried. */
  static final int LISTED_PAIRS = 64;

  private Forward() {}

  static Value apply(BinaryOp op, Value a, Value b, int listedPairs) {
    Hull result = new Hull(a.width());
    Piece[] rights = (op.divides() ? b.nonZero() : b).pieces();
    for (Piece x : a.pieces()) {
      for (Piece y : rights) {
        if (!op.isApproximate() || !tryEachPair(op, result, x, y, listedPairs)) {
          result = byRule(op, result, x, y);
        }
      }
    }
    return result.value();
  }

  private static Hull byRule(BinaryOp op, Hull into, Piece a, Piece b) {
    return switch (op) {
      case ADD, ADD_EXACT -> Addition.add(into, a, b, op.isExact());
      case SUBTRACT, SUBTRACT_EXACT -> Addition.subtract(into, a, b, op.isExact());
      case MULTIPLY -> Products.multiply(into, a, b);
      case MULTIPLY_EXACT -> Products.multiplyExact(into, a, b);
      case DIVIDE, DIVIDE_UNSIGNED, FLOOR_DIVIDE ->
          into.add(new Division(op, into.width, a, b).quotients());
      case REMAINDER, REMAINDER_UNSIGNED, FLOOR_MODULO ->
          into.add(new Division(op, into.width, a, b).remainders());
      case AND -> into.add(Bitwise.and(a, b));
      case OR -> into.add(Bitwise.or(a, b));
      case XOR -> into.add(Bitwise.xor(a, b));
      case SHIFT_LEFT -> Shifts.apply(Shifts.Kind.LEFT, into, a, b);
      case SHIFT_RIGHT -> Shifts.apply(Shifts.Kind.RIGHT, into, a, b);
      case SHIFT_RIGHT_UNSIGNED -> Shifts.apply(Shifts.Kind.RIGHT_UNSIGNED, into, a, b);
      case ROTATE_LEFT -> Shifts.apply(Shifts.Kind.ROTATION, into, a, b);
      case MIN -> into.add(a.within(a.min, b.max)).add(b.within(b.min, a.max));
      case MAX -> into.add(a.within(b.min, a.max)).add(b.within(a.min, b.max));
    };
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
