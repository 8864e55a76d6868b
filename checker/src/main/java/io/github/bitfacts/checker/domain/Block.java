package io.github.bitfacts.checker.domain;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The members of a piece that share their top bits; never empty.
 *
 * <p>Two blocks of one size whose first and last members agree in the remaining bits differ only by
 * an offset. A piece whose stride has the odd part m therefore has at most m + 2 kinds of block of
 * each size, which is what bounds the searches that halve blocks.
 */
final class Block {
  final long first;
  final long last;
  private final Members members;

  Block(Piece piece) {
    this(piece.min, piece.max, piece.members());
  }

  private Block(long first, long last, Members members) {
    this.first = first;
    this.last = last;
    this.members = members;
  }

  /** Whether the two pieces have few enough kinds of block to search their pairs. */
  static boolean withinBudget(Piece a, Piece b) {
    return a.hasMemberBounds() && b.hasMemberBounds() && kinds(a) * kinds(b) <= Members.BUDGET;
  }

  /** The stride's odd part, or a bound on the members if that is less; capped past the budget. */
  static long kinds(Piece piece) {
    long fitting = Widths.maxSigned(Long.bitCount(~piece.known) + 1);
    long others = Math.min(piece.oddPart() - 1, Math.min(piece.steps(), fitting));
    return Math.min(others, Members.BUDGET) + 1;
  }

  /** The highest bit at which either block can be halved, and all below it. */
  static long openBits(Block a, Block b) {
    return Unsigned.smear((a.first ^ a.last) | (b.first ^ b.last));
  }

  /** Equal for pairs that differ only by offsets and have the same {@code extra}. */
  static List<Long> kind(Block a, Block b, long extra) {
    long open = openBits(a, b);
    return List.of(a.first & open, a.last & open, b.first & open, b.last & open, extra);
  }

  /** The members that have {@code digit} at {@code bit}, above which all members agree. */
  @Nullable Block half(long bit, int digit) {
    if (((first ^ last) & bit) == 0) {
      return (first & bit) == (-digit & bit) ? this : null;
    }
    long middle = last & -bit;
    return digit == 0
        ? new Block(first, members.floor(middle - 1), members)
        : new Block(members.ceiling(middle), last, members);
  }
}
