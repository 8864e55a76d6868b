package io.github.bitfacts.checker.domain;

/** One piece divided by another, which does not hold 0, in any of the three roundings. */
final class Division {
  private final @BitWidth int width;
  private final Piece dividend;
  private final Piece divisor;
  private final Magnitudes x;
  private final Magnitudes y;
  private final boolean unsigned;
  private final boolean floors;
  private final boolean negativeQuotient;

  /** Flooring a negative quotient rounds its magnitude up. */
  private final boolean roundsUp;

  Division(BinaryOp op, @BitWidth int width, Piece dividend, Piece divisor) {
    this.width = width;
    this.dividend = dividend;
    this.divisor = divisor;
    unsigned = op == BinaryOp.DIVIDE_UNSIGNED || op == BinaryOp.REMAINDER_UNSIGNED;
    floors = op == BinaryOp.FLOOR_DIVIDE || op == BinaryOp.FLOOR_MODULO;
    x = magnitudes(dividend);
    y = magnitudes(divisor);
    negativeQuotient = !unsigned && dividend.isNegative() != divisor.isNegative();
    roundsUp = floors && negativeQuotient;
  }

  Value quotients() {
    Hull result = new Hull(width);
    if (isShift()) {
      int count = Shifts.countFor(y.min);
      result.add(
          unsigned ? Shifts.rightUnsigned(width, dividend, count) : Shifts.right(dividend, count));
    } else {
      boolean even = y.stride == 0 && Unsigned.divides(y.min, x.stride);
      long stride = even ? Long.divideUnsigned(x.stride, y.min) : 1;
      Magnitudes sizes = new Magnitudes(quotient(x.min, y.max), quotient(x.max, y.min), stride);
      result.add(sizes, negativeQuotient, KnownBits.universal(width));
    }
    return result.value();
  }

  Value remainders() {
    if (isShift()) {
      return Value.of(width, Bitwise.and(dividend, Piece.constant(y.min - 1)));
    }
    // Taking away multiples of a divisor keeps the residue modulo what all divisors share.
    long stride = Unsigned.gcd(x.stride, Unsigned.gcd(y.min, y.stride));
    long residue = Long.remainderUnsigned(x.min, stride);
    long least = roundsUp && residue != 0 ? stride - residue : residue;
    long greatest = roundsUp ? y.max - 1 : Unsigned.min(y.max - 1, x.max);
    boolean negative = !unsigned && (floors ? divisor : dividend).isNegative();
    Hull result = new Hull(width);
    result.add(new Magnitudes(least, greatest, stride), negative, KnownBits.universal(width));

    long quotient = quotient(x.min, y.max);
    if (quotient != quotient(x.max, y.min)) {
      return result.value();
    }
    Value factor = Value.constant(width, negativeQuotient ? -quotient : quotient);
    Value taken = BinaryOp.MULTIPLY.apply(Value.of(width, divisor), factor);
    return result.value().meet(BinaryOp.SUBTRACT.apply(Value.of(width, dividend), taken));
  }

  /** The dividends that can give one of these quotients: {@code a = q * b + r}, even wrapped. */
  Value dividendsWithQuotient(Value quotients) {
    return dividends(quotients, remainders());
  }

  Value dividendsWithRemainder(Value remainders) {
    return dividends(quotients(), remainders);
  }

  private Value dividends(Value quotients, Value remainders) {
    Value whole = BinaryOp.MULTIPLY.apply(quotients, Value.of(width, divisor));
    return BinaryOp.ADD.apply(whole, remainders);
  }

  /** The divisors that can give one of these quotients. */
  Value divisorsWithQuotient(Piece quotients) {
    Magnitudes q = magnitudes(quotients);
    // Rounded down, q <= x / y < q + 1; rounded up, q - 1 < x / y <= q.
    long low = roundsUp && q.min != 0 ? q.min - 1 : q.min;
    long high = roundsUp ? q.max : Unsigned.saturatedSum(q.max, 1);
    long least = high == 0 ? 0 : Long.divideUnsigned(x.min, high);
    return divisorsSized(least, low == 0 ? y.max : Long.divideUnsigned(x.max, low));
  }

  /** The divisors that can leave one of these remainders, which are smaller than they. */
  Value divisorsWithRemainder(Piece remainders) {
    return divisorsSized(Unsigned.saturatedSum(magnitudes(remainders).min, 1), y.max);
  }

  private Value divisorsSized(long least, long greatest) {
    long from = Unsigned.max(least, y.min);
    long to = Unsigned.min(greatest, y.max);
    if (Unsigned.less(to, from)) {
      return Value.empty(width);
    }
    return divisor.isNegative() && !unsigned
        ? Value.signedRange(width, -to, -from)
        : Value.unsignedRange(width, from, to);
  }

  /** Whether this is a right shift, which keeps the dividend's pattern. */
  private boolean isShift() {
    return y.isPowerOfTwo()
        && (unsigned || (!divisor.isNegative() && (floors || !dividend.isNegative())));
  }

  private Magnitudes magnitudes(Piece piece) {
    return unsigned ? Magnitudes.unsigned(width, piece) : Magnitudes.signed(piece);
  }

  private long quotient(long size, long by) {
    return Long.divideUnsigned(roundsUp ? size + by - 1 : size, by);
  }
}
