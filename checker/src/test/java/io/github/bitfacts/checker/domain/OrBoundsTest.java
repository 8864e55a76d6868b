package io.github.bitfacts.checker.domain;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The article's constant-time bounds, and ours beside them. */
class OrBoundsTest {
  /** How often each bound is exact, in percent. */
  record Shares(double min, double max, double ours) {}

  private record Multiples(long from, long to, long stride, Value value) {}

  @Test
  void theArticlesLooseExampleIsTightHere() {
    assertThat(OrBounds.maxOr(8, 9, 0, 8, 1, 4)).isEqualTo(15);
    Value y = Value.signedRange(32, 0, 8).meet(Value.multiples(32, 4, false));
    assertThat(BinaryOp.OR.apply(Value.signedRange(32, 8, 9), y).signedMax()).isEqualTo(13);
  }

  @Test
  void theArticleIsExactOnPlainRanges() {
    assertThat(measure(4, List.of(1))).isEqualTo(new Shares(100, 100, 100));
  }

  @Test
  void theArticleIsSoundButLooseOnMultiples() {
    Shares shares = measure(4, List.of(1, 2, 3, 4, 5, 6, 8));
    assertThat(shares.max()).isLessThan(100);
    assertThat(shares.ours()).isEqualTo(100);
  }

  @Test
  void pastTheBudgetTheBoundsAreNoLooserThanTheArticles() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 300; round++) {
      Multiples x = longStrided(random);
      Multiples y = longStrided(random);
      Value or = BinaryOp.OR.apply(x.value, y.value);
      assertThat(or.signedMin()).isAtLeast(OrBounds.minOr(x.from, x.to, y.from, y.to));
      assertThat(or.signedMax())
          .isAtMost(OrBounds.maxOr(x.from, x.to, y.from, y.to, x.stride, y.stride));
    }
  }

  private static Multiples longStrided(SplittableRandom random) {
    long stride = (random.nextLong(100, 1000) | 1) << random.nextInt(4);
    long from = random.nextLong(100_000);
    return multiples(64, from * stride, (from + random.nextLong(100, 100_000)) * stride, stride);
  }

  private static Multiples multiples(int width, long from, long to, long stride) {
    Value value = Value.unsignedRange(width, from, to).meet(Value.multiples(width, stride, true));
    return new Multiples(from, to, stride, value);
  }

  /** Tries all pairs of unsigned ranges that start and end on a multiple of one of the strides. */
  static Shares measure(int width, List<Integer> strides) {
    List<Multiples> ranges = new ArrayList<>();
    for (int stride : strides) {
      for (long from = 0; from < 1 << width; from += stride) {
        for (long to = from; to < 1 << width; to += stride) {
          ranges.add(multiples(width, from, to, stride));
        }
      }
    }
    long exactMin = 0;
    long exactMax = 0;
    long exactOurs = 0;
    for (Multiples a : ranges) {
      for (Multiples b : ranges) {
        long min = Long.MAX_VALUE;
        long max = 0;
        for (long x = a.from; x <= a.to; x += a.stride) {
          for (long y = b.from; y <= b.to; y += b.stride) {
            min = Math.min(min, x | y);
            max = Math.max(max, x | y);
          }
        }
        long articleMin = OrBounds.minOr(a.from, a.to, b.from, b.to);
        long articleMax = OrBounds.maxOr(a.from, a.to, b.from, b.to, a.stride, b.stride);
        assertWithMessage("%s | %s", a, b).that(articleMin <= min && max <= articleMax).isTrue();
        Value ours = BinaryOp.OR.apply(a.value, b.value);
        exactMin += articleMin == min ? 1 : 0;
        exactMax += articleMax == max ? 1 : 0;
        exactOurs += ours.unsignedMin() == min && ours.unsignedMax() == max ? 1 : 0;
      }
    }
    double pairs = (double) ranges.size() * ranges.size();
    return new Shares(100 * exactMin / pairs, 100 * exactMax / pairs, 100 * exactOurs / pairs);
  }
}
