package io.github.bitfacts.checker.domain;

/** The changes of width. An extension may not narrow and a truncation may not widen. */
public enum Conversion {
  SIGN_EXTEND,
  ZERO_EXTEND,
  TRUNCATE;

  public long apply(int fromWidth, int toWidth, long a) {
    long read =
        this == ZERO_EXTEND ? Widths.zeroExtend(fromWidth, a) : Widths.signExtend(fromWidth, a);
    return Widths.signExtend(toWidth, read);
  }

  /** A set that holds the result for every member. */
  public Value apply(Value a, int toWidth) {
    return a.isEmpty() ? Value.empty(toWidth) : Value.any(toWidth);
  }

  /** A subset of {@code a} that keeps every member which gives a member of {@code result}. */
  public Value refine(Value result, Value a) {
    return a;
  }
}
