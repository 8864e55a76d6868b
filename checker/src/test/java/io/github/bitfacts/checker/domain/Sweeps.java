package io.github.bitfacts.checker.domain;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Feeds a {@link Harness} every operation, on all inputs of a width or on seeded samples. */
final class Sweeps {
  private Sweeps() {}

  /** Every pair of values, or every {@code every}th, through each forward and two-sided rule. */
  static void allPairs(Harness harness, List<Sample> values, int every) {
    int size = values.size();
    for (long i = 0; i < (long) size * size; i += every) {
      Sample a = values.get((int) (i / size));
      Sample b = values.get((int) (i % size));
      forward(harness, a, b);
      for (UnaryOp op : unaryOps(a.width())) {
        harness.backward(op, b.value(), a);
      }
    }
  }

  /** Every triple of operands and result, or every {@code every}th, through each refinement. */
  static void allTriples(Harness harness, List<Sample> values, int every) {
    long size = values.size();
    for (long i = 0; i < size * size * size; i += every) {
      Value result = values.get((int) (i % size)).value();
      Sample a = values.get((int) (i / size % size));
      Sample b = values.get((int) (i / size / size));
      for (BinaryOp op : BinaryOp.values()) {
        harness.backward(op, result, a, b);
      }
    }
  }

  /** Every value through each unary operation, and each conversion to and from a width up to 3. */
  static void allSingles(Harness harness, int width) {
    List<Sample> values = Samples.all(width);
    for (Sample a : values) {
      for (UnaryOp op : unaryOps(width)) {
        harness.forward(op, a);
      }
    }
    for (int narrowWidth = 1; narrowWidth <= Math.min(width, 3); narrowWidth++) {
      List<Sample> narrows = Samples.all(narrowWidth);
      for (Sample wide : values) {
        harness.forward(Conversion.TRUNCATE, wide, narrowWidth);
      }
      for (Sample narrow : narrows) {
        for (Conversion op : List.of(Conversion.SIGN_EXTEND, Conversion.ZERO_EXTEND)) {
          harness.forward(op, narrow, width);
          values.forEach(wide -> harness.backward(op, wide.value(), narrow));
        }
        values.forEach(wide -> harness.backward(Conversion.TRUNCATE, narrow.value(), wide));
      }
    }
  }

  static void random(
      Harness harness, int width, long seed, int rounds, Function<Samples, Sample> draw) {
    Samples samples = new Samples(width, seed);
    Samples[] ofWidth = new Samples[Long.SIZE + 1];
    for (int other = 1; other <= Long.SIZE; other++) {
      ofWidth[other] = new Samples(other, ~seed);
    }
    for (int round = 0; round < rounds; round++) {
      Sample a = draw.apply(samples);
      Sample b = draw.apply(samples);
      forward(harness, a, b);
      for (BinaryOp op : BinaryOp.values()) {
        Value result = samples.around(op.apply(width, samples.pick(a), samples.pick(b)));
        harness.backward(op, result, a, b);
      }
      for (UnaryOp op : unaryOps(width)) {
        harness.forward(op, a);
        harness.backward(op, samples.around(op.apply(width, samples.pick(a))), a);
      }
      for (Conversion op : Conversion.values()) {
        int to = op == Conversion.TRUNCATE ? 1 + round % width : width + round % (65 - width);
        harness.forward(op, a, to);
        harness.backward(op, ofWidth[to].around(op.apply(width, to, samples.pick(a))), a);
      }
    }
  }

  private static void forward(Harness harness, Sample a, Sample b) {
    for (BinaryOp op : BinaryOp.values()) {
      harness.forward(op, a, b);
    }
    for (Comparison op : Comparison.values()) {
      harness.compare(op, a, b);
    }
    harness.lattice(a, b);
  }

  private static List<UnaryOp> unaryOps(int width) {
    return Arrays.stream(UnaryOp.values())
        .filter(op -> op != UnaryOp.REVERSE_BYTES || width % Byte.SIZE == 0)
        .toList();
  }
}
