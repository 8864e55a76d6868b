package io.github.bitfacts.checker.domain;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The exact maximum of a bitwise function of two pieces with any strides. It halves both operands
 * from the top bit down, follows only the halves that give the best bit, and solves each kind of
 * {@link PrefixGroup} pair once.
 */
final class StrideSearch {
  private final int table;

  /** No result has a 1 outside these bits, so one that has them all ends the search. */
  private final long possible;

  private final Map<List<Long>, Long> solved = new HashMap<>();

  private StrideSearch(int table, long possible) {
    this.table = table;
    this.possible = possible;
  }

  /** The pieces are {@link PrefixGroup#withinBudget}. */
  static long largest(int table, Piece a, Piece b) {
    long possible = TruthTable.canBeOne(table, ~a.ones, a.canBeOne(), ~b.ones, b.canBeOne());
    return new StrideSearch(table, possible).largest(new PrefixGroup(a), new PrefixGroup(b));
  }

  private long largest(PrefixGroup a, PrefixGroup b) {
    long open = PrefixGroup.openBits(a, b);
    long settled = TruthTable.apply(table, a.first, b.first) & ~open;
    if (open == 0) {
      return settled;
    }
    if (isUniform(b, open) || isUniform(a, open)) {
      // The other operand is then copied, flipped or ignored as a whole: one of its ends is best.
      return Math.max(
          TruthTable.apply(table, a.first, b.first), TruthTable.apply(table, a.last, b.last));
    }
    List<Long> kind = PrefixGroup.kind(a, b, 0);
    Long best = solved.get(kind);
    if (best == null) {
      long withOne = largestStartingWith(1, a, b, open);
      best = withOne >= 0 ? withOne : largestStartingWith(0, a, b, open);
      solved.put(kind, best);
    }
    return settled | best;
  }

  /** Whether the group is one value whose open bits are all 0 or all 1, as under a mask. */
  private static boolean isUniform(PrefixGroup group, long open) {
    return group.first == group.last && ((group.first & open) == 0 || (~group.first & open) == 0);
  }

  /** The largest open bits of a result whose top open bit is {@code digit}, or -1 if none is. */
  private long largestStartingWith(int digit, PrefixGroup a, PrefixGroup b, long open) {
    long bit = Long.highestOneBit(open);
    long ceiling = (possible & (bit - 1)) | (-digit & bit);
    long best = -1;
    for (int choice = 0; choice < 4 && best != ceiling; choice++) {
      int x = choice >> 1;
      int y = choice & 1;
      if (TruthTable.bit(table, x, y) == digit) {
        PrefixGroup halfA = a.half(bit, x);
        PrefixGroup halfB = b.half(bit, y);
        if (halfA != null && halfB != null) {
          best = Math.max(best, largest(halfA, halfB) & open);
        }
      }
    }
    return best;
  }
}
