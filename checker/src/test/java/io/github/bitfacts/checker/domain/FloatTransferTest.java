package io.github.bitfacts.checker.domain;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.common.truth.StandardSubjectBuilder;
import io.github.bitfacts.checker.testing.FloatSamples;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.LongBinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds each operation on floating point, and its transfer function, against the JVM. */
class FloatTransferTest {
  private static final int TRIALS = 400;
  private static final int MEMBERS = 12;

  /** An operation at its widths, and what Java makes of operands given as codes. */
  private record Case(FloatOp op, int operandWidth, int width, LongBinaryOperator java) {}

  private interface FloatOperator {
    float apply(float a, float b);
  }

  private static Case doubles(FloatOp op, DoubleBinaryOperator java) {
    return new Case(op, 64, 64, (a, b) -> code(java.applyAsDouble(asDouble(a), asDouble(b))));
  }

  private static Case floats(FloatOp op, FloatOperator java) {
    return new Case(op, 32, 32, (a, b) -> code(java.apply(asFloat(a), asFloat(b))));
  }

  private static List<Case> exactCases() {
    return List.of(
        doubles(ExactFloatOp.ADD, (a, b) -> a + b),
        floats(ExactFloatOp.ADD, (a, b) -> a + b),
        doubles(ExactFloatOp.SUBTRACT, (a, b) -> a - b),
        floats(ExactFloatOp.SUBTRACT, (a, b) -> a - b),
        doubles(ExactFloatOp.MULTIPLY, (a, b) -> a * b),
        floats(ExactFloatOp.MULTIPLY, (a, b) -> a * b),
        doubles(ExactFloatOp.DIVIDE, (a, b) -> a / b),
        floats(ExactFloatOp.DIVIDE, (a, b) -> a / b),
        doubles(ExactFloatOp.REMAINDER, (a, b) -> a % b),
        floats(ExactFloatOp.REMAINDER, (a, b) -> a % b),
        doubles(ExactFloatOp.MIN, Math::min),
        floats(ExactFloatOp.MIN, Math::min),
        doubles(ExactFloatOp.MAX, Math::max),
        floats(ExactFloatOp.MAX, Math::max),
        doubles(ExactFloatOp.NEGATE, (a, b) -> -a),
        floats(ExactFloatOp.NEGATE, (a, b) -> -a),
        doubles(ExactFloatOp.ABS, (a, b) -> Math.abs(a)),
        floats(ExactFloatOp.ABS, (a, b) -> Math.abs(a)),
        doubles(ExactFloatOp.SIGNUM, (a, b) -> Math.signum(a)),
        floats(ExactFloatOp.SIGNUM, (a, b) -> Math.signum(a)),
        doubles(ExactFloatOp.FRACTION, (a, b) -> a - Math.floor(a)),
        floats(ExactFloatOp.FRACTION, (a, b) -> a - (float) Math.floor(a)),
        doubles(ExactFloatOp.SQRT, (a, b) -> Math.sqrt(a)),
        doubles(ExactFloatOp.FLOOR, (a, b) -> Math.floor(a)),
        doubles(ExactFloatOp.CEIL, (a, b) -> Math.ceil(a)),
        doubles(ExactFloatOp.RINT, (a, b) -> Math.rint(a)),
        new Case(ExactFloatOp.LESS, 64, 1, (a, b) -> asDouble(a) < asDouble(b) ? -1 : 0),
        new Case(ExactFloatOp.LESS, 32, 1, (a, b) -> asFloat(a) < asFloat(b) ? -1 : 0),
        new Case(ExactFloatOp.LESS_OR_EQUAL, 64, 1, (a, b) -> asDouble(a) <= asDouble(b) ? -1 : 0),
        new Case(ExactFloatOp.LESS_OR_EQUAL, 32, 1, (a, b) -> asFloat(a) <= asFloat(b) ? -1 : 0),
        new Case(ExactFloatOp.ROUND, 64, 64, (a, b) -> Math.round(asDouble(a))),
        new Case(ExactFloatOp.ROUND, 32, 32, (a, b) -> Math.round(asFloat(a))),
        new Case(ExactFloatOp.RESIZE, 64, 32, (a, b) -> code((float) asDouble(a))),
        new Case(ExactFloatOp.RESIZE, 32, 64, (a, b) -> code((double) asFloat(a))),
        new Case(ExactFloatOp.TO_INTEGER, 64, 64, (a, b) -> (long) asDouble(a)),
        new Case(ExactFloatOp.TO_INTEGER, 64, 32, (a, b) -> (int) asDouble(a)),
        new Case(ExactFloatOp.TO_INTEGER, 32, 64, (a, b) -> (long) asFloat(a)),
        new Case(ExactFloatOp.TO_INTEGER, 32, 32, (a, b) -> (int) asFloat(a)),
        new Case(ExactFloatOp.FROM_INTEGER, 64, 64, (a, b) -> code((double) a)),
        new Case(ExactFloatOp.FROM_INTEGER, 64, 32, (a, b) -> code((float) a)),
        new Case(ExactFloatOp.FROM_INTEGER, 32, 64, (a, b) -> code((double) (int) a)),
        new Case(ExactFloatOp.FROM_INTEGER, 32, 32, (a, b) -> code((float) (int) a)));
  }

