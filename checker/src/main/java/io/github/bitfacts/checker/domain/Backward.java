package io.github.bitfacts.checker.domain;

/**
 * What the result of a binary operation says about one operand, worked out piece by piece. The
 * examples are 8 bits wide.
 */
final class Backward {
  /** An operand with this many members is simply tried member by member. */
  static final int LISTED = 8;

  private final BinaryOp op;
  private final @BitWidth int width;

  /** Whether the operand being refined is the left one. */
  private final boolean left;

  private final int listed;

  Backward(BinaryOp op, @BitWidth int width, boolean left, int listed) {
    this.op = op;
    this.width = width;
    this.left = left;
    this.listed = listed;
  }

  Value refine(Value result, Value operand, Value other) {
    Widths.requireSame(width, operand.width());
    Widths.requireSame(width, other.width());
    if (result.isAny() && !op.divides() && !op.isExact()) {
      return other.isEmpty() ? other : operand;
    }
    Hull kept = new Hull(width);
    for (Piece piece : (op.divides() && !left ? operand.nonZero() : operand).pieces()) {
      for (Piece otherPiece : (op.divides() && left ? other.nonZero() : other).pieces()) {
        refine(kept, result, piece, otherPiece);
      }
    }
    return operand.meet(kept.value());
  }

  private void refine(Hull kept, Value result, Piece operand, Piece other) {
    Value reachable = forward(operand, other);
    Value feasible = reachable.meet(result);
    if (feasible.isEmpty()) {
      return;
    }
    if (!op.isExact() && reachable.isSubsetOf(result)) {
      kept.add(operand);
      return;
    }
    long[] members = operand.list(listed);
    for (Piece outcome : feasible.pieces()) {
      Value candidates = left ? lefts(outcome, operand, other) : rights(outcome, other, operand);
      if (members == null) {
        kept.add(value(operand).meet(candidates));
      } else {
        keepEach(kept, members, candidates, outcome, other);
      }
    }
  }

  private void keepEach(Hull kept, long[] members, Value candidates, Piece outcome, Piece other) {
    for (long member : members) {
      if (candidates.contains(member)
          && !forward(Piece.constant(member), other).meet(value(outcome)).isEmpty()) {
        kept.add(member);
      }
    }
  }

  private Value forward(Piece operand, Piece other) {
    return left ? op.apply(value(operand), value(other)) : op.apply(value(other), value(operand));
  }

  /** A set that holds every member of {@code x} for which {@code x op y} can be in the outcome. */
  private Value lefts(Piece outcome, Piece x, Piece y) {
    Value r = value(outcome);
    Value a = value(x);
    Value b = value(y);
    return switch (op) {
      case ADD -> BinaryOp.SUBTRACT.apply(r, b);
      case ADD_EXACT -> BinaryOp.SUBTRACT_EXACT.apply(r, b);
      case SUBTRACT -> BinaryOp.ADD.apply(r, b);
      case SUBTRACT_EXACT -> BinaryOp.ADD_EXACT.apply(r, b);
      case MULTIPLY, MULTIPLY_EXACT -> factors(r, x, y);
      case DIVIDE, DIVIDE_UNSIGNED, FLOOR_DIVIDE ->
          new Division(op, width, x, y).dividendsWithQuotient(r);
      case REMAINDER, REMAINDER_UNSIGNED, FLOOR_MODULO ->
          new Division(op, width, x, y).dividendsWithRemainder(r);
      case AND -> masked(r, a, b);
      case OR -> masked(r.not(), a.not(), b.not()).not();
      case XOR -> BinaryOp.XOR.apply(r, b);
      case SHIFT_LEFT -> shifted(Shifts.Kind.LEFT, r, x, y);
      case SHIFT_RIGHT, SHIFT_RIGHT_UNSIGNED -> shifted(Shifts.Kind.RIGHT, r, x, y);
      case ROTATE_LEFT -> shifted(Shifts.Kind.ROTATION, r, x, y);
      case MIN -> minimized(r, a, b);
      case MAX -> minimized(r.not(), a.not(), b.not()).not();
    };
  }

  /** A set that holds every member of {@code y} for which {@code x op y} can be in the outcome. */
  private Value rights(Piece outcome, Piece x, Piece y) {
    return switch (op) {
      case SUBTRACT, SUBTRACT_EXACT -> op.apply(value(x), value(outcome));
      case DIVIDE, DIVIDE_UNSIGNED, FLOOR_DIVIDE ->
          new Division(op, width, x, y).divisorsWithQuotient(outcome);
      case REMAINDER, REMAINDER_UNSIGNED, FLOOR_MODULO ->
          new Division(op, width, x, y).divisorsWithRemainder(outcome);
      case SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_UNSIGNED, ROTATE_LEFT -> counts(outcome, x, y);
      case ADD, ADD_EXACT, MULTIPLY, MULTIPLY_EXACT, AND, OR, XOR, MIN, MAX -> lefts(outcome, y, x);
    };
  }

