package io.github.bitfacts.checker.domain;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static io.github.bitfacts.checker.domain.BinaryOp.ADD;
import static io.github.bitfacts.checker.domain.BinaryOp.AND;
import static io.github.bitfacts.checker.domain.BinaryOp.OR;
import static io.github.bitfacts.checker.domain.BinaryOp.SHIFT_LEFT;
import static io.github.bitfacts.checker.domain.BinaryOp.SHIFT_RIGHT;
import static io.github.bitfacts.checker.domain.BinaryOp.SUBTRACT;
import static io.github.bitfacts.checker.domain.Ints.ANY;
import static io.github.bitfacts.checker.domain.Ints.MAX;
import static io.github.bitfacts.checker.domain.Ints.MIN;
import static io.github.bitfacts.checker.domain.Ints.bits;
import static io.github.bitfacts.checker.domain.Ints.constant;
import static io.github.bitfacts.checker.domain.Ints.multiples;
import static io.github.bitfacts.checker.domain.Ints.range;

import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WideningTest {
  private static final long[] NONE = {};

  /** Each sign widens on its own, so a value that wraps can take twice this. */
  private static final int STEPS_A_SIGN = 6;

  /** A loop's head after widening and one narrowing, and how often widening changed it. */
  private record Fixpoint(Value head, int steps) {}

  private static Fixpoint loop(Value entry, UnaryOperator<Value> body, long... thresholds) {
    Value head = entry;
    int steps = 0;
    for (Value next = body.apply(head); !next.isSubsetOf(head); next = body.apply(head)) {
      head = head.widen(head.join(next), thresholds);
      assertWithMessage("steps to %s", head).that(++steps).isLessThan(100);
    }
    return new Fixpoint(head.meet(entry.join(body.apply(head))), steps);
  }

  private static void check(Value expected, Value entry, UnaryOperator<Value> body) {
    Fixpoint fixpoint = loop(entry, body);
    assertThat(fixpoint.head).isEqualTo(expected);
    assertThat(fixpoint.steps).isAtMost(STEPS_A_SIGN);
  }

  @Test
  void countersKeepTheirStride() {
    check(multiples(3, 0, 102), constant(0), i -> ADD.apply(i.below(100), constant(3)));
    check(multiples(8), constant(0), at -> ADD.apply(at, constant(8)));
    check(range(0, MAX), constant(0), i -> ADD.apply(i.below(MAX), constant(1)));
    check(range(100, 200), constant(100), i -> ADD.apply(i.below(200), constant(1)));
    check(range(-1, 29), constant(29), i -> SUBTRACT.apply(i.above(-1), constant(1)));
    check(ANY, constant(12345), i -> ADD.apply(i, constant(1)));
    check(ANY, constant(0), i -> ADD.apply(i, constant(3)));
  }

  @Test
  void stableBitsSurvive() {
    check(range(0, 63), constant(0), x -> AND.apply(ADD.apply(x, constant(1)), constant(63)));
    check(bits(4, 4), constant(4), v -> OR.apply(ADD.apply(v, constant(1)), constant(4)));
    check(bits(~5, 0), constant(0), v -> OR.apply(v, constant(1)).join(OR.apply(v, constant(4))));
    check(multiples(8).join(constant(4)), constant(4), mask -> SHIFT_LEFT.apply(mask, constant(1)));
    check(range(0, 1 << 30), constant(1 << 30), mask -> SHIFT_RIGHT.apply(mask, constant(1)));
  }

  @Test
  void aBoundStopsAtTheNextThreshold() {
    long[] thresholds = {-50, 7, 199, 1000};
    assertThat(range(0, 1).widen(range(0, 2), thresholds)).isEqualTo(range(0, 7));
    assertThat(range(-2, -1).widen(range(-3, -1), thresholds)).isEqualTo(range(-50, -1));
    assertThat(range(100, 101).widen(range(100, 102), new long[] {128})).isEqualTo(range(100, 128));
    assertThat(range(100, 101).widen(range(100, 102), thresholds)).isEqualTo(range(100, 199));
    assertThat(range(4, 5).widen(range(4, 7), NONE)).isEqualTo(bits(MIN | 4, 4));
    assertThat(range(0, 1).widen(range(0, 2), NONE)).isEqualTo(range(0, MAX));
  }

  @Test
  void aShrinkingStrideStopsAtAThreshold() {
    Value wide = multiples(300, 0, 9000);
    Value next = multiples(60, 0, 9000);
    assertThat(wide.widen(next, new long[] {60})).isEqualTo(next);
    assertThat(wide.widen(next, NONE)).isEqualTo(multiples(4, 0, 9000));
  }

  @Test
  void eachThresholdCostsFewSteps() {
    long[] thresholds = LongStream.rangeClosed(1, 10).map(i -> i * i * i * 37).toArray();
    assertThat(loop(constant(5), i -> ADD.apply(i, constant(1)), thresholds).steps)
        .isAtMost(2 * 10 + 6);
  }

  @ParameterizedTest
  @ValueSource(ints = {32, 64})
  void randomLoopsSettleQuickly(int width) {
    Samples samples = new Samples(width, 1);
    BinaryOp[] ops = BinaryOp.values();
    int slow = 0;
    for (int round = 0; round < 4000; round++) {
      BinaryOp first = ops[round % ops.length];
      BinaryOp second = ops[round / ops.length % ops.length];
      Value a = samples.fact(2).value();
      Value b = samples.fact(2).value();
      int steps = loop(samples.fact(2).value(), x -> second.apply(first.apply(x, a), b)).steps;
      assertThat(steps).isAtMost(2 * STEPS_A_SIGN);
      slow += steps > STEPS_A_SIGN ? 1 : 0;
    }
    assertThat(slow).isLessThan(40);
  }

  /**
   * Each step adds the one value that changes the least: the slowest chain that is easy to find.
   */
  @ParameterizedTest
  @ValueSource(ints = {32, 64})
  void chainsThatFreeOneBitAtATimeSettle(int width) {
    Samples samples = new Samples(width, 2);

    for (int round = 0; round < 500; round++) {
      long start = samples.edge();
      Value head = Value.constant(width, start);
      int steps = 0;
      for (int i = 0; i < width; i++) {
        int position =
            round % 3 == 0 ? i : round % 3 == 1 ? width - 1 - i : (i * 13 + round) % width;
        Value next = Value.constant(width, start ^ 1L << position);
        if (!next.isSubsetOf(head)) {
          head = head.widen(head.join(next), NONE);
          steps++;
        }
      }
      assertThat(steps).isAtMost(2 * STEPS_A_SIGN);
    }
  }
}
