package io.github.bitfacts.checker.domain;

/**
 * The constant-time bounds of {@code x | y}, for x in [a, b] and y in [c, d], from Harold Aptroot's
 * article on the bounds of a bitwise OR (2012). They are exact for plain ranges and sound for
 * multiples. The ends of each range have one sign.
 */
final class OrBounds {
  private OrBounds() {}

  /** Raises one lower bound at the highest bit that the other sets anyway, to clear all below. */
  static long minOr(long a, long b, long c, long d) {
    long raisableX = ~a & c & Unsigned.smear(a ^ b);
    long raisableY = ~c & a & Unsigned.smear(c ^ d);
    long target = Long.highestOneBit(raisableX | raisableY);
    if (target == 0) {
      return a | c;
    }
    return (target & raisableX) != 0 ? (a & -target) | c : a | (c & -target);
  }

  /**
   * Lowers one upper bound at the highest bit that both set, to set all below; then rounds down,
   * since x is a multiple of {@code m} and y of {@code n}.
   */
  static long maxOr(long a, long b, long c, long d, long m, long n) {
    long resettable = b & d & (Unsigned.smear(a ^ b) | Unsigned.smear(c ^ d));
    return (b | d | Unsigned.smear(resettable)) & -Long.lowestOneBit(m | n);
  }
}
