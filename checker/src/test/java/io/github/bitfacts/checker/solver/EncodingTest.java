package io.github.bitfacts.checker.solver;

import static com.google.common.truth.Truth.assertWithMessage;

import io.github.bitfacts.checker.domain.BinaryOp;
import io.github.bitfacts.checker.domain.Comparison;
import io.github.bitfacts.checker.domain.ExactFloatOp;
import io.github.bitfacts.checker.domain.FloatCodes;
import io.github.bitfacts.checker.domain.UnaryOp;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.domain.Widths;
import io.github.bitfacts.checker.term.Term;
import io.github.bitfacts.checker.term.Terms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.LongBinaryOperator;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each operator's circuit gives what Java itself computes. */
class EncodingTest {
  private static final long[] EDGES = {
    0,
    1,
    -1,
    2,
    3,
    7,
    10,
    -10,
    31,
    32,
    33,
    63,
    64,
    255,
    Integer.MAX_VALUE,
    Integer.MIN_VALUE,
    0xFFFF_FFFFL,
    Long.MAX_VALUE,
    Long.MIN_VALUE
  };

  /** A term over two variables as a circuit, in which nothing has been simplified first. */
  private static final class Bench {
    final Terms terms = new Terms();
    final Term.Variable a;
    final Term.Variable b;
    boolean splitsOnShiftCounts;
    private final Gates gates = new Gates();
    private final BitBlaster blaster = new BitBlaster(gates, new Ranges());

    Bench(int width) {
      a = terms.variable(Value.any(width));
      b = terms.variable(Value.any(width));
      blaster.declare(a, a.range());
      blaster.declare(b, b.range());
    }

    /** Runs the circuit on 64 pairs at a time. */
    void check(Term term, List<long[]> pairs, LongBinaryOperator java) {
      for (Term part : Cone.of(List.of(term)).terms()) {
        if (!(part instanceof Term.Variable)) {
          blaster.define(part);
        }
      }
      int[] word = blaster.word(term).clone();
      if (splitsOnShiftCounts) {
        Arrays.setAll(word, bit -> Cases.split(gates, word[bit], blaster.shiftCountBits()));
      }
      int lemmas = blaster.constraints();
      for (int from = 0; from < pairs.size(); from += Long.SIZE) {
        List<long[]> batch = pairs.subList(from, Math.min(pairs.size(), from + Long.SIZE));
        long[] values = run(batch);
        assertWithMessage("lemmas").that(Simulation.read(values, lemmas)).isEqualTo(-1L);
        for (int lane = 0; lane < batch.size(); lane++) {
          long[] pair = batch.get(lane);
          long actual = read(values, word, lane);
          long expected = java.applyAsLong(pair[0], pair[1]);
          if (actual != expected) {
            assertWithMessage("%s bits: %s, %s", a.width(), pair[0], pair[1])
                .that(actual)
                .isEqualTo(expected);
          }
        }
      }
    }

    private long[] run(List<long[]> batch) {
      long[] values = new long[gates.count()];
      for (int lane = 0; lane < batch.size(); lane++) {
        for (int bit = 0; bit < a.width(); bit++) {
          values[Gates.gateOf(blaster.word(a)[bit])] |= (batch.get(lane)[0] >>> bit & 1) << lane;
          values[Gates.gateOf(blaster.word(b)[bit])] |= (batch.get(lane)[1] >>> bit & 1) << lane;
        }
      }
      for (int gate = 1; gate < values.length; gate++) {
        if (gates.kind(gate) != Gates.Kind.INPUT) {
          values[gate] = Simulation.output(gates, gate, values);
        }
      }
      return values;
    }

    private static long read(long[] values, int[] word, int lane) {
      long value = 0;
      for (int bit = 0; bit < word.length; bit++) {
        value |= (Simulation.read(values, word[bit]) >>> lane & 1) << bit;
      }
      return Widths.signExtend(word.length, value);
    }
  }

  /** All pairs of edge values and some random ones; at a small width, all pairs. */
  private static List<long[]> pairs(int width) {
    long[] values = width <= 5 ? LongStream.range(0, 1 << width).toArray() : EDGES;
    List<long[]> pairs = new ArrayList<>();
    for (long a : values) {
      for (long b : values) {
        pairs.add(new long[] {a, b});
      }
    }
    Random random = new Random(width);
    for (int i = 0; i < 600; i++) {
      pairs.add(new long[] {random.nextLong() >> random.nextInt(64), random.nextLong() >> i});
    }
    pairs.forEach(pair -> Arrays.setAll(pair, i -> Widths.signExtend(width, pair[i])));
    return pairs;
  }

