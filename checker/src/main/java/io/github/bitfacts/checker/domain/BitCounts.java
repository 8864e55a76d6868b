package io.github.bitfacts.checker.domain;

import java.util.ArrayList;
import java.util.List;

/**
 * The number of set bits. A piece, without its stride's odd part, is a union of at most two cubes a
 * bit: sets in which some bits are fixed and the rest are quite free. A cube's counts are a range.
 */
final class BitCounts {
  private BitCounts() {}

  static Hull apply(Hull into, Piece a) {
    int least = into.width;
    int most = 0;
    for (Piece cube : cubes(a)) {
      least = Math.min(least, count(into.width, cube.min));
      most = Math.max(most, count(into.width, cube.max));
    }
    return into.add(Value.unsignedRange(into.width, least, most));
  }

  static Hull refine(Hull kept, Value result, Piece a) {
    for (Piece cube : cubes(a)) {
      int fixed = count(kept.width, cube.min);
      Value counts = result.withinUnsigned(fixed, count(kept.width, cube.max));
      if (!counts.isEmpty()) {
        long free = ~cube.known;
        long fewest = counts.unsignedMin() - fixed;
        long unused = Long.bitCount(free) - (counts.unsignedMax() - fixed);
        Piece fitting =
            cube.within(cube.min | lowest(free, fewest), cube.max ^ lowest(free, unused));
        kept.add(Piece.meet(a, fitting));
      }
    }
    return kept;
  }

  private static List<Piece> cubes(Piece piece) {
    Piece a = piece.withoutStride();
    if (a == null) {
      return List.of();
    }
    if (a.isWholePattern()) {
      return List.of(a);
    }
    List<Piece> cubes = new ArrayList<>(List.of(Piece.constant(a.min), Piece.constant(a.max)));
    // Every other member leaves one of the bounds, inwards, at some free bit below their fork.
    long free = ~a.known & (Unsigned.smear(a.min ^ a.max) >>> 1);
    for (long rest = free; rest != 0; rest &= rest - 1) {
      long bit = Long.lowestOneBit(rest);
      if ((a.min & bit) == 0) {
        cubes.add(cube(a.min | bit, free & (bit - 1)));
      }
      if ((a.max & bit) != 0) {
        cubes.add(cube(a.max ^ bit, free & (bit - 1)));
      }
    }
    return cubes;
  }

  private static Piece cube(long member, long free) {
    return new Piece(member & ~free, member | free, Long.lowestOneBit(free), ~free, member & ~free);
  }

  /** The lowest {@code count} of the set bits. */
  private static long lowest(long bits, long count) {
    long rest = bits;
    for (long i = 0; i < count; i++) {
      rest &= rest - 1;
    }
    return bits ^ rest;
  }

  private static int count(@BitWidth int width, long x) {
    return Long.bitCount(Widths.zeroExtend(width, x));
  }
}
