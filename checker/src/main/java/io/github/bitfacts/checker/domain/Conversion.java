package io.github.bitfacts.checker.domain;

/** The changes of width. An extension may not narrow and a truncation may not widen. */
public enum Conversion {
  SIGN_EXTEND,
  ZERO_EXTEND,
  TRUNCATE;

  public long apply(@BitWidth int fromWidth, @BitWidth int toWidth, long a) {
    long read =
        this == ZERO_EXTEND ? Widths.zeroExtend(fromWidth, a) : Widths.signExtend(fromWidth, a);
    return Widths.signExtend(toWidth, read);
  }

  /** A set that holds the result for every member. */
  public Value apply(Value a, @BitWidth int toWidth) {
    if (this == TRUNCATE ? toWidth > a.width() : toWidth < a.width()) {
      throw new IllegalArgumentException(this + " from " + a.width() + " to " + toWidth + " bits");
    }
    if (this == SIGN_EXTEND || toWidth == a.width()) {
      return new Value(toWidth, a.nonNegative, a.negative);
    }
    Hull result = new Hull(toWidth);
    for (Piece piece : a.pieces()) {
      if (this == TRUNCATE) {
        Shifts.truncate(result, piece);
      } else {
        result.add(piece.withHighBits(~Widths.mask(a.width()), 0));
      }
    }
    return result.value();
  }

  /** A subset of {@code a} that keeps every member which gives a member of {@code result}. */
  public Value refine(Value result, Value a) {
    int width = a.width();
    if (this == SIGN_EXTEND || result.width() == width) {
      // A piece has no width of its own, and meeting with a drops what does not fit.
      return a.meet(new Value(width, result.nonNegative, result.negative));
    }
    Hull kept = new Hull(width);
    if (this == ZERO_EXTEND) {
      for (Piece piece : a.pieces()) {
        long high = ~Widths.mask(width);
        Piece fitting = Piece.meet(piece.withHighBits(high, 0), result.nonNegative);
        kept.add(fitting == null ? null : fitting.withHighBits(high, piece.min));
      }
    } else {
      long low = Widths.mask(result.width());
      for (Piece piece : result.pieces()) {
        Value masked = Value.of(width, piece.withHighBits(~low, 0));
        kept.add(BinaryOp.AND.refineLeft(masked, a, Value.constant(width, low)));
      }
    }
    return a.meet(kept.value());
  }
}
