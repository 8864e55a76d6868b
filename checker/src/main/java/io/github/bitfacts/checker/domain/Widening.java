package io.github.bitfacts.checker.domain;

import org.jspecify.annotations.Nullable;

/** Jumps ahead of a growing piece, so that a loop's analysis ends in a few rounds. */
final class Widening {
  /** A shrinking stride up to this is kept: it has at most three prime factors left to lose. */
  private static final long SMALL_STRIDE = 12;

  /** What remains of a larger one: the alignments that programs care for most. */
  private static final long ALIGNMENT = 8;

  private Widening() {}

  /** A piece that holds {@code next}, which holds {@code old}. */
  static @Nullable Piece widen(
      int width, @Nullable Piece old, @Nullable Piece next, long[] thresholds) {
    // A constant has no stride and no free bit yet, so nothing can be called stable.
    if (old == null || next == null || old.isConstant() || next.equals(old)) {
      return next;
    }
    long floor = next.isNegative() ? Widths.minSigned(width) : 0;
    long ceiling = next.isNegative() ? -1 : Widths.maxSigned(width);
    long from = next.min < old.min ? thresholdBelow(next.min, floor, thresholds) : next.min;
    long to = next.max > old.max ? thresholdAbove(next.max, ceiling, thresholds) : next.max;
    long stride = next.stride == old.stride ? old.stride : shorterStride(next.stride, thresholds);

    // Bits that only follow from the bounds stay as far as the new bounds have them too.
    long prefix = ~Unsigned.smear(next.min ^ next.max);
    long known = stableBits(old, next) & ~(prefix & ((from ^ next.ones) | (to ^ next.ones)));
    known &= ~(Long.lowestOneBit(next.stride) - Long.lowestOneBit(stride));

    long first = next.min - (next.min - from) / stride * stride;
    return Piece.join(Reduction.reduce(first, to, stride, known, next.ones), next);
  }

  /** When one scattered 0 goes, all do, lest they go one a round; likewise the scattered 1s. */
  private static long stableBits(Piece old, Piece next) {
    long scattered = old.known & ~Reduction.sharedBits(old.min, old.max, old.stride);
    long lost = scattered & ~next.known;
    long doubtfulZeros = (lost & ~old.ones) != 0 ? ~old.ones : 0;
    long doubtfulOnes = (lost & old.ones) != 0 ? old.ones : 0;
    return next.known & ~(doubtfulZeros | doubtfulOnes);
  }

  /** The longest divisor of {@code stride} that is small or is one of the thresholds. */
  private static long shorterStride(long stride, long[] thresholds) {
    long best = stride <= SMALL_STRIDE ? stride : Unsigned.gcd(stride, ALIGNMENT);
    for (long threshold : thresholds) {
      if (threshold > best && stride % threshold == 0) {
        best = threshold;
      }
    }
    return best;
  }

  private static long thresholdBelow(long bound, long limit, long[] thresholds) {
    for (int i = thresholds.length - 1; i >= 0; i--) {
      if (thresholds[i] <= bound) {
        return Math.max(thresholds[i], limit);
      }
    }
    return limit;
  }

  private static long thresholdAbove(long bound, long limit, long[] thresholds) {
    for (long threshold : thresholds) {
      if (threshold >= bound) {
        return Math.min(threshold, limit);
      }
    }
    return limit;
  }
}