  @Test
  void everyExactOperationHasACase() {
    assertThat(exactCases().stream().map(Case::op).distinct().toList())
        .containsExactlyElementsIn(ExactFloatOp.values());
  }

  @TestFactory
  Stream<DynamicTest> exactOperationsAgreeWithTheJvm() {
    return exactCases().stream()
        .map(
            one ->
                dynamicTest(one.op + " " + one.operandWidth + " " + one.width, () -> check(one)));
  }

  @ParameterizedTest
  @EnumSource
  void anEstimateLiesWithinItsLimits(Estimate function) throws ReflectiveOperationException {
    boolean isUnary = function.least().isUnary();
    Class<?>[] types = new Class<?>[isUnary ? 1 : 2];
    Arrays.fill(types, double.class);
    Method math = Math.class.getMethod(function.name().toLowerCase(Locale.ROOT), types);
    Random random = new Random(1);
    for (int trial = 0; trial < 20 * TRIALS; trial++) {
      double a = FloatSamples.next(random);
      double b = isUnary ? a : FloatSamples.next(random);
      double actual = (double) (isUnary ? math.invoke(null, a) : math.invoke(null, a, b));
      long least = function.least().apply(64, 64, code(a), code(b));
      long greatest = function.greatest().apply(64, 64, code(a), code(b));
      assertWithMessage("%s(%s, %s) is %s", function, a, b, actual)
          .that(
              Double.isNaN(actual)
                  ? least == FloatCodes.NAN && greatest == FloatCodes.NAN
                  : FloatCodes.numbers(64, least, greatest).contains(code(actual)))
          .isTrue();
    }
    for (FloatOp limit : List.of(function.least(), function.greatest())) {
      check(new Case(limit, 64, 64, (a, b) -> limit.apply(64, 64, a, b)));
    }
  }

  @Test
  void aLongBecomesAFloatInOneRounding() {
    long halfwayAsADouble = (1L << 60) + (1L << 36) + 1;
    assertThat(asFloat(ExactFloatOp.FROM_INTEGER.apply(64, 32, halfwayAsADouble, 0)))
        .isEqualTo(0x1.000002p60f);
  }

  @Test
  void codesKeepTheOrderOfNumbers() {
    double infinity = Double.POSITIVE_INFINITY;
    List<Double> numbers =
        List.of(-infinity, -1.5, -0x1p-149, -0.0, Double.NaN, 0.0, 0x1p-149, 1.5, infinity);
    for (int width : new int[] {32, 64}) {
      List<Long> codes = numbers.stream().map(x -> FloatCodes.encode(width, x)).toList();
      assertThat(codes).isInStrictOrder();
      assertThat(codes.stream().map(x -> FloatCodes.decode(width, x)).toList()).isEqualTo(numbers);
      assertThat(FloatCodes.decode(width, Widths.maxSigned(width))).isPositiveInfinity();
      assertThat(FloatCodes.decode(width, Widths.minSigned(width))).isNegativeInfinity();
    }
  }

