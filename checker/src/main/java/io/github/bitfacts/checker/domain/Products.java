package io.github.bitfacts.checker.domain;

/** Multiplication of two pieces, on their magnitudes. */
final class Products {
  private Products() {}

  static Hull multiply(Hull into, Piece a, Piece b) {
    if (isShift(a) || isShift(b)) {
      long factor = isShift(b) ? b.min : a.min;
      return Shifts.left(into, isShift(b) ? a : b, Shifts.countFor(factor));
    }
    Magnitudes x = Magnitudes.signed(a);
    Magnitudes y = Magnitudes.signed(b);
    // The span may be short even where the products overflow; then they all wrap alike.
    long span =
        Unsigned.saturatedSum(
            Unsigned.saturatedProduct(x.max, y.max - y.min),
            Unsigned.saturatedProduct(y.min, x.max - x.min));
    long start = a.isNegative() != b.isNegative() ? -(x.max * y.max) : x.min * y.min;
    return into.addWrapped(start, span, stride(x, y), bits(into.width, a, b));
  }

  /** Leaves out the products that overflow. */
  static Hull multiplyExact(Hull into, Piece a, Piece b) {
    boolean negative = a.isNegative() != b.isNegative();
    long limit = Widths.maxSigned(into.width) + (negative ? 1 : 0);
    Magnitudes x = Magnitudes.signed(a);
    Magnitudes y = Magnitudes.signed(b);
    long least = Unsigned.saturatedProduct(x.min, y.min);
    if (Unsigned.less(limit, least)) {
      return into;
    }
    x = x.atMost(y.min == 0 ? -1 : Long.divideUnsigned(limit, y.min));
    y = y.atMost(x.min == 0 ? -1 : Long.divideUnsigned(limit, x.min));
    long greatest = Unsigned.min(Unsigned.saturatedProduct(x.max, y.max), limit);
    return into.add(
        new Magnitudes(least, greatest, stride(x, y)), negative, bits(into.width, a, b));
  }

  /** The inverse of an odd number modulo 2^64. */
  static long inverse(long odd) {
    // An odd number is its own inverse modulo 8, and each Newton step doubles the correct bits.
    long inverse = odd;
    for (int correct = 3; correct < Long.SIZE; correct *= 2) {
      inverse *= 2 - odd * inverse;
    }
    return inverse;
  }

  private static boolean isShift(Piece factor) {
    return factor.isConstant() && factor.min > 0 && Long.bitCount(factor.min) == 1;
  }

  /** {@code (x + is)(y + jt)} differs from {@code xy} by multiples of xt, ys and st. */
  private static long stride(Magnitudes x, Magnitudes y) {
    long ofX = Unsigned.saturatedProduct(x.stride, Unsigned.gcd(y.min, y.stride));
    long ofY = Unsigned.saturatedProduct(y.stride, x.min);
    return ofX == -1 || ofY == -1 ? 1 : Unsigned.gcd(ofX, ofY);
  }

  /** Fewer partial products lose fewer bits, so the sparser operand is the multiplier. */
  private static KnownBits bits(@BitWidth int width, Piece a, Piece b) {
    KnownBits x = KnownBits.ofMaskAndValue(width, a.known, a.ones);
    KnownBits y = KnownBits.ofMaskAndValue(width, b.known, b.ones);
    return Long.bitCount(x.canBeOne()) < Long.bitCount(y.canBeOne())
        ? y.multiply(x)
        : x.multiply(y);
  }
}
