package io.github.bitfacts.checker.domain;

/** Short spellings of 32-bit values. */
final class Ints {
  static final int MIN = Integer.MIN_VALUE;
  static final int MAX = Integer.MAX_VALUE;
  static final Value ANY = Value.any(32);

  private Ints() {}

  static Value constant(long constant) {
    return Value.constant(32, constant);
  }

  static Value range(long from, long to) {
    return Value.signedRange(32, from, to);
  }

  static Value multiples(long modulus) {
    return Value.multiples(32, modulus, false);
  }

  static Value multiples(long modulus, long from, long to) {
    return multiples(modulus).meet(range(from, to));
  }

  static Value bits(long mask, long value) {
    return Value.ofBits(KnownBits.ofMaskAndValue(32, mask, value));
  }
}
