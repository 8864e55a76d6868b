package io.github.bitfacts.checker.domain;

import static com.google.common.truth.Truth.assertThat;
import static io.github.bitfacts.checker.domain.BinaryOp.ADD;
import static io.github.bitfacts.checker.domain.BinaryOp.ADD_EXACT;
import static io.github.bitfacts.checker.domain.BinaryOp.AND;
import static io.github.bitfacts.checker.domain.BinaryOp.DIVIDE;
import static io.github.bitfacts.checker.domain.BinaryOp.FLOOR_MODULO;
import static io.github.bitfacts.checker.domain.BinaryOp.MULTIPLY;
import static io.github.bitfacts.checker.domain.BinaryOp.MULTIPLY_EXACT;
import static io.github.bitfacts.checker.domain.BinaryOp.OR;
import static io.github.bitfacts.checker.domain.BinaryOp.REMAINDER;
import static io.github.bitfacts.checker.domain.BinaryOp.REMAINDER_UNSIGNED;
import static io.github.bitfacts.checker.domain.BinaryOp.ROTATE_LEFT;
import static io.github.bitfacts.checker.domain.BinaryOp.SHIFT_LEFT;
import static io.github.bitfacts.checker.domain.BinaryOp.SHIFT_RIGHT;
import static io.github.bitfacts.checker.domain.BinaryOp.SHIFT_RIGHT_UNSIGNED;
import static io.github.bitfacts.checker.domain.BinaryOp.SUBTRACT;
import static io.github.bitfacts.checker.domain.BinaryOp.XOR;
import static io.github.bitfacts.checker.domain.Ints.ANY;
import static io.github.bitfacts.checker.domain.Ints.MAX;
import static io.github.bitfacts.checker.domain.Ints.MIN;
import static io.github.bitfacts.checker.domain.Ints.bits;
import static io.github.bitfacts.checker.domain.Ints.constant;
import static io.github.bitfacts.checker.domain.Ints.multiples;
import static io.github.bitfacts.checker.domain.Ints.range;

import org.junit.jupiter.api.Test;

/** What everyday expressions must give, on sets too large to enumerate. */
class IdiomsTest {
  @Test
  void congruencesPassThroughArithmetic() {
    assertThat(MULTIPLY.apply(range(0, 100), constant(12))).isEqualTo(multiples(12, 0, 1200));
    assertThat(MULTIPLY.apply(ANY, constant(12))).isEqualTo(multiples(4));
    assertThat(MULTIPLY_EXACT.apply(ANY, constant(12))).isEqualTo(multiples(12));
    assertThat(ADD.apply(multiples(6, 0, 600), multiples(9, -900, 900)))
        .isEqualTo(multiples(3, -900, 1500));
    assertThat(DIVIDE.apply(multiples(12), constant(4)).allMultiplesOf(3, false)).isTrue();
    assertThat(SHIFT_RIGHT.apply(multiples(12), constant(2)).allMultiplesOf(3, false)).isTrue();
    assertThat(SHIFT_RIGHT_UNSIGNED.apply(multiples(12), constant(2)).allMultiplesOf(3, false))
        .isFalse();
    assertThat(SHIFT_LEFT.apply(multiples(3, -900, 900), constant(2)))
        .isEqualTo(multiples(12, -3600, 3600));
    assertThat(UnaryOp.NEGATE.apply(multiples(7))).isEqualTo(multiples(7));
    assertThat(AND.apply(multiples(3, 0, 255), constant(0xFF))).isEqualTo(multiples(3, 0, 255));
    assertThat(MULTIPLY.apply(DIVIDE.apply(ANY, constant(8)), constant(8))).isEqualTo(multiples(8));
    assertThat(MULTIPLY.apply(DIVIDE.apply(ANY, constant(10)), constant(10)))
        .isEqualTo(multiples(10));
  }

  @Test
  void aPieceThatWrapsAlikeKeepsItsStride() {
    Value wrapped = ADD.apply(multiples(3, MAX - 3000, MAX), constant(1500));
    assertThat(wrapped.nonNegativePart().congruence(false)).isEqualTo(new Congruence(3, 0));
    assertThat(wrapped.allMultiplesOf(3, true)).isTrue();
    assertThat(wrapped.allMultiplesOf(3, false)).isFalse();
  }

  @Test
  void remainders() {
    assertThat(REMAINDER.apply(range(12, 14), constant(10))).isEqualTo(range(2, 4));
    assertThat(REMAINDER.apply(range(1200, 1400), constant(1000))).isEqualTo(range(200, 400));
    assertThat(REMAINDER.apply(ANY, constant(10))).isEqualTo(range(-9, 9));
    assertThat(REMAINDER.apply(multiples(15, 0, MAX), constant(60)))
        .isEqualTo(multiples(15, 0, 45));
    assertThat(FLOOR_MODULO.apply(ANY, range(1, MAX))).isEqualTo(range(0, MAX - 1));
    assertThat(FLOOR_MODULO.apply(ANY, constant(-7))).isEqualTo(range(-6, 0));
    assertThat(REMAINDER_UNSIGNED.apply(ANY, constant(10))).isEqualTo(range(0, 9));
    assertThat(DIVIDE.apply(ANY, constant(0)).isEmpty()).isTrue();
  }

