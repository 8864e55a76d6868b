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
      @BitWidth int width, @Nullable Piece old, @Nullable Piece next, long[] thresholds) {
    if (old == null || next == null || next.equals(old)) {
      return next;
    }
    // Flags have filled out a pattern that did not change; this cannot happen twice in a row.
    if (next.isWholePattern() && next.known == old.known) {
      return next;
    }
    long floor = next.isNegative() ? Widths.minSigned(width) : 0;
    long ceiling = next.isNegative() ? -1 : Widths.maxSigned(width);
    // A bound that only a short stride kept from the end of its sign moves on with the stride.
    long slack = next.stride < old.stride && old.steps() > old.stride ? old.stride : 0;
    boolean falls = next.min < old.min || old.min - floor < slack;
    boolean rises = next.max > old.max || ceiling - old.max < slack;
    long from = falls ? thresholdBelow(next.min, floor, thresholds) : next.min;
    long to = rises ? thresholdAbove(next.max, ceiling, thresholds) : next.max;
    long stride =
        next.stride == old.stride || old.isConstant()
            ? next.stride
            : shorterStride(next.stride, thresholds);

    // Bits that only follow from the bounds go, except flags that the new bounds have too.
    long prefix = ~Unsigned.smear(next.min ^ next.max);
    boolean flags = !old.isConstant() && (next.isWholePattern() || next.hasGaps());
    long known = stableBits(old, next) & ~(prefix & ~(flags ? next.ones & from & to : 0));
    known &= ~(Long.lowestOneBit(next.stride) - Long.lowestOneBit(stride));

    long first = next.min - (next.min - from) / stride * stride;
    return Piece.join(Reduction.reduce(first, to, stride, known, next.ones), next);
  }

  /** When one scattered 0 goes, all do, lest they go one a round; likewise the scattered 1s. */
  private static long stableBits(Piece old, Piece next) {
    if (old.isConstant() && next.oddPart() > 1) {
      // What a counter's first two values share beyond their stride is chance.
      return Reduction.sharedBits(next.min, next.max, next.stride);
    }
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
