package io.github.bitfacts.checker.lint;

import static com.google.common.truth.Truth.assertWithMessage;

import com.sun.source.tree.Tree.Kind;
import io.github.bitfacts.checker.domain.BinaryOp;
import io.github.bitfacts.checker.domain.Widths;
import io.github.bitfacts.checker.term.IntType;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** An estimate holds every value that its expression can have. */
class EstimateTest {
  private static final Map<Kind, BinaryOp> OPERATORS =
      new TreeMap<>(
          Map.of(
              Kind.AND, BinaryOp.AND,
              Kind.OR, BinaryOp.OR,
              Kind.XOR, BinaryOp.XOR,
              Kind.PLUS, BinaryOp.ADD,
              Kind.MINUS, BinaryOp.SUBTRACT,
              Kind.MULTIPLY, BinaryOp.MULTIPLY,
              Kind.LEFT_SHIFT, BinaryOp.SHIFT_LEFT,
              Kind.RIGHT_SHIFT, BinaryOp.SHIFT_RIGHT,
              Kind.UNSIGNED_RIGHT_SHIFT, BinaryOp.SHIFT_RIGHT_UNSIGNED));

  private record Sample(Estimate estimate, long value) {}

  private final Random random = new Random(6);

  @Test
  void holdsTheValueOfARandomExpression() {
    for (int i = 0; i < 20_000; i++) {
      expression(i % 2 == 0 ? IntType.INT : IntType.LONG, 3);
    }
  }

  @Test
  void decidesOnlyWhatIsSo() {
    for (int i = 0; i < 10_000; i++) {
      Sample a = expression(IntType.INT, 1);
      Sample b = expression(IntType.INT, 1);
      Map.of(
              Kind.LESS_THAN,
              a.value < b.value,
              Kind.LESS_THAN_EQUAL,
              a.value <= b.value,
              Kind.GREATER_THAN,
              a.value > b.value,
              Kind.GREATER_THAN_EQUAL,
              a.value >= b.value,
              Kind.EQUAL_TO,
              a.value == b.value,
              Kind.NOT_EQUAL_TO,
              a.value != b.value)
          .forEach(
              (relation, truth) ->
                  assertWithMessage("%s %s %s", a, relation, b)
                      .that(a.estimate.compare(relation, b.estimate))
                      .isNotEqualTo(!truth));
    }
  }

  private Sample expression(IntType type, int depth) {
    if (depth == 0) {
      long one = number(type);
      long other = random.nextBoolean() ? one : number(type);
      return checked(Estimate.range(Math.min(one, other), Math.max(one, other)), one);
    }
    Sample left = expression(type, depth - 1);
    if (random.nextInt(5) == 0) {
      IntType target =
          List.of(IntType.BYTE, IntType.SHORT, IntType.CHAR, IntType.INT).get(random.nextInt(4));
      long cast =
          target.isUnsigned() ? (char) left.value : Widths.signExtend(target.width(), left.value);
      return checked(left.estimate.castTo(target), cast);
    }
    Sample right = expression(type, random.nextInt(depth));
    Kind operator = List.copyOf(OPERATORS.keySet()).get(random.nextInt(OPERATORS.size()));
    return checked(
        left.estimate.apply(operator, right.estimate, type),
        OPERATORS
            .getOrDefault(operator, BinaryOp.AND)
            .apply(type.width(), left.value, right.value));
  }

  private long number(IntType type) {
    long bits =
        random.nextBoolean() ? random.nextLong() >> random.nextInt(64) : 1L << random.nextInt(64);
    return Widths.signExtend(type.width(), bits - random.nextInt(2));
  }

  private static Sample checked(Estimate estimate, long value) {
    boolean fitsBits = (value & ~estimate.ones) == 0 && (~value & ~estimate.zeros) == 0;
    assertWithMessage("%s holds %s", estimate, value)
        .that(estimate.min <= value && value <= estimate.max && fitsBits)
        .isTrue();
    return new Sample(estimate, value);
  }
}
