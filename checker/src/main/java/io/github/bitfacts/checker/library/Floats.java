package io.github.bitfacts.checker.library;

import io.github.bitfacts.checker.domain.BitWidth;
import io.github.bitfacts.checker.domain.Comparison;
import io.github.bitfacts.checker.domain.Estimate;
import io.github.bitfacts.checker.domain.ExactFloatOp;
import io.github.bitfacts.checker.domain.FloatCodes;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.term.FloatType;
import io.github.bitfacts.checker.term.IntType;
import java.util.Locale;

/** The methods that take or give floating point: of Math, the boxes and the random numbers. */
final class Floats {
  static final String ROWS =
      """
      java.lang.Math java.lang.StrictMath
        abs signum round(float|double)
        min max(float,float|double,double)
        clamp(float,float,float|double,double,double)
        sqrt floor ceil rint(double)
        sin cos asin acos atan tanh exp log log10 log1p cbrt(double)
        atan2 pow hypot(double,double)
        random()
      java.lang.Float java.lang.Double
        byteValue shortValue intValue longValue()
        valueOf isFinite(float|double)
        isNaN isInfinite(|float|double)
        min max sum(float,float|double,double)
      java.lang.Byte java.lang.Short java.lang.Integer java.lang.Long java.lang.Float java.lang.Double
        floatValue doubleValue()
      java.util.Random
        nextFloat nextDouble nextGaussian()
      java.util.random.RandomGenerator
        nextFloat(|float|float,float)
        nextDouble(|double|double,double)
        nextGaussian()
      java.util.SplittableRandom java.util.concurrent.ThreadLocalRandom
        nextDouble(|double|double,double)
      """;

  private Floats() {}

  static Symbolic result(String name, Call call) {
    return switch (name) {
      case "random", "nextDouble" -> random(call, FloatType.DOUBLE);
      case "nextFloat" -> random(call, FloatType.FLOAT);
      case "nextGaussian" -> call.anyOf(between(Double.SIZE, -Double.MAX_VALUE, Double.MAX_VALUE));
      default -> ofNumber(name, call, call.arity() == 0 ? call.receiver() : call.argument(0));
    };
  }

  private static Symbolic ofNumber(String name, Call call, Symbolic x) {
    return switch (name) {
      case "valueOf" -> x;
      case "byteValue" -> x.castTo(IntType.BYTE);
      case "shortValue" -> x.castTo(IntType.SHORT);
      case "intValue" -> x.castTo(IntType.INT);
      case "longValue" -> x.castTo(IntType.LONG);
      case "floatValue" -> x.castTo(FloatType.FLOAT);
      case "doubleValue" -> x.castTo(FloatType.DOUBLE);
      case "isNaN" -> x.compareFloats(Comparison.NOT_EQUAL, x);
      case "isFinite" -> compareToInfinity(x, Comparison.LESS);
      case "isInfinite" -> compareToInfinity(x, Comparison.GREATER_OR_EQUAL);
      case "abs" -> x.apply(ExactFloatOp.ABS, x);
      case "signum" -> x.apply(ExactFloatOp.SIGNUM, x);
      case "round" -> x.apply(ExactFloatOp.ROUND, x);
      case "sqrt" -> x.apply(ExactFloatOp.SQRT, x);
      case "floor" -> x.apply(ExactFloatOp.FLOOR, x);
      case "ceil" -> x.apply(ExactFloatOp.CEIL, x);
      case "rint" -> x.apply(ExactFloatOp.RINT, x);
      case "min" -> x.apply(ExactFloatOp.MIN, call.argument(1));
      case "max" -> x.apply(ExactFloatOp.MAX, call.argument(1));
      case "sum" -> x.apply(ExactFloatOp.ADD, call.argument(1));
      case "clamp" -> clamp(call, x, call.argument(1), call.argument(2));
      default -> estimate(call, Estimate.valueOf(name.toUpperCase(Locale.ROOT)), x);
    };
  }

  private static Symbolic compareToInfinity(Symbolic x, Comparison relation) {
    Symbolic infinity = x.floatConstant(Double.POSITIVE_INFINITY);
    return x.apply(ExactFloatOp.ABS, x).compareFloats(relation, infinity);
  }

  private static Symbolic clamp(Call call, Symbolic x, Symbolic min, Symbolic max) {
    call.assume(min.compareFloats(Comparison.LESS_OR_EQUAL, max));
    // It refuses +0 to -0 too, which only their codes tell apart.
    call.assume(min.isNot(0).or(max.isNot(FloatCodes.NEGATIVE_ZERO)));
    return x.apply(ExactFloatOp.MAX, min).apply(ExactFloatOp.MIN, max);
  }

  /** Any number between two limits. No example can choose which, and each call has its own. */
  private static Symbolic estimate(Call call, Estimate function, Symbolic x) {
    Symbolic y = call.argument(call.arity() - 1);
    double infinity = Double.POSITIVE_INFINITY;
    return new Symbolic(x.terms(), call.hidden(between(Double.SIZE, -infinity, infinity)))
        .apply(ExactFloatOp.MAX, x.apply(function.least(), y))
        .apply(ExactFloatOp.MIN, x.apply(function.greatest(), y));
  }

  private static Symbolic random(Call call, FloatType type) {
    int width = type.width();
    if (call.arity() == 0) {
      return call.anyOf(FloatCodes.numbers(width, 0, FloatCodes.encode(width, 1) - 1));
    }
    Symbolic bound = call.argument(call.arity() - 1);
    Symbolic origin = call.arity() == 1 ? bound.floatConstant(0) : call.argument(0);
    Symbolic drawn = call.any(width);
    // JDK 17 steps the wrong way from a bound that is not positive, and gives more, or NaN.
    Symbolic exempt = bound.compareFloats(Comparison.LESS_OR_EQUAL, bound.floatConstant(0));
    Symbolic within =
        drawn
            .compareFloats(Comparison.GREATER_OR_EQUAL, origin)
            .and(drawn.compareFloats(Comparison.LESS, bound));
    call.assume(call.arity() == 1 ? within : exempt.or(within));
    return drawn;
  }

  private static Value between(@BitWidth int width, double from, double to) {
    return FloatCodes.numbers(width, FloatCodes.encode(width, from), FloatCodes.encode(width, to));
  }
}
