package io.github.bitfacts.checker.domain;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.function.LongBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The operations on single values, on which every other test rests, against Java's own. */
class ConcreteTest {
  @ParameterizedTest
  @EnumSource
  void binary(BinaryOp op) {
    Samples ints = new Samples(32, 1);
    Samples longs = new Samples(64, 1);
    for (int round = 0; round < 5000; round++) {
      check(op, 32, ints.edge(), ints.edge(), (a, b) -> onInts(op, (int) a, (int) b));
      check(op, 64, longs.edge(), longs.edge(), (a, b) -> onLongs(op, a, b));
    }
  }

  private static void check(BinaryOp op, int width, long a, long b, LongBinaryOperator java) {
    Long expected;
    try {
      expected = java.applyAsLong(a, b);
    } catch (ArithmeticException undefined) {
      expected = null;
    }
    Long actual = op.isDefined(width, a, b) ? op.apply(width, a, b) : null;
    assertWithMessage("%s %s %s", a, op, b).that(actual).isEqualTo(expected);
  }

  private static int onInts(BinaryOp op, int a, int b) {
    return switch (op) {
      case DIVIDE_UNSIGNED -> Integer.divideUnsigned(a, b);
      case REMAINDER_UNSIGNED -> Integer.remainderUnsigned(a, b);
      case ADD_EXACT, SUBTRACT_EXACT, MULTIPLY_EXACT -> Math.toIntExact(onLongs(op, a, b));
      case SHIFT_LEFT -> a << b;
      case SHIFT_RIGHT -> a >> b;
      case SHIFT_RIGHT_UNSIGNED -> a >>> b;
      case ROTATE_LEFT -> Integer.rotateLeft(a, b);
      default -> (int) onLongs(op, a, b);
    };
  }

  private static long onLongs(BinaryOp op, long a, long b) {
    return switch (op) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case REMAINDER -> a % b;
      case DIVIDE_UNSIGNED -> Long.divideUnsigned(a, b);
      case REMAINDER_UNSIGNED -> Long.remainderUnsigned(a, b);
      case FLOOR_DIVIDE -> Math.floorDiv(a, b);
      case FLOOR_MODULO -> Math.floorMod(a, b);
      case ADD_EXACT -> Math.addExact(a, b);
      case SUBTRACT_EXACT -> Math.subtractExact(a, b);
      case MULTIPLY_EXACT -> Math.multiplyExact(a, b);
      case AND -> a & b;
      case OR -> a | b;
      case XOR -> a ^ b;
      case SHIFT_LEFT -> a << b;
      case SHIFT_RIGHT -> a >> b;
      case SHIFT_RIGHT_UNSIGNED -> a >>> b;
      case ROTATE_LEFT -> Long.rotateLeft(a, (int) b);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
    };
  }

  @ParameterizedTest
  @EnumSource
  void unary(UnaryOp op) {
    Samples samples = new Samples(64, 2);
    for (int round = 0; round < 2000; round++) {
      long a = samples.edge();
      int i = (int) a;
      long[] java =
          switch (op) {
            case NEGATE -> new long[] {-i, -a};
            case NOT -> new long[] {~i, ~a};
            case ABS -> new long[] {Math.abs(i), Math.abs(a)};
            case BIT_COUNT -> new long[] {Integer.bitCount(i), Long.bitCount(a)};
            case LEADING_ZEROS ->
                new long[] {Integer.numberOfLeadingZeros(i), Long.numberOfLeadingZeros(a)};
            case TRAILING_ZEROS ->
                new long[] {Integer.numberOfTrailingZeros(i), Long.numberOfTrailingZeros(a)};
            case REVERSE -> new long[] {Integer.reverse(i), Long.reverse(a)};
            case REVERSE_BYTES -> new long[] {Integer.reverseBytes(i), Long.reverseBytes(a)};
            case HIGHEST_ONE_BIT -> new long[] {Integer.highestOneBit(i), Long.highestOneBit(a)};
            case LOWEST_ONE_BIT -> new long[] {Integer.lowestOneBit(i), Long.lowestOneBit(a)};
          };
      assertThat(new long[] {op.apply(32, i), op.apply(64, a)}).isEqualTo(java);
    }
  }

  @ParameterizedTest
  @EnumSource
  void comparison(Comparison op) {
    for (int a : new int[] {Integer.MIN_VALUE, -1, 0, 1, Integer.MAX_VALUE}) {
      for (int b : new int[] {Integer.MIN_VALUE, -1, 0, 1, Integer.MAX_VALUE}) {
        String name = op.name();
        int order =
            name.endsWith("UNSIGNED") ? Integer.compareUnsigned(a, b) : Integer.compare(a, b);
        boolean holds =
            op == Comparison.NOT_EQUAL
                ? order != 0
                : name.contains(order == 0 ? "EQUAL" : order < 0 ? "LESS" : "GREATER");
        assertThat(op.test(32, a, b)).isEqualTo(holds);
        assertThat(op.negated().test(32, a, b)).isEqualTo(!holds);
        assertThat(op.swapped().test(32, b, a)).isEqualTo(holds);
      }
    }
  }

  @Test
  void conversions() {
    assertThat(Conversion.SIGN_EXTEND.apply(8, 32, -56)).isEqualTo(-56);
    assertThat(Conversion.ZERO_EXTEND.apply(8, 32, -56)).isEqualTo(200);
    assertThat(Conversion.TRUNCATE.apply(32, 8, 456)).isEqualTo(-56);
  }

  @Test
  void undefinedPairsStillHaveAResult() {
    assertThat(BinaryOp.FLOOR_DIVIDE.apply(32, 7, 0)).isEqualTo(0);
    assertThat(BinaryOp.REMAINDER_UNSIGNED.apply(32, -7, 0)).isEqualTo(-7);
    assertThat(BinaryOp.ADD_EXACT.apply(8, 127, 1)).isEqualTo(-128);
  }
}
