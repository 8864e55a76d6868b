package io.github.bitfacts.checker.domain;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Builds pieces whose bounds, stride and bits have each learnt what the other two know. */
final class Reduction {
  /** A set with an odd stride and at most this many members gets its exact bits and stride. */
  private static final int LISTED = 16;

  private Reduction() {}

  /**
   * The terms {@code first, first + stride, ...} up to {@code limit} whose {@code known} bits are
   * those of {@code ones}; null if there are none. The ends have one sign; the stride is unsigned.
   */
  static @Nullable Piece reduce(long first, long limit, long stride, long known, long ones) {
    if (first > limit) {
      return null;
    }
    // A known bit just above the stride's low zeros rules out every other term.
    while (hasSecondTerm(first, limit, stride) && (known & Long.lowestOneBit(stride)) != 0) {
      if (((first ^ ones) & Long.lowestOneBit(stride)) != 0) {
        first += stride;
      }
      stride <<= 1;
    }
    if (!hasSecondTerm(first, limit, stride)) {
      return ((first ^ ones) & known) == 0 ? Piece.constant(first) : null;
    }
    long last = limit - (limit - first) % stride;
    long shared = sharedBits(first, last, stride);
    if (((first ^ ones) & known & shared) != 0) {
      return null;
    }
    ones = (ones & known) | (first & shared);
    known |= shared;
    return (stride & (stride - 1)) == 0
        ? withEvenStride(first, last, stride, known, ones)
        : withOddStride(first, last, stride, known, ones);
  }

  /** The bits that every term has in common: those above the bounds' difference, and the low. */
  static long sharedBits(long first, long last, long stride) {
    return ~Unsigned.smear(first ^ last) | (Long.lowestOneBit(stride) - 1);
  }

  private static boolean hasSecondTerm(long first, long limit, long stride) {
    return stride > 0 && stride <= limit - first;
  }

  /** A power-of-two stride says nothing that the pattern does not. */
  private static @Nullable Piece withEvenStride(
      long first, long last, long stride, long known, long ones) {
    long min = MemberSearch.patternCeiling(first, known, ones);
    long max = MemberSearch.patternFloor(last, known, ones);
    if ((min ^ first) < 0 || (max ^ first) < 0 || min > max) {
      return null;
    }
    known |= sharedBits(min, max, stride);
    // Of three members, two differ in the lowest free bit alone: only a pair has a longer stride.
    boolean pair = min == max || MemberSearch.patternCeiling(min + 1, known, min & known) == max;
    return new Piece(min, max, pair ? max - min : stride, known, min & known);
  }

  private static @Nullable Piece withOddStride(
      long first, long last, long stride, long known, long ones) {
    Piece piece = new Piece(first, last, stride, known, ones);
    if (!piece.hasMemberBounds()) {
      MemberSearch members = piece.members();
      long min = members.ceiling(first);
      long max = members.floor(last);
      if ((min ^ first) < 0 || (max ^ first) < 0 || min > max) {
        return null;
      }
      long shared = min == max ? -1 : sharedBits(min, max, stride);
      if (((min ^ ones) & known & shared) != 0) {
        return null;
      }
      piece = new Piece(min, max, min == max ? 0 : stride, known | shared, ones | (min & shared));
    }
    long[] listed = piece.list(LISTED);
    return listed == null ? piece : ofSorted(listed);
  }

  private static @Nullable Piece ofSorted(long[] members) {
    if (members.length == 0) {
      return null;
    }
    long min = members[0];
    long stride = 0;
    long known = -1;
    for (long member : members) {
      stride = Unsigned.gcd(member - min, stride);
      known &= ~(member ^ min);
    }
    return new Piece(min, members[members.length - 1], stride, known, min & known);
  }

  /** The common members of two pieces of one sign, neither a constant. */
  static @Nullable Piece intersect(Piece a, Piece b) {
    long from = Math.max(a.min, b.min);
    long to = Math.min(a.max, b.max);
    KnownBits bits = a.bits().intersect(b.bits());
    if (from > to || bits.isEmpty()) {
      return null;
    }
    long known = bits.mask();
    long ones = bits.value();
    // The bits carry the power-of-two part of a stride, so only the odd parts need combining.
    if (a.oddPart() % b.oddPart() == 0) {
      return (a.min - b.min) % b.oddPart() == 0
          ? reduce(a.termFrom(from), to, a.stride, known, ones)
          : null;
    }
    return b.oddPart() % a.oddPart() == 0
        ? intersect(b, a)
        : chineseRemainder(a.termFrom(from), to, a.stride, b, known, ones);
  }

  /** Keeps those terms of a progression that are also on {@code other}'s. */
  private static @Nullable Piece chineseRemainder(
      long first, long limit, long stride, Piece other, long known, long ones) {
    long common = Unsigned.gcd(stride, other.stride);
    long gap = other.min - first;
    if (first > limit || gap % common != 0) {
      return null;
    }
    BigInteger period = BigInteger.valueOf(other.stride / common);
    BigInteger inverse = BigInteger.valueOf(stride / common).modInverse(period);
    long skipped = inverse.multiply(BigInteger.valueOf(gap / common)).mod(period).longValue();
    if (skipped > (limit - first) / stride) {
      return null;
    }
    long combined = Unsigned.saturatedProduct(stride, period.longValue());
    return reduce(first + skipped * stride, limit, combined, known, ones);
  }
}
