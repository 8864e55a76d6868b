package io.github.bitfacts.checker.domain;

/** A function of two bits as a four-bit int, whose bit {@code 2x + y} is the result for x and y. */
final class TruthTable {
  static final int OR = 0b1110;
  static final int XOR = 0b0110;

  private TruthTable() {}

  static int not(int table) {
    return table ^ 0b1111;
  }

  static int bit(int table, int x, int y) {
    return table >> (2 * x + y) & 1;
  }

  static long apply(int table, long x, long y) {
    return canBeOne(table, ~x, x, ~y, y);
  }

  /** The positions at which some choice of the operands' bits gives a 1. */
  static long canBeOne(int table, long zeroX, long oneX, long zeroY, long oneY) {
    return (zeroX & zeroY & -bit(table, 0, 0))
        | (zeroX & oneY & -bit(table, 0, 1))
        | (oneX & zeroY & -bit(table, 1, 0))
        | (oneX & oneY & -bit(table, 1, 1));
  }
}