  @ParameterizedTest
  @EnumSource(BinaryOp.class)
  void binary(BinaryOp op) {
    checkBinary(op, 32, (a, b) -> onInts(op, (int) a, (int) b));
    checkBinary(op, 64, (a, b) -> onLongs(op, a, b));
    for (int width : new int[] {1, 4, 5, 8, 16}) {
      checkBinary(op, width, (a, b) -> op.apply(width, a, b));
    }
  }

  /** A constant operand takes other paths through the multiplier, the divider and the shifter. */
  private static void checkBinary(BinaryOp op, int width, LongBinaryOperator java) {
    List<long[]> pairs = pairs(width);
    Bench bench = new Bench(width);
    bench.check(bench.terms.binary(op, bench.a, bench.b), pairs, java);
    for (long edge : new long[] {0, -1, 7, -10, 0x9E37_79B1L, Widths.minSigned(width)}) {
      long constant = Widths.signExtend(width, edge);
      Bench fixed = new Bench(width);
      fixed.check(
          fixed.terms.binary(op, fixed.a, fixed.terms.constant(width, constant)),
          pairs,
          (a, b) -> java.applyAsLong(a, constant));
    }
  }

  @ParameterizedTest
  @EnumSource(UnaryOp.class)
  void unary(UnaryOp op) {
    Bench ints = new Bench(32);
    ints.check(ints.terms.unary(op, ints.a), pairs(32), (a, b) -> onInt(op, (int) a));
    Bench longs = new Bench(64);
    longs.check(longs.terms.unary(op, longs.a), pairs(64), (a, b) -> onLong(op, a));
  }

  @ParameterizedTest
  @EnumSource(Comparison.class)
  void comparison(Comparison op) {
    for (int width : new int[] {1, 4, 32, 64}) {
      Bench bench = new Bench(width);
      bench.check(
          bench.terms.compare(op, bench.a, bench.b),
          pairs(width),
          (a, b) -> test(op, a, b) ? -1 : 0);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"LESS", "LESS_OR_EQUAL"})
  void comparisonOfFloats(ExactFloatOp op) {
    for (int width : new int[] {32, 64}) {
      long infinity = FloatCodes.infinity(width);
      long[] codes = {0, 1, infinity - 1, infinity, infinity + 1, FloatCodes.NAN};
      List<long[]> pairs = pairs(width);
      for (long a : codes) {
        for (long b : codes) {
          pairs.add(new long[] {a, b});
          pairs.add(new long[] {a, FloatCodes.negated(b)});
          pairs.add(new long[] {FloatCodes.negated(a), b});
          pairs.add(new long[] {FloatCodes.negated(a), FloatCodes.negated(b)});
        }
      }
      Bench bench = new Bench(width);
      Term test = bench.terms.floating(op, bench.a, bench.b, 1);
      bench.check(test, pairs, (a, b) -> op.apply(width, 1, a, b));
    }
  }

  @Test
  void splittingOnShiftCountsKeepsEachBit() {
    for (BinaryOp op : List.of(BinaryOp.SHIFT_LEFT, BinaryOp.SHIFT_RIGHT, BinaryOp.ROTATE_LEFT)) {
      Bench bench = new Bench(16);
      Term count = bench.terms.binary(BinaryOp.ADD, bench.b, bench.terms.constant(16, 3));
      Term sum = bench.terms.binary(BinaryOp.ADD, bench.terms.binary(op, bench.a, count), bench.b);
      bench.splitsOnShiftCounts = true;
      bench.check(sum, pairs(16), (a, b) -> (short) (op.apply(16, a, b + 3) + b));
    }
  }

  @Test
  void castsAndChoices() {
    Bench bench = new Bench(64);
    Terms terms = bench.terms;
    Term low = terms.resize(bench.a, 16, false);
    bench.check(terms.resize(bench.a, 8, false), pairs(64), (a, b) -> (byte) a);
    bench.check(terms.resize(low, 32, false), pairs(64), (a, b) -> (short) a);
    bench.check(terms.resize(low, 64, true), pairs(64), (a, b) -> (char) a);
    Term odd = terms.resize(bench.b, 1, false);
    bench.check(terms.select(odd, bench.a, bench.b), pairs(64), (a, b) -> b % 2 != 0 ? a : b);
  }

