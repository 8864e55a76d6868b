package io.github.bitfacts.checker.domain;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The members of a piece that share their top bits; never empty.
 *
 * <p>Two groups of one size whose first and last members agree in the remaining bits differ only by
 * an offset. A piece whose stride has the odd part m therefore has at most m + 2 kinds of group of
 * each size, which is what bounds the searches that halve groups.
 */
final class PrefixGroup {
  final long first;
  final long last;
  private final MemberSearch members;

  PrefixGroup(Piece piece) {
    this(piece.min, piece.max, piece.members());
  }

  private PrefixGroup(long first, long last, MemberSearch members) {
    this.first = first;
    this.last = last;
    this.members = members;
  }

  /** Whether the two pieces have few enough kinds of group to search their pairs. */
  static boolean withinBudget(Piece a, Piece b) {
    return a.hasMemberBounds() && b.hasMemberBounds() && kinds(a) * kinds(b) <= MemberSearch.BUDGET;
  }

  /** The stride's odd part, or a bound on the members if that is less; capped past the budget. */
  static long kinds(Piece piece) {
    long fitting = Widths.maxSigned(Long.bitCount(~piece.known) + 1);
    long others = Math.min(piece.oddPart() - 1, Math.min(piece.steps(), fitting));
    return Math.min(others, MemberSearch.BUDGET) + 1;
  }

  /** The highest bit at which either group can be halved, and all below it. */
  static long openBits(PrefixGroup a, PrefixGroup b) {
    return Unsigned.smear((a.first ^ a.last) | (b.first ^ b.last));
  }

  /** Equal for pairs that differ only by offsets and have the same {@code extra}. */
  static List<Long> kind(PrefixGroup a, PrefixGroup b, long extra) {
    long open = openBits(a, b);
    return List.of(a.first & open, a.last & open, b.first & open, b.last & open, extra);
  }

  /** The members that have {@code digit} at {@code bit}, above which all members agree. */
  @Nullable PrefixGroup half(long bit, int digit) {
    if (((first ^ last) & bit) == 0) {
      return (first & bit) == (-digit & bit) ? this : null;
    }
    long middle = last & -bit;
    return digit == 0
        ? new PrefixGroup(first, members.floor(middle - 1), members)
        : new PrefixGroup(members.ceiling(middle), last, members);
  }
}
