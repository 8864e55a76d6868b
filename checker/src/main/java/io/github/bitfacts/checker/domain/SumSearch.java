package io.github.bitfacts.checker.domain;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The largest sum of two non-negative pieces that does not pass a limit: where a sum that wraps
 * around leaves off. It halves only the {@link PrefixGroup} pairs whose sums straddle the limit.
 */
final class SumSearch {
  private final long limit;
  private final Set<List<Long>> seen = new HashSet<>();
  private long best = -1;

  private SumSearch(long limit) {
    this.limit = limit;
  }

  /** Returns -1 if every sum is larger, and {@code limit} itself past the budget. */
  static long largest(Piece a, Piece b, long limit) {
    if (isReached(a, b, limit) || isReached(b, a, limit) || !PrefixGroup.withinBudget(a, b)) {
      return limit;
    }
    SumSearch search = new SumSearch(limit);
    search.visit(new PrefixGroup(a), new PrefixGroup(b));
    return search.best;
  }

  /** Tries one witness, which settles every sum with a constant or a plain range. */
  private static boolean isReached(Piece a, Piece b, long sum) {
    return b.contains(sum - a.min) || b.contains(sum - a.max);
  }

  private void visit(PrefixGroup a, PrefixGroup b) {
    if (best == limit || a.first > limit - b.first) {
      return;
    }
    if (a.last <= limit - b.last) {
      best = Math.max(best, a.last + b.last);
    } else if (seen.add(PrefixGroup.kind(a, b, a.first + b.first))) {
      long bit = Long.highestOneBit(PrefixGroup.openBits(a, b));
      for (int choice = 3; choice >= 0; choice--) {
        PrefixGroup halfA = a.half(bit, choice >> 1);
        PrefixGroup halfB = b.half(bit, choice & 1);
        if (halfA != null && halfB != null) {
          visit(halfA, halfB);
        }
      }
    }
  }
}