  private static int onInts(BinaryOp op, int a, int b) {
    return switch (op) {
      case ADD, ADD_EXACT -> a + b;
      case SUBTRACT, SUBTRACT_EXACT -> a - b;
      case MULTIPLY, MULTIPLY_EXACT -> a * b;
      case DIVIDE -> b == 0 ? 0 : a / b;
      case REMAINDER -> b == 0 ? a : a % b;
      case DIVIDE_UNSIGNED -> b == 0 ? 0 : Integer.divideUnsigned(a, b);
      case REMAINDER_UNSIGNED -> b == 0 ? a : Integer.remainderUnsigned(a, b);
      case FLOOR_DIVIDE -> b == 0 ? 0 : Math.floorDiv(a, b);
      case FLOOR_MODULO -> b == 0 ? a : Math.floorMod(a, b);
      case SHIFT_LEFT -> a << b;
      case SHIFT_RIGHT -> a >> b;
      case SHIFT_RIGHT_UNSIGNED -> a >>> b;
      case ROTATE_LEFT -> Integer.rotateLeft(a, b);
      case AND, OR, XOR, MIN, MAX -> (int) onLongs(op, a, b);
    };
  }

  private static long onLongs(BinaryOp op, long x, long y) {
    return switch (op) {
      case ADD, ADD_EXACT -> x + y;
      case SUBTRACT, SUBTRACT_EXACT -> x - y;
      case MULTIPLY, MULTIPLY_EXACT -> x * y;
      case DIVIDE -> y == 0 ? 0 : x / y;
      case REMAINDER -> y == 0 ? x : x % y;
      case DIVIDE_UNSIGNED -> y == 0 ? 0 : Long.divideUnsigned(x, y);
      case REMAINDER_UNSIGNED -> y == 0 ? x : Long.remainderUnsigned(x, y);
      case FLOOR_DIVIDE -> y == 0 ? 0 : Math.floorDiv(x, y);
      case FLOOR_MODULO -> y == 0 ? x : Math.floorMod(x, y);
      case AND -> x & y;
      case OR -> x | y;
      case XOR -> x ^ y;
      case SHIFT_LEFT -> x << y;
      case SHIFT_RIGHT -> x >> y;
      case SHIFT_RIGHT_UNSIGNED -> x >>> y;
      case ROTATE_LEFT -> Long.rotateLeft(x, (int) y);
      case MIN -> Math.min(x, y);
      case MAX -> Math.max(x, y);
    };
  }

  private static int onInt(UnaryOp op, int a) {
    return switch (op) {
      case NEGATE -> -a;
      case NOT -> ~a;
      case ABS -> Math.abs(a);
      case BIT_COUNT -> Integer.bitCount(a);
      case LEADING_ZEROS -> Integer.numberOfLeadingZeros(a);
      case TRAILING_ZEROS -> Integer.numberOfTrailingZeros(a);
      case REVERSE -> Integer.reverse(a);
      case REVERSE_BYTES -> Integer.reverseBytes(a);
      case HIGHEST_ONE_BIT -> Integer.highestOneBit(a);
      case LOWEST_ONE_BIT -> Integer.lowestOneBit(a);
    };
  }

  private static long onLong(UnaryOp op, long x) {
    return switch (op) {
      case NEGATE -> -x;
      case NOT -> ~x;
      case ABS -> Math.abs(x);
      case BIT_COUNT -> Long.bitCount(x);
      case LEADING_ZEROS -> Long.numberOfLeadingZeros(x);
      case TRAILING_ZEROS -> Long.numberOfTrailingZeros(x);
      case REVERSE -> Long.reverse(x);
      case REVERSE_BYTES -> Long.reverseBytes(x);
      case HIGHEST_ONE_BIT -> Long.highestOneBit(x);
      case LOWEST_ONE_BIT -> Long.lowestOneBit(x);
    };
  }

  private static boolean test(Comparison op, long a, long b) {
    return switch (op) {
      case EQUAL -> a == b;
      case NOT_EQUAL -> a != b;
      case LESS -> a < b;
      case LESS_OR_EQUAL -> a <= b;
      case GREATER -> a > b;
      case GREATER_OR_EQUAL -> a >= b;
      case LESS_UNSIGNED -> Long.compareUnsigned(a, b) < 0;
      case LESS_OR_EQUAL_UNSIGNED -> Long.compareUnsigned(a, b) <= 0;
      case GREATER_UNSIGNED -> Long.compareUnsigned(a, b) > 0;
      case GREATER_OR_EQUAL_UNSIGNED -> Long.compareUnsigned(a, b) >= 0;
    };
  }
}