  @Test
  void shiftsAndPatterns() {
    assertThat(SHIFT_LEFT.apply(constant(1), bits(~2, 1))).isEqualTo(constant(2).join(constant(8)));
    assertThat(SHIFT_LEFT.apply(constant(1), ANY)).isEqualTo(range(1, 1 << 30).join(constant(MIN)));
    assertThat(ROTATE_LEFT.apply(bits(~12, 2), constant(4))).isEqualTo(bits(~0xC0, 0x20));
    assertThat(ROTATE_LEFT.apply(bits(0xF000_000F, 5), constant(4))).isEqualTo(bits(0xFF, 0x50));
    assertThat(MULTIPLY.apply(bits(~0xF0F, 0), constant(0x10001)))
        .isEqualTo(bits(~0x0F0F_0F0F, 0).meet(multiples(0x10001)));
    assertThat(ADD.apply(bits(0xF, 6), bits(0xE, 2)).bits().mask()).isEqualTo(0xE);
    assertThat(UnaryOp.REVERSE_BYTES.apply(range(0, 0xFF_FFFF))).isEqualTo(multiples(256));
  }

  @Test
  void countsUseBoundsAndBits() {
    assertThat(UnaryOp.BIT_COUNT.apply(range(1, 254))).isEqualTo(range(1, 7));
    assertThat(UnaryOp.BIT_COUNT.apply(ANY)).isEqualTo(range(0, 32));
    assertThat(UnaryOp.LEADING_ZEROS.apply(range(1, 255))).isEqualTo(range(24, 31));
    assertThat(UnaryOp.TRAILING_ZEROS.apply(ANY.without(0))).isEqualTo(range(0, 31));
    assertThat(UnaryOp.BIT_COUNT.refine(constant(1), range(0, MAX))).isEqualTo(range(1, 1 << 30));
    assertThat(UnaryOp.TRAILING_ZEROS.refine(range(3, 32), ANY)).isEqualTo(multiples(8));
  }

  @Test
  void remainderTestsTeachCongruences() {
    assertThat(REMAINDER.refineLeft(constant(0), ANY, constant(60))).isEqualTo(multiples(60));
    assertThat(AND.refineLeft(constant(0), multiples(3), constant(3))).isEqualTo(multiples(12));
    assertThat(REMAINDER.refineLeft(constant(0), multiples(4), constant(3)))
        .isEqualTo(multiples(12));
    assertThat(REMAINDER.refineLeft(constant(0), multiples(5), constant(3)))
        .isEqualTo(multiples(15));
    assertThat(REMAINDER.refineLeft(constant(1), ANY, constant(2))).isEqualTo(bits(MIN | 1, 1));
    assertThat(REMAINDER.refineLeft(ANY.without(0), ANY, constant(2))).isEqualTo(bits(1, 1));
    assertThat(FLOOR_MODULO.refineLeft(constant(3), ANY, constant(7)).congruence(false))
        .isEqualTo(new Congruence(7, 3));
    assertThat(REMAINDER_UNSIGNED.refineLeft(constant(0), ANY, constant(3)))
        .isEqualTo(Value.multiples(32, 3, true));
    assertThat(REMAINDER.refineRight(ANY, ANY, range(0, 99))).isEqualTo(range(1, 99));
  }

  @Test
  void maskTestsTeachBitsAndBounds() {
    assertThat(OR.refineLeft(range(0, MAX), ANY, ANY)).isEqualTo(range(0, MAX));
    assertThat(OR.refineRight(range(0, 255), ANY, ANY)).isEqualTo(range(0, 255));
    assertThat(AND.refineLeft(constant(0), ANY, constant(~0x7F))).isEqualTo(range(0, 127));
    assertThat(AND.refineLeft(ANY.without(0), ANY, constant(4))).isEqualTo(bits(4, 4));
    assertThat(AND.refineLeft(ANY.without(0), range(0, 255), constant(0xF0)))
        .isEqualTo(range(16, 255));
    assertThat(AND.refineLeft(range(0, 200), range(-128, 127), constant(0xFF)))
        .isEqualTo(range(0, 127).join(range(-128, -56)));
    assertThat(XOR.refineLeft(range(MIN, MIN + 9), ANY, constant(MIN))).isEqualTo(range(0, 9));
  }

  @Test
  void otherTestsTeachTheirOperands() {
    assertThat(SHIFT_RIGHT_UNSIGNED.refineLeft(constant(0), ANY, constant(7)))
        .isEqualTo(range(0, 127));
    assertThat(SHIFT_RIGHT.refineLeft(constant(-2), ANY, constant(5))).isEqualTo(range(-64, -33));
    assertThat(SHIFT_LEFT.refineLeft(constant(0), ANY, constant(28))).isEqualTo(multiples(16));
    assertThat(SHIFT_LEFT.refineRight(range(0, 255), constant(1), range(0, 31)))
        .isEqualTo(range(0, 7));
    assertThat(SUBTRACT.refineLeft(range(0, 9), ANY, constant(10))).isEqualTo(range(10, 19));
    assertThat(SUBTRACT.refineLeft(range(MIN, 9), range(0, MAX), constant(10)))
        .isEqualTo(range(0, 19));
    assertThat(DIVIDE.refineLeft(range(MIN, 3), ANY, constant(8))).isEqualTo(range(MIN, 31));
    assertThat(MULTIPLY.refineLeft(range(0, 100), range(0, 9999), constant(3)))
        .isEqualTo(range(0, 33));
    assertThat(MULTIPLY.refineLeft(constant(21), ANY, constant(3))).isEqualTo(constant(7));
    assertThat(ADD_EXACT.refineLeft(ANY, ANY, constant(1))).isEqualTo(range(MIN, MAX - 1));
    assertThat(UnaryOp.ABS.refine(range(0, 9), ANY)).isEqualTo(range(-9, 9));
    assertThat(Conversion.TRUNCATE.refine(Value.constant(8, 3), ANY)).isEqualTo(bits(0xFF, 3));
    assertThat(Comparison.NOT_EQUAL.refineLeft(multiples(5, 0, 500), constant(0)))
        .isEqualTo(multiples(5, 5, 500));
  }
}
