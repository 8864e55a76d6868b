package io.github.bitfacts.checker.domain;

import org.jspecify.annotations.Nullable;

/** AND, OR and XOR of two pieces. The result has one sign, and exact bounds within the budget. */
final class Bitwise {
  private Bitwise() {}

  static @Nullable Piece and(Piece a, Piece b) {
    KnownBits bits = a.bits().and(b.bits());
    if (a.isWholePattern() && b.isWholePattern()) {
      return wholePattern(bits);
    }
    Piece complement = combine(TruthTable.OR, a.not(), b.not(), bits.not());
    return complement == null ? null : complement.not();
  }

  static @Nullable Piece or(Piece a, Piece b) {
    return combine(TruthTable.OR, a, b, a.bits().or(b.bits()));
  }

  static @Nullable Piece xor(Piece a, Piece b) {
    return combine(TruthTable.XOR, a, b, a.bits().xor(b.bits()));
  }

  private static @Nullable Piece combine(int table, Piece a, Piece b, KnownBits bits) {
    if (a.isWholePattern() && b.isWholePattern()) {
      return wholePattern(bits);
    }
    if (!a.hasMemberBounds() || !b.hasMemberBounds()) {
      Piece looseA = a.withoutStride();
      Piece looseB = b.withoutStride();
      return looseA == null || looseB == null ? null : combine(table, looseA, looseB, bits);
    }
    long min = table == TruthTable.OR ? minOr(a, b) : smallest(table, a, b);
    long max = table == TruthTable.OR ? maxOr(a, b) : largest(table, a, b);
    long stride = Unsigned.gcd(strideThrough(table, a, b), strideThrough(table, b, a));
    long member = TruthTable.apply(table, a.min, b.min);
    long first = stride == 0 ? member : min + (member - min) % stride;
    return Reduction.reduce(first, max, stride, bits.mask(), bits.value());
  }

  /** Where the operands' bits are independent, so are the result's: no search is needed. */
  private static @Nullable Piece wholePattern(KnownBits bits) {
    return Reduction.reduce(bits.knownOnes(), bits.canBeOne(), 1, bits.mask(), bits.value());
  }

  private static long minOr(Piece a, Piece b) {
    long bound = OrBounds.minOr(a.min, a.max, b.min, b.max);
    boolean attained = bound == (a.min | b.min) || (a.isPlainRange() && b.isPlainRange());
    return attained ? bound : smallest(TruthTable.OR, a, b);
  }

  private static long maxOr(Piece a, Piece b) {
    // Every member is a multiple of the lowest bit that can be 1, which is all that maxOr reads.
    long bound = OrBounds.maxOr(a.min, a.max, b.min, b.max, a.canBeOne(), b.canBeOne());
    boolean attained = bound == (a.max | b.max) || (a.isPlainRange() && b.isPlainRange());
    return attained ? bound : largest(TruthTable.OR, a, b);
  }

  private static long smallest(int table, Piece a, Piece b) {
    return ~largest(TruthTable.not(table), a, b);
  }

  /** Past the budget this keeps, as the article does, only each stride's power of two. */
  private static long largest(int table, Piece a, Piece b) {
    return (a.oddPart() > 1 || b.oddPart() > 1) && PrefixGroup.withinBudget(a, b)
        ? StrideSearch.largest(table, a, b)
        : PatternSearch.largest(table, a, b);
  }

  /** The stride that {@code a} gives the result: its own, if its free bits all pass alike. */
  private static long strideThrough(int table, Piece a, Piece other) {
    long free = ~a.known;
    if ((free & ~other.ones) == 0) {
      return table == TruthTable.OR ? 0 : a.stride;
    }
    return (free & other.canBeOne()) == 0 ? a.stride : 1;
  }
}
