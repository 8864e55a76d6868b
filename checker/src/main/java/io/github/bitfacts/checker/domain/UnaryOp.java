package io.github.bitfacts.checker.domain;

/** The operations on one integer, on single values and on sets. The result keeps the width. */
public enum UnaryOp {
  NEGATE,
  NOT,
  ABS,
  BIT_COUNT,
  LEADING_ZEROS,
  TRAILING_ZEROS,
  REVERSE,
  /** Only for widths divisible by 8. */
  REVERSE_BYTES,
  HIGHEST_ONE_BIT,
  LOWEST_ONE_BIT;

  public long apply(int width, long operand) {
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

  /** A set that holds the result for every member. */
  public Value apply(Value a) {
    return a.isEmpty() ? a : Value.any(a.width());
  }

  /** A subset of {@code a} that keeps every member which gives a member of {@code result}. */
  public Value refine(Value result, Value a) {
    return a;
  }
}
