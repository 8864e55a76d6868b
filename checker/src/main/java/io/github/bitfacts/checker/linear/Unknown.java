package io.github.bitfacts.checker.linear;

import java.math.BigInteger;

/** A whole number that is to be found. Its bounds hold in every case of the search. */
final class Unknown {
  /** Dense within one {@link Simplex}. */
  final int id;

  final BigInteger min;
  final BigInteger max;

  Unknown(int id, BigInteger min, BigInteger max) {
    this.id = id;
    this.min = min;
    this.max = max;
  }
}
