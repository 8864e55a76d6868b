package io.github.bitfacts.checker.domain;

import org.jspecify.annotations.Nullable;

/**
 * Addition of two pieces. Without their sign bits both are non-negative, and their sum either
 * carries into the sign bit or does not: each case gives one piece, with its own residue.
 */
final class Addition {
  private Addition() {}

  /** With {@code exact}, leaves out the sums that overflow. */
  static Hull add(Hull into, Piece a, Piece b, boolean exact) {
    long signBits = Widths.minSigned(into.width);
    Piece x = a.withHighBits(signBits, 0);
    Piece y = b.withHighBits(signBits, 0);
    KnownBits bits = x.bits().add(y.bits());
    long stride = Unsigned.gcd(a.stride, b.stride);
    long sign = a.min ^ b.min;
    if (!(exact && a.isNegative() && b.isNegative())) {
      Piece sum = withoutCarry(x, y, ~signBits, stride, bits);
      into.add(sum == null ? null : sum.withHighBits(signBits, sign));
    }
    if (!(exact && !a.isNegative() && !b.isNegative())) {
      Piece sum = withCarry(x, y, ~signBits, stride, bits);
      into.add(sum == null ? null : sum.withHighBits(signBits, ~sign));
    }
    return into;
  }

  /** As {@code ~(~a + b)}; a complement loses nothing. */
  static Hull subtract(Hull into, Piece a, Piece b, boolean exact) {
    return into.add(add(new Hull(into.width), a.not(), b, exact).value().not());
  }

  /** The sums up to {@code top}. */
  private static @Nullable Piece withoutCarry(
      Piece x, Piece y, long top, long stride, KnownBits bits) {
    if (x.min > top - y.min) {
      return null;
    }
    long last = Unsigned.min(x.max + y.max, top);
    Piece sums = Reduction.reduce(x.min + y.min, last, stride, bits.mask() & top, bits.value());
    return sums == null || x.max <= top - y.max
        ? sums
        : sums.within(0, SumSearch.largest(x, y, sums.max));
  }

  /** The sums above {@code top}, less the carry. */
  private static @Nullable Piece withCarry(
      Piece x, Piece y, long top, long stride, KnownBits bits) {
    if (x.max <= top - y.max) {
      return null;
    }
    long last = (x.max + y.max) & top;
    boolean straddles = x.min <= top - y.min;
    long first = straddles ? last % stride : (x.min + y.min) & top;
    Piece sums = Reduction.reduce(first, last, stride, bits.mask() & top, bits.value());
    if (sums == null || !straddles) {
      return sums;
    }
    // The least sum above the top is the greatest one below it of the complements.
    Piece notX = x.not().withHighBits(~top, 0);
    Piece notY = y.not().withHighBits(~top, 0);
    return sums.within(top - 1 - SumSearch.largest(notX, notY, top - 1 - sums.min), top);
  }
}