  @Test
  void aFalseComparisonKeepsNaNApartFromTheBounds() {
    FloatTransfer less = new FloatTransfer(ExactFloatOp.LESS, 64, 1, false);
    Value one = Value.constant(64, code(1.0));
    Value notLess = less.refineLeft(Value.FALSE, Value.any(64), one);
    assertThat(notLess.negativePart()).isEqualTo(Value.constant(64, FloatCodes.NAN));
    assertThat(asDouble(notLess.nonNegativePart().signedMin())).isEqualTo(1.0);
    Value isLess = less.refineLeft(Value.TRUE, Value.any(64), one);
    assertThat(isLess.contains(FloatCodes.NAN)).isFalse();
    assertThat(asDouble(isLess.signedMax())).isEqualTo(Math.nextDown(1.0));
  }

  /** Forward, no result is missed. Backward, no operand that gives a wanted result is lost. */
  private static void check(Case one) {
    Random random = new Random(2);
    for (int trial = 0; trial < TRIALS; trial++) {
      boolean isSame = one.op.isUnary() || trial % 5 == 0;
      FloatTransfer transfer = new FloatTransfer(one.op, one.operandWidth, one.width, isSame);
      Value left = set(one, random);
      Value right = isSame ? left : set(one, random);
      Value results = transfer.apply(left, right);
      Value wanted = null;
      for (int member = 0; member < MEMBERS; member++) {
        long a = member(one, left, random);
        long b = isSame ? a : member(one, right, random);
        long actual = one.java.applyAsLong(a, b);
        StandardSubjectBuilder call = assertWithMessage("%s in %s, %s in %s", a, left, b, right);
        call.that(one.op.apply(one.operandWidth, one.width, a, b)).isEqualTo(actual);
        call.that(results.contains(actual)).isTrue();
        if (member < 2) {
          Value result = Value.constant(one.width, actual);
          wanted = wanted == null ? result : wanted.join(result);
          call.that(transfer.refineLeft(wanted, left, right).contains(a)).isTrue();
          call.that(transfer.refineRight(wanted, left, right).contains(b)).isTrue();
        }
      }
    }
  }

  /** One number or a range, now and then with a stray member. */
  private static Value set(Case one, Random random) {
    long a = sample(one, random);
    long b = random.nextInt(4) == 0 ? a : sample(one, random);
    Value set = Value.signedRange(one.operandWidth, Math.min(a, b), Math.max(a, b));
    return switch (random.nextInt(12)) {
      case 0 -> Value.any(one.operandWidth);
      case 1, 2 -> set.join(Value.constant(one.operandWidth, sample(one, random)));
      case 3, 4, 5, 6 -> set.isConstant() ? set : set.without(FloatCodes.NAN);
      default -> set;
    };
  }

  private static long member(Case one, Value set, Random random) {
    Value part = random.nextBoolean() ? set.negativePart() : set.nonNegativePart();
    part = part.isEmpty() ? set : part;
    long min = part.signedMin();
    long max = part.signedMax();
    while (true) {
      long offset = (long) (random.nextDouble() * (max - min));
      long member =
          switch (random.nextInt(8)) {
            case 0 -> min + random.nextInt(3);
            case 1 -> max - random.nextInt(3);
            case 2 -> min + offset;
            case 3 -> max - (offset >> random.nextInt(12));
            default -> sample(one, random);
          };
      if (min <= member && member <= max && part.contains(member)) {
        return member;
      }
    }
  }

  private static long sample(Case one, Random random) {
    double number = FloatSamples.next(random);
    if (one.op.takesFloats()) {
      return FloatCodes.encode(one.operandWidth, number);
    }
    long near = one.operandWidth == 32 ? (int) number : (long) number;
    return Widths.signExtend(one.operandWidth, near + random.nextInt(3) - 1);
  }

  private static long code(double number) {
    return FloatCodes.encode(64, number);
  }

  private static long code(float number) {
    return FloatCodes.encode(32, number);
  }

  private static double asDouble(long code) {
    return FloatCodes.decode(64, code);
  }

  private static float asFloat(long code) {
    return (float) FloatCodes.decode(32, code);
  }
}
