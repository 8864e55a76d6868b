package io.github.bitfacts.checker.domain;

/** The changes of width. An extension may not narrow and a truncation may not widen. */
public enum Conversion {
  SIGN_EXTEND,
  ZERO_EXTEND,
  TRUNCATE;

  public long apply(@BitWidth int fromWidth, @BitWidth int toWidth, long a) {
    return switch (this) {
      case SIGN_EXTEND -> Widths.signExtend(fromWidth, a);
      case ZERO_EXTEND -> Widths.signExtend(toWidth, Widths.zeroExtend(fromWidth, a));
      case TRUNCATE -> Widths.signExtend(toWidth, a);
    };
  }

  /** A set that holds the result for every member. */
  public Value apply(Value a, @BitWidth int toWidth) {
    if (this == TRUNCATE ? toWidth > a.width() : toWidth < a.width()) {
      throw new IllegalArgumentException(this + " from " + a.width() + " to " + toWidth + " bits");
    }
    return switch (toWidth == a.width() ? SIGN_EXTEND : this) {
      case SIGN_EXTEND -> new Value(toWidth, a.nonNegative, a.negative);
      case ZERO_EXTEND -> {
        Piece high =
            a.negative == null ? null : a.negative.withHighBits(~Widths.mask(a.width()), 0);
        yield new Value(toWidth, Piece.join(a.nonNegative, high), null);
      }
      case TRUNCATE -> {
        Hull result = new Hull(toWidth);
        for (Piece piece : a.pieces()) {
          Shifts.truncate(result, piece);
        }
        yield result.value();
      }
    };
  }

  /** A subset of {@code a} that keeps every member which gives a member of {@code result}. */
  public Value refine(Value result, Value a) {
    return a.meet(
        switch (result.width() == a.width() ? SIGN_EXTEND : this) {
          // A piece has no width of its own, and meeting with a drops what does not fit.
          case SIGN_EXTEND -> new Value(a.width(), result.nonNegative, result.negative);
          case ZERO_EXTEND -> extendingTo(result, a);
          case TRUNCATE -> endingIn(result, a);
        });
  }

  private static Value extendingTo(Value result, Value a) {
    Hull kept = new Hull(a.width());
    long high = ~Widths.mask(a.width());
    for (Piece piece : a.pieces()) {
      Piece fitting = Piece.meet(piece.withHighBits(high, 0), result.nonNegative);
      kept.add(fitting == null ? null : fitting.withHighBits(high, piece.min));
    }
    return kept.value();
  }

  private static Value endingIn(Value result, Value a) {
    Hull kept = new Hull(a.width());
    long low = Widths.mask(result.width());
    for (Piece piece : result.pieces()) {
      Value masked = Value.of(a.width(), piece.withHighBits(~low, 0));
      kept.add(BinaryOp.AND.refineLeft(masked, a, Value.constant(a.width(), low)));
    }
    return kept.value();
  }
}
