package io.github.bitfacts.checker.domain;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BinaryOperator;
import java.util.function.LongBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class KnownBitsTest {
  private enum Operation {
    AND(KnownBits::and, BinaryOp.AND),
    OR(KnownBits::or, BinaryOp.OR),
    XOR(KnownBits::xor, BinaryOp.XOR),
    ADD(KnownBits::add, BinaryOp.ADD),
    SUBTRACT((a, b) -> a.not().add(b).not(), BinaryOp.SUBTRACT),
    MULTIPLY(KnownBits::multiply, BinaryOp.MULTIPLY);

    @SuppressWarnings("ImmutableEnumChecker") // These functions have no state.
    final BinaryOperator<KnownBits> onBits;

    final BinaryOp concrete;

    Operation(BinaryOperator<KnownBits> onBits, BinaryOp concrete) {
      this.onBits = onBits;
      this.concrete = concrete;
    }
  }

  @ParameterizedTest
  @EnumSource
  void allPatternsUpToWidth5(Operation op) {
    for (int width = 1; width <= 5; width++) {
      List<KnownBits> patterns = all(width);
      for (KnownBits a : patterns) {
        for (KnownBits b : patterns) {
          check(op, a, b);
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void randomWidePatterns(Operation op) {
    SplittableRandom random = new SplittableRandom(1);
    for (int width : new int[] {32, 64}) {
      Samples samples = new Samples(width, 1);
      for (int round = 0; round < 3000; round++) {
        check(op, sparse(width, samples, random), sparse(width, samples, random));
      }
    }
  }

  @Test
  void complementAndShiftsAreOptimal() {
    for (KnownBits a : all(5)) {
      assertThat(a.not()).isEqualTo(best(a, KnownBits.constant(5, 0), (x, y) -> ~x));
      for (int count = 0; count < 5; count++) {
        KnownBits by = KnownBits.constant(5, count);
        assertThat(a.shiftLeft(count)).isEqualTo(best(a, by, (x, y) -> x << y));
        assertThat(a.shiftRight(count))
            .isEqualTo(best(a, by, (x, y) -> Widths.signExtend(5, x) >> y));
      }
    }
  }

  @Test
  void unionIsLeastAndIntersectionExact() {
    for (KnownBits a : all(3)) {
      for (KnownBits b : all(3)) {
        long canBeZero = 0;
        long canBeOne = 0;
        for (long x = 0; x < 8; x++) {
          assertThat(a.intersect(b).contains(x)).isEqualTo(a.contains(x) && b.contains(x));
          canBeZero |= a.contains(x) || b.contains(x) ? ~x : 0;
          canBeOne |= a.contains(x) || b.contains(x) ? x : 0;
        }
        assertThat(a.union(b)).isEqualTo(new KnownBits(3, canBeZero, canBeOne));
      }
    }
  }

  @Test
  void theTwoFormsConvert() {
    for (KnownBits a : all(4)) {
      if (!a.isEmpty()) {
        assertThat(KnownBits.ofMaskAndValue(4, a.mask(), a.value() | ~a.mask())).isEqualTo(a);
      }
    }
    assertThat(KnownBits.ofMaskAndValue(5, 0b10011, 0b00010).toString()).isEqualTo("0xx10");
    assertThat(KnownBits.ofMaskAndValue(5, 0, 7)).isEqualTo(KnownBits.universal(5));
    assertThat(new KnownBits(4, 0b0111, 0b0101)).isEqualTo(KnownBits.empty(4));
  }

  private static void check(Operation op, KnownBits a, KnownBits b) {
    KnownBits best = best(a, b, (x, y) -> op.concrete.apply(a.width(), x, y));
    KnownBits answer = op.onBits.apply(a, b);
    KnownBits wanted = op == Operation.MULTIPLY && !best.isEmpty() ? answer.union(best) : best;
    if (!answer.equals(wanted)) {
      assertWithMessage("%s %s %s", a, op, b).that(answer).isEqualTo(wanted);
    }
  }

  private static KnownBits best(KnownBits a, KnownBits b, LongBinaryOperator op) {
    long canBeZero = 0;
    long canBeOne = 0;
    long[] ys = members(b);
    for (long x : members(a)) {
      for (long y : ys) {
        canBeZero |= ~op.applyAsLong(x, y);
        canBeOne |= op.applyAsLong(x, y);
      }
    }
    return new KnownBits(a.width(), canBeZero, canBeOne);
  }

  private static long[] members(KnownBits bits) {
    long free = bits.canBeZero() & bits.canBeOne();
    long[] members = new long[bits.isEmpty() ? 0 : 1 << Long.bitCount(free)];
    long subset = 0;
    for (int i = 0; i < members.length; i++, subset = (subset - free) & free) {
      members[i] = bits.knownOnes() | subset;
    }
    return members;
  }

  private static KnownBits sparse(int width, Samples samples, SplittableRandom random) {
    long free = 0;
    for (int i = 0; i < 4; i++) {
      free |= 1L << random.nextInt(width);
    }
    return KnownBits.ofMaskAndValue(width, ~free, samples.edge());
  }

  /** Every pattern, and the empty set. */
  static List<KnownBits> all(int width) {
    Set<KnownBits> patterns = new LinkedHashSet<>();
    for (long zero = 0; zero < 1 << width; zero++) {
      for (long one = 0; one < 1 << width; one++) {
        patterns.add(new KnownBits(width, zero, one));
      }
    }
    return List.copyOf(patterns);
  }
}
