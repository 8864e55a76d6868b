package io.github.bitfacts.checker.domain;

/** Arithmetic on longs read as unsigned. JDK 17 has some of it only through BigInteger. */
final class Unsigned {
  private Unsigned() {}

  static boolean less(long a, long b) {
    return a + Long.MIN_VALUE < b + Long.MIN_VALUE;
  }

  static long min(long a, long b) {
    return less(a, b) ? a : b;
  }

  static long max(long a, long b) {
    return less(a, b) ? b : a;
  }

  /** The greatest common divisor; 0 is a multiple of everything. */
  static long gcd(long a, long b) {
    while (b != 0) {
      long rest = Long.remainderUnsigned(a, b);
      a = b;
      b = rest;
    }
    return a;
  }

  static boolean divides(long divisor, long x) {
    return divisor == 0 ? x == 0 : Long.remainderUnsigned(x, divisor) == 0;
  }

  /** The product, or the largest unsigned long if it is larger. */
  static long saturatedProduct(long a, long b) {
    // The signed high word, corrected for each operand whose top bit counted as negative.
    long high = Math.multiplyHigh(a, b) + (a >> 63 & b) + (b >> 63 & a);
    return high == 0 ? a * b : -1;
  }

  /** The sum, or the largest unsigned long if it is larger. */
  static long saturatedSum(long a, long b) {
    return less(a + b, a) ? -1 : a + b;
  }

  /** The highest set bit of {@code x} and every bit below it. */
  static long smear(long x) {
    return x == 0 ? 0 : -1L >>> Long.numberOfLeadingZeros(x);
  }
}
