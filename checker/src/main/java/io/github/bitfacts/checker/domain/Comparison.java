package io.github.bitfacts.checker.domain;

/** The ways to compare two integers of one width. */
public enum Comparison {
  EQUAL("==", false),
  NOT_EQUAL("!=", false),
  LESS("<", false),
  LESS_OR_EQUAL("<=", false),
  GREATER(">", false),
  GREATER_OR_EQUAL(">=", false),
  LESS_UNSIGNED("<", true),
  LESS_OR_EQUAL_UNSIGNED("<=", true),
  GREATER_UNSIGNED(">", true),
  GREATER_OR_EQUAL_UNSIGNED(">=", true);

  private final String symbol;
  private final boolean isUnsigned;

  Comparison(String symbol, boolean isUnsigned) {
    this.symbol = symbol;
    this.isUnsigned = isUnsigned;
  }

  /** Java's operator, which says nothing of how the operands are read. */
  public String symbol() {
    return symbol;
  }

  public boolean isUnsigned() {
    return isUnsigned;
  }

  /** The comparison that holds exactly when this one does not. */
  public Comparison negated() {
    return switch (this) {
      case EQUAL -> NOT_EQUAL;
      case NOT_EQUAL -> EQUAL;
      case LESS -> GREATER_OR_EQUAL;
      case LESS_OR_EQUAL -> GREATER;
      case GREATER -> LESS_OR_EQUAL;
      case GREATER_OR_EQUAL -> LESS;
      case LESS_UNSIGNED -> GREATER_OR_EQUAL_UNSIGNED;
      case LESS_OR_EQUAL_UNSIGNED -> GREATER_UNSIGNED;
      case GREATER_UNSIGNED -> LESS_OR_EQUAL_UNSIGNED;
      case GREATER_OR_EQUAL_UNSIGNED -> LESS_UNSIGNED;
    };
  }

  /** The same comparison with its operands exchanged. */
  public Comparison swapped() {
    return switch (this) {
      case EQUAL, NOT_EQUAL -> this;
      case LESS -> GREATER;
      case LESS_OR_EQUAL -> GREATER_OR_EQUAL;
      case GREATER -> LESS;
      case GREATER_OR_EQUAL -> LESS_OR_EQUAL;
      case LESS_UNSIGNED -> GREATER_UNSIGNED;
      case LESS_OR_EQUAL_UNSIGNED -> GREATER_OR_EQUAL_UNSIGNED;
      case GREATER_UNSIGNED -> LESS_UNSIGNED;
      case GREATER_OR_EQUAL_UNSIGNED -> LESS_OR_EQUAL_UNSIGNED;
    };
  }

  public boolean test(@BitWidth int width, long left, long right) {
    // Sign extension keeps the unsigned order too.
    long a = Widths.signExtend(width, left);
    long b = Widths.signExtend(width, right);
    return switch (this) {
      case EQUAL -> a == b;
      case NOT_EQUAL -> a != b;
      case LESS -> a < b;
      case LESS_OR_EQUAL -> a <= b;
      case GREATER -> a > b;
      case GREATER_OR_EQUAL -> a >= b;
      case LESS_UNSIGNED -> Unsigned.less(a, b);
      case LESS_OR_EQUAL_UNSIGNED -> !Unsigned.less(b, a);
      case GREATER_UNSIGNED -> Unsigned.less(b, a);
      case GREATER_OR_EQUAL_UNSIGNED -> !Unsigned.less(a, b);
    };
  }

  /** The members of {@code a} that stand in this relation to some member of {@code b}. */
  public Value refineLeft(Value a, Value b) {
    Widths.requireSame(a.width(), b.width());
    if (b.isEmpty()) {
      return b;
    }
    return switch (this) {
      case EQUAL -> a.meet(b);
      case NOT_EQUAL -> b.isConstant() ? a.without(b.constant()) : a;
      case LESS -> a.below(b.signedMax());
      case LESS_OR_EQUAL -> a.within(Long.MIN_VALUE, b.signedMax());
      case GREATER -> a.above(b.signedMin());
      case GREATER_OR_EQUAL -> a.within(b.signedMin(), Long.MAX_VALUE);
      case LESS_UNSIGNED ->
          b.unsignedMax() == 0 ? Value.empty(a.width()) : a.withinUnsigned(0, b.unsignedMax() - 1);
      case LESS_OR_EQUAL_UNSIGNED -> a.withinUnsigned(0, b.unsignedMax());
      case GREATER_UNSIGNED ->
          b.unsignedMin() == -1
              ? Value.empty(a.width())
              : a.withinUnsigned(b.unsignedMin() + 1, -1);
      case GREATER_OR_EQUAL_UNSIGNED -> a.withinUnsigned(b.unsignedMin(), -1);
    };
  }
}
