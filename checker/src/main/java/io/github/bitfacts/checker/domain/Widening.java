package io.github.bitfacts.checker.domain;

import org.jspecify.annotations.Nullable;

/**
 * Jumps ahead of a growing piece, so that a loop's analysis ends in a few rounds. The examples are
 * 8 bits wide, and have no thresholds.
 */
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
    // Flags 000, 001 and 100 gain 101, which fills their pattern x0x. No jump is needed, since any
    // further growth must change the pattern.
    if (next.isWholePattern() && next.known == old.known) {
      return next;
    }
    long floor = next.isNegative() ? Widths.minSigned(width) : 0;
    long ceiling = next.isNegative() ? -1 : Widths.maxSigned(width);
    // In 0..124 step 4, only the stride keeps the bound from 127. When the stride falls to 2, the
    // bound moves on to 126 now, and does not take a round of its own.
    long slack = next.stride < old.stride && old.steps() > old.stride ? old.stride : 0;
    boolean falls = next.min < old.min || old.min - floor < slack;
    boolean rises = next.max > old.max || ceiling - old.max < slack;
    long from = falls ? thresholdBelow(next.min, floor, thresholds) : next.min;
    long to = rises ? thresholdAbove(next.max, ceiling, thresholds) : next.max;
    long stride =
        next.stride == old.stride || old.isConstant()
            ? next.stride
            : shorterStride(next.stride, thresholds);

    // The prefix follows from the bounds, and would hold them back: 0000_0xxx must lose its zeros
    // to pass 7. A flag stays if the new bounds have it too: 0001_000x, then 0001_00xx, gives
    // 0xx1_xxxx, from 16 to 127.
    long prefix = ~Unsigned.smear(next.min ^ next.max);
    boolean flags = !old.isConstant() && (next.isWholePattern() || next.hasGaps());
    long known = stableBits(old, next) & ~(prefix & ~(flags ? next.ones & from & to : 0));
    // A stride cut from 16 to 8 must free bit 3, or xxxx_0000 would bring the 16 back.
    known &= ~(Long.lowestOneBit(next.stride) - Long.lowestOneBit(stride));

    long first = next.min - (next.min - from) / stride * stride;
    return Piece.join(Reduction.reduce(first, to, stride, known, next.ones), next);
  }

  /**
   * When one 0 between free bits goes, all do, or they might go one a round: x0x0x, then x0xxx,
   * gives xxxxx. Likewise the 1s.
   */
  private static long stableBits(Piece old, Piece next) {
    if (old.isConstant() && next.oddPart() > 1) {
      // A counter's first values, 000 and 101, share bit 1 by chance: the next is 1010.
      return Reduction.sharedBits(next.min, next.max, next.stride);
    }
    long scattered = old.known & ~Reduction.sharedBits(old.min, old.max, old.stride);
    long lost = scattered & ~next.known;
    long doubtfulZeros = (lost & ~old.ones) != 0 ? ~old.ones : 0;
    long doubtfulOnes = (lost & old.ones) != 0 ? old.ones : 0;
    return next.known & ~(doubtfulZeros | doubtfulOnes);
  }

  /** 12 stays, and 60 falls to 4; with a threshold of 30, which divides it, it falls to that. */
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
