package io.github.bitfacts.checker.domain;

/**
 * The operations on two integers, on single values and on sets. Both operands and the result have
 * one width. A shift count is read as unsigned and taken modulo the width, as Java masks it.
 */
public enum BinaryOp {
  ADD("+"),
  SUBTRACT("-"),
  MULTIPLY("*"),
  DIVIDE("/"),
  REMAINDER("%"),
  DIVIDE_UNSIGNED("divideUnsigned"),
  REMAINDER_UNSIGNED("remainderUnsigned"),
  FLOOR_DIVIDE("floorDiv"),
  FLOOR_MODULO("floorMod"),
  ADD_EXACT("addExact"),
  SUBTRACT_EXACT("subtractExact"),
  MULTIPLY_EXACT("multiplyExact"),
  AND("&"),
  OR("|"),
  XOR("^"),
  SHIFT_LEFT("<<"),
  SHIFT_RIGHT(">>"),
  SHIFT_RIGHT_UNSIGNED(">>>"),
  ROTATE_LEFT("rotateLeft"),
  MIN("min"),
  MAX("max");

  private final String symbol;

  BinaryOp(String symbol) {
    this.symbol = symbol;
  }

  /** False where Java throws: for a zero divisor, or an exact operation that overflows. */
  public boolean isDefined(@BitWidth int width, long left, long right) {
    long a = Widths.signExtend(width, left);
    long b = Widths.signExtend(width, right);
    long result = apply(width, a, b);
    return switch (this) {
      // A sum overflows when its sign differs from that of both terms.
      case ADD_EXACT -> ((a ^ result) & (b ^ result)) >= 0;
      case SUBTRACT_EXACT -> ((a ^ result) & (~b ^ result)) >= 0;
      case MULTIPLY_EXACT -> result == a * b && Math.multiplyHigh(a, b) == result >> 63;
      case DIVIDE, REMAINDER, DIVIDE_UNSIGNED, REMAINDER_UNSIGNED, FLOOR_DIVIDE, FLOOR_MODULO ->
          b != 0;
      case ADD, SUBTRACT, MULTIPLY, MIN, MAX -> true;
      case AND, OR, XOR, SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_UNSIGNED, ROTATE_LEFT -> true;
    };
  }

  /** The result; where it is not defined, a quotient is 0, a remainder is a, and the rest wrap. */
  public long apply(@BitWidth int width, long left, long right) {
    long a = Widths.signExtend(width, left);
    long b = Widths.signExtend(width, right);
    long unsignedA = Widths.zeroExtend(width, a);
    long unsignedB = Widths.zeroExtend(width, b);
    long result =
        switch (this) {
          case ADD, ADD_EXACT -> a + b;
          case SUBTRACT, SUBTRACT_EXACT -> a - b;
          case MULTIPLY, MULTIPLY_EXACT -> a * b;
          case DIVIDE -> b == 0 ? 0 : a / b;
          case REMAINDER -> b == 0 ? a : a % b;
          case DIVIDE_UNSIGNED -> b == 0 ? 0 : Long.divideUnsigned(unsignedA, unsignedB);
          case REMAINDER_UNSIGNED -> b == 0 ? a : Long.remainderUnsigned(unsignedA, unsignedB);
          case FLOOR_DIVIDE -> b == 0 ? 0 : Math.floorDiv(a, b);
          case FLOOR_MODULO -> b == 0 ? a : Math.floorMod(a, b);
          case AND -> a & b;
          case OR -> a | b;
          case XOR -> a ^ b;
          case SHIFT_LEFT -> a << count(width, b);
          case SHIFT_RIGHT -> a >> count(width, b);
          case SHIFT_RIGHT_UNSIGNED -> unsignedA >>> count(width, b);
          case ROTATE_LEFT -> a << count(width, b) | unsignedA >>> (width - count(width, b));
          case MIN -> Math.min(a, b);
          case MAX -> Math.max(a, b);
        };
    return Widths.signExtend(width, result);
  }

  /** A set that holds the result of every defined pair of members. */
  public Value apply(Value a, Value b) {
    int width = a.width();
    Widths.requireSame(width, b.width());
    if (a.isEmpty() || b.isEmpty()) {
      return Value.empty(width);
    }
    if (a.isConstant() && b.isConstant()) {
      return isDefined(width, a.constant(), b.constant())
          ? Value.constant(width, apply(width, a.constant(), b.constant()))
          : Value.empty(width);
    }
    // At width 1 there is no 1 to multiply by.
    if (width > 1 && a.isAny() && passesUnknown(b)) {
      return a;
    }
    return Forward.apply(this, a, b, Forward.LISTED_PAIRS);
  }

  /** Whether an unknown left operand is sure to give an unknown result. */
  private boolean passesUnknown(Value right) {
    return switch (this) {
      case ADD, SUBTRACT, XOR, ROTATE_LEFT -> true;
      case ADD_EXACT, SUBTRACT_EXACT, OR, SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_UNSIGNED ->
          right.contains(0);
      case MULTIPLY, MULTIPLY_EXACT, DIVIDE, DIVIDE_UNSIGNED, FLOOR_DIVIDE -> right.contains(1);
      case AND -> right.contains(-1);
      case MIN, MAX -> right.isAny();
      case REMAINDER, REMAINDER_UNSIGNED, FLOOR_MODULO -> false;
    };
  }

  /** A subset of {@code a} that keeps every member which can give a member of {@code result}. */
  public Value refineLeft(Value result, Value a, Value b) {
    return new Backward(this, result.width(), true, Backward.LISTED).refine(result, a, b);
  }

  /** A subset of {@code b} that keeps every member which can give a member of {@code result}. */
  public Value refineRight(Value result, Value a, Value b) {
    return new Backward(this, result.width(), false, Backward.LISTED).refine(result, b, a);
  }

  /** Java's operator, or else the name of the method that does the same. */
  public String symbol() {
    return symbol;
  }

  public boolean isOperator() {
    return !Character.isLetter(symbol().charAt(0));
  }

  boolean divides() {
    return switch (this) {
      case DIVIDE, REMAINDER, DIVIDE_UNSIGNED, REMAINDER_UNSIGNED, FLOOR_DIVIDE, FLOOR_MODULO ->
          true;
      case ADD, SUBTRACT, MULTIPLY, ADD_EXACT, SUBTRACT_EXACT, MULTIPLY_EXACT, MIN, MAX -> false;
      case AND, OR, XOR, SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_UNSIGNED, ROTATE_LEFT -> false;
    };
  }

  /** Whether overflow is undefined, as in {@link Math#addExact}. */
  boolean isExact() {
    return this == ADD_EXACT || this == SUBTRACT_EXACT || this == MULTIPLY_EXACT;
  }

  /** Whether the bounds that the rules give may be wider than those attained. */
  boolean isApproximate() {
    return divides() || this == MULTIPLY || this == MULTIPLY_EXACT || this == ROTATE_LEFT;
  }

  static int count(@BitWidth int width, long count) {
    return (int) Long.remainderUnsigned(Widths.zeroExtend(width, count), width);
  }
}