  /** What the mask let through, with what it hid: {@code (a & 1100) == 0100} gives 0100 | 00xx. */
  private static Value masked(Value result, Value a, Value mask) {
    return BinaryOp.OR.apply(result, BinaryOp.AND.apply(a, mask.not()));
  }

  /**
   * Either {@code a} is the minimum, or it is at least a {@code b} that is. If {@code min(a, 4)} is
   * in 3..5, then {@code a} is 3..4 in the first case and 4..127 in the second.
   */
  private static Value minimized(Value result, Value a, Value b) {
    return Comparison.LESS_OR_EQUAL
        .refineLeft(a.meet(result), b)
        .join(Comparison.GREATER_OR_EQUAL.refineLeft(a, b.meet(result)));
  }

  private Value factors(Value product, Piece x, Piece y) {
    Value a = value(x);
    if (y.contains(0) && product.contains(0)) {
      return a;
    }
    if (op.isExact() || neverOverflows(x, y)) {
      // If x * 4 is in 10..21, it is one of the multiples 12, 16 and 20, so x is 3..5.
      long shared = Unsigned.gcd(Math.abs(y.min), y.stride);
      return BinaryOp.DIVIDE.apply(product.meet(Value.multiples(width, shared, false)), value(y));
    }
    if (y.isConstant() && y.min != 0) {
      // An odd factor can be undone, and the rest is a shift. Take x * 6 == 4: 3 * 171 wraps to 1,
      // so x << 1 is 4 * 171, which wraps to 1010_1100, and x is x101_0110.
      int twos = Long.numberOfTrailingZeros(y.min);
      Value undone = BinaryOp.MULTIPLY.apply(product, constant(Products.inverse(y.min >> twos)));
      return BinaryOp.SHIFT_LEFT.refineLeft(undone, a, constant(twos));
    }
    // Only odd factors give an odd product, and 0 gives nothing but 0.
    Value nonZero = product.contains(0) ? a : a.nonZero();
    return nonZero.matching(product.bits().knownOnes() & 1, 1);
  }

  private boolean neverOverflows(Piece x, Piece y) {
    return BinaryOp.MULTIPLY_EXACT.isDefined(
        width, x.isNegative() ? x.min : x.max, y.isNegative() ? y.min : y.max);
  }

  private Value shifted(Shifts.Kind kind, Value result, Piece x, Piece counts) {
    Value kept = Value.empty(width);
    long possible = Shifts.possibleCounts(width, counts);
    Value a = value(Shifts.affordable(x, possible));
    for (long rest = possible; rest != 0 && !a.isSubsetOf(kept); rest &= rest - 1) {
      int count = Long.numberOfTrailingZeros(rest);
      for (Piece outcome : op.apply(a, constant(count)).meet(result).pieces()) {
        kept = kept.join(a.meet(unshifted(kind, value(outcome), a, count)));
      }
    }
    return kept;
  }

  /**
   * Shifts the result back, and takes the bits that fell off from {@code a}. A result of 0001_0100
   * comes from xx00_0101 by {@code << 2}, and from 0101_00xx by {@code >> 2}.
   */
  private Value unshifted(Shifts.Kind kind, Value result, Value a, @ShiftCount int count) {
    Value by = constant(count);
    return switch (kind) {
      case ROTATION -> op.apply(result, constant((width - count) % width));
      case LEFT ->
          BinaryOp.AND.refineLeft(
              BinaryOp.SHIFT_RIGHT_UNSIGNED.apply(result, by),
              a,
              constant(Widths.mask(width - count)));
      case RIGHT, RIGHT_UNSIGNED ->
          masked(BinaryOp.SHIFT_LEFT.apply(result, by), a, constant(-1L << count));
    };
  }

  /** Tries each count: {@code 1 << n} is in 4..16 for 2, 3 and 4, and so for 10, 11 and 12 too. */
  private Value counts(Piece outcome, Piece x, Piece counts) {
    Hull kept = new Hull(width);
    long possible = Shifts.possibleCounts(width, counts);
    Value a = value(Shifts.affordable(x, possible));
    for (long rest = possible; rest != 0; rest &= rest - 1) {
      int count = Long.numberOfTrailingZeros(rest);
      if (!op.apply(a, constant(count)).meet(value(outcome)).isEmpty()) {
        kept.add(Shifts.meaning(width, counts, count));
      }
    }
    return kept.value();
  }

  private Value value(Piece piece) {
    return Value.of(width, piece);
  }

  private Value constant(long value) {
    return Value.constant(width, value);
  }
}
