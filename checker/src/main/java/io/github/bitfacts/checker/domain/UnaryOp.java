package io.github.bitfacts.checker.domain;

/** The operations on one integer, on single values and on sets. The result keeps the width. */
public enum UnaryOp {
  NEGATE("-"),
  NOT("~"),
  ABS("abs"),
  BIT_COUNT("bitCount"),
  LEADING_ZEROS("numberOfLeadingZeros"),
  TRAILING_ZEROS("numberOfTrailingZeros"),
  REVERSE("reverse"),
  /** Only for widths divisible by 8. */
  REVERSE_BYTES("reverseBytes"),
  HIGHEST_ONE_BIT("highestOneBit"),
  LOWEST_ONE_BIT("lowestOneBit");

  /** A piece with this many members is simply tried member by member. */
  private static final int LISTED = 16;

  private final String symbol;

  UnaryOp(String symbol) {
    this.symbol = symbol;
  }

  public long apply(@BitWidth int width, long operand) {
    if (this == REVERSE_BYTES && width % Byte.SIZE != 0) {
      throw new IllegalArgumentException("width " + width + " is not a whole number of bytes");
    }
    long a = Widths.signExtend(width, operand);
    long unsigned = Widths.zeroExtend(width, a);
    long result =
        switch (this) {
          case NEGATE -> -a;
          case NOT -> ~a;
          case ABS -> Math.abs(a);
          case BIT_COUNT -> Long.bitCount(unsigned);
          case LEADING_ZEROS -> Long.numberOfLeadingZeros(unsigned) - (Long.SIZE - width);
          case TRAILING_ZEROS -> Math.min(width, Long.numberOfTrailingZeros(a));
          case REVERSE -> Long.reverse(a) >>> (Long.SIZE - width);
          case REVERSE_BYTES -> Long.reverseBytes(a) >>> (Long.SIZE - width);
          case HIGHEST_ONE_BIT -> Long.highestOneBit(unsigned);
          case LOWEST_ONE_BIT -> Long.lowestOneBit(a);
        };
    return Widths.signExtend(width, result);
  }

  /** Java's operator, or else the name of the method that does the same. */
  public String symbol() {
    return symbol;
  }

  /** A set that holds the result for every member. */
  public Value apply(Value a) {
    int width = a.width();
    if (a.isConstant()) {
      return Value.constant(width, apply(width, a.constant()));
    }
    boolean counts = this == BIT_COUNT || this == LEADING_ZEROS || this == TRAILING_ZEROS;
    return counts && a.isAny() ? Value.unsignedRange(width, 0, width) : apply(a, LISTED);
  }

  Value apply(Value a, int listed) {
    int width = a.width();
    Hull result = new Hull(width);
    for (Piece piece : a.pieces()) {
      long[] members = piece.list(listed);
      if (members == null) {
        result = byRule(result, piece);
      } else {
        for (long member : members) {
          result.add(apply(width, member));
        }
      }
    }
    return result.value();
  }

  private Hull byRule(Hull into, Piece a) {
    int width = into.width;
    return switch (this) {
      case NOT -> into.add(a.not());
      case NEGATE ->
          into.add(BinaryOp.SUBTRACT.apply(Value.constant(width, 0), Value.of(width, a)));
      case ABS -> a.isNegative() ? NEGATE.byRule(into, a) : into.add(a);
      case BIT_COUNT -> BitCounts.apply(into, a);
      case LEADING_ZEROS, TRAILING_ZEROS, HIGHEST_ONE_BIT, LOWEST_ONE_BIT ->
          BitScans.apply(this, into, a);
      case REVERSE, REVERSE_BYTES ->
          into.add(
              Value.ofBits(
                  KnownBits.ofMaskAndValue(width, apply(width, a.known), apply(width, a.ones))));
    };
  }

  /** A subset of {@code a} that keeps every member which gives a member of {@code result}. */
  public Value refine(Value result, Value a) {
    return refine(result, a, LISTED);
  }

  Value refine(Value result, Value a, int listed) {
    int width = a.width();
    Widths.requireSame(width, result.width());
    Hull kept = new Hull(width);
    for (Piece piece : a.pieces()) {
      long[] members = piece.list(listed);
      if (members == null) {
        kept = refineByRule(kept, result, piece);
      } else {
        for (long member : members) {
          if (result.contains(apply(width, member))) {
            kept.add(member);
          }
        }
      }
    }
    return a.meet(kept.value());
  }

  private Hull refineByRule(Hull kept, Value result, Piece a) {
    return switch (this) {
      case BIT_COUNT -> BitCounts.refine(kept, result, a);
      case LEADING_ZEROS, TRAILING_ZEROS, HIGHEST_ONE_BIT, LOWEST_ONE_BIT ->
          BitScans.refine(this, kept, result, a);
      case ABS ->
          a.isNegative()
              ? NEGATE.refineByRule(kept, result, a)
              : kept.add(Piece.meet(a, result.nonNegative));
      case NEGATE, NOT, REVERSE, REVERSE_BYTES -> {
        // Each of these is its own inverse.
        for (Piece outcome : result.pieces()) {
          kept.add(apply(Value.of(kept.width, outcome)).meet(Value.of(kept.width, a)));
        }
        yield kept;
      }
    };
  }
}
