package io.github.bitfacts.checker.domain;

/**
 * The exact maximum of a bitwise function of two operands given by bounds and a pattern, which
 * covers power-of-two strides. Linear in the width; allocates nothing.
 *
 * <p>The result is fixed from the top bit down. All that matters of an operand's bits so far is
 * whether they still equal those of its lower bound, and of its upper bound: four states, or
 * sixteen for the pair. Since both bounds fit the pattern, every state can be completed to a
 * member, so taking a 1 whenever some state offers it is never regretted.
 */
final class PatternSearch {
  private static final int ON_MIN = 1;
  private static final int ON_MAX = 2;
  private static final int BLOCKED = -1;

  private PatternSearch() {}

  /** Ignores the strides. The bounds of both pieces fit their patterns. */
  static long largest(int table, Piece a, Piece b) {
    long open = Unsigned.smear((a.min ^ a.max) | (b.min ^ b.max));
    long result = TruthTable.apply(table, a.min, b.min) & ~open;
    int states = 1 << pair(ON_MIN | ON_MAX, ON_MIN | ON_MAX);
    for (long bit = Long.highestOneBit(open); bit != 0; bit >>>= 1) {
      // The states that give a 0 gather in the low half, those that give a 1 in the high half.
      int reached = 0;
      for (int rest = states; rest != 0; rest &= rest - 1) {
        reached |= successors(table, a, b, Integer.numberOfTrailingZeros(rest), bit);
      }
      boolean one = reached >>> 16 != 0;
      states = one ? reached >>> 16 : reached;
      result |= one ? bit : 0;
    }
    return result;
  }

  private static int successors(int table, Piece a, Piece b, int state, long bit) {
    int reached = 0;
    for (int x = 0; x <= 1; x++) {
      int nextA = step(a, state >> 2, bit, x);
      for (int y = 0; y <= 1 && nextA != BLOCKED; y++) {
        int nextB = step(b, state & 3, bit, y);
        if (nextB != BLOCKED) {
          reached |= 1 << (16 * TruthTable.bit(table, x, y) + pair(nextA, nextB));
        }
      }
    }
    return reached;
  }

  private static int pair(int stateA, int stateB) {
    return stateA << 2 | stateB;
  }

  /** An operand's state after it takes {@code digit} at {@code bit}. */
  private static int step(Piece piece, int state, long bit, int digit) {
    long chosen = -digit & bit;
    int leaves =
        ((piece.min & bit) != chosen ? ON_MIN : 0) | ((piece.max & bit) != chosen ? ON_MAX : 0);
    boolean outOfRange = (state & leaves & (digit == 0 ? ON_MIN : ON_MAX)) != 0;
    boolean offPattern = ((piece.ones ^ chosen) & piece.known & bit) != 0;
    return outOfRange || offPattern ? BLOCKED : state & ~leaves;
  }
}
