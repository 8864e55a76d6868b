package io.github.bitfacts.checker.domain;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every operation and refinement against enumeration; the {@link Harness} does the asserting. */
class BruteForceTest {
  private final Harness optimal = new Harness(true);
  private final Harness sound = new Harness(false);

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void allValues(int width) {
    Sweeps.allSingles(optimal, width);
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "2, 1", "3, 1", "4, 4001"})
  void pairs(int width, int every) {
    Sweeps.allPairs(optimal, Samples.all(width), every);
  }

  @Test
  void allPairsOfOneSignAtWidth4() {
    Sweeps.allPairs(optimal, Samples.allOfOneSign(4), 1);
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "2, 1", "3, 2003"})
  void triples(int width, int every) {
    Sweeps.allTriples(optimal, Samples.all(width), every);
  }

  @ParameterizedTest
  @CsvSource({"3, 1", "4, 401"})
  void triplesOfOneSign(int width, int every) {
    Sweeps.allTriples(optimal, Samples.allOfOneSign(width), every);
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 6, 8, 16, 32, 63, 64})
  void randomFacts(int width) {
    Sweeps.random(optimal, width, 1, 300, samples -> samples.fact(40));
  }

  @ParameterizedTest
  @ValueSource(ints = {7, 32, 63, 64})
  void edgeValuesAndLongStrides(int width) {
    Sweeps.random(sound, width, 2, 600, samples -> samples.wild(20));
  }

  @ParameterizedTest
  @ValueSource(ints = {16, 32, 64})
  void setsTooLargeToList(int width) {
    Sweeps.random(sound, width, 3, 60, Samples::large);
  }

  @ParameterizedTest
  @EnumSource(
      names = {
        "AND",
        "OR",
        "XOR",
        "ADD",
        "SUBTRACT",
        "SHIFT_LEFT",
        "SHIFT_RIGHT",
        "SHIFT_RIGHT_UNSIGNED"
      })
  void exactBoundsOnThousandsOfValues(BinaryOp op) {
    Samples samples = new Samples(32, op.name().hashCode());
    for (int round = 0; round < 60; round++) {
      optimal.forward(op, samples.fact(4096), samples.fact(round % 4 == 0 ? 4096 : 200));
    }
    assertThat(optimal.shares()).containsExactly(op.name(), 100.0);
  }

  @ParameterizedTest
  @CsvSource({"63, 65", "4095, 1", "3, 1365", "8190, 64", "1000, 24"})
  void exactBoundsUpToTheStrideBudget(long strideA, long strideB) {
    Samples samples = new Samples(32, strideA);
    for (int round = 0; round < 8; round++) {
      Sample a = samples.progression(6000, strideA);
      Sample b = samples.progression(300, strideB);
      for (BinaryOp op : List.of(BinaryOp.AND, BinaryOp.OR, BinaryOp.XOR, BinaryOp.ADD)) {
        optimal.forward(op, a, b);
      }
    }
  }

  @Test
  void theHarnessNoticesWrongAndLooseAnswers() {
    Sample three = Sample.of(Value.constant(8, 3), LongStream.of(3), true);
    Sample hidesFour = Sample.of(Value.constant(8, 3), LongStream.of(3, 4), true);
    Sample lacksFour = Sample.of(Value.signedRange(8, 3, 4), LongStream.of(3), true);
    assertThrows(AssertionError.class, () -> sound.forward(BinaryOp.ADD, three, hidesFour));
    assertThrows(AssertionError.class, () -> optimal.forward(BinaryOp.ADD, three, lacksFour));
  }
}
