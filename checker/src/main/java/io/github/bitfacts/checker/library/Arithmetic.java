package io.github.bitfacts.checker.library;

import io.github.bitfacts.checker.domain.BinaryOp;
import io.github.bitfacts.checker.domain.UnaryOp;

/** The integer methods of Math and StrictMath, and their namesakes in Integer and Long. */
final class Arithmetic {
  static final String ROWS =
      """
      java.lang.Math java.lang.StrictMath
        abs absExact negateExact incrementExact decrementExact(int|long)
        min max addExact subtractExact divideExact floorDivExact ceilDivExact(int,int|long,long)
        multiplyExact floorDiv floorMod ceilDiv ceilMod(int,int|long,int|long,long)
        multiplyFull(int,int)
        toIntExact(long)
        clamp(long,int,int|long,long,long)
      java.lang.Integer java.lang.Long
        min max sum divideUnsigned remainderUnsigned(int,int|long,long)
      """;

  private Arithmetic() {}

  static Symbolic result(String name, Call call) {
    Symbolic x = call.argument(0);
    return call.arity() == 1 ? ofOne(name, call, x) : ofMore(name, call, x);
  }

  private static Symbolic ofOne(String name, Call call, Symbolic x) {
    return switch (name) {
      case "abs" -> x.apply(UnaryOp.ABS);
      case "absExact" -> except(call, x, x.minValue()).apply(UnaryOp.ABS);
      case "negateExact" -> except(call, x, x.minValue()).apply(UnaryOp.NEGATE);
      case "incrementExact" -> except(call, x, x.maxValue()).plus(1);
      case "decrementExact" -> except(call, x, x.minValue()).plus(-1);
      case "toIntExact" -> toIntExact(call, x);
      default -> throw Call.noModel(name);
    };
  }

  private static Symbolic ofMore(String name, Call call, Symbolic x) {
    // Some overloads mix a long with an int: a remainder or a clamped value is then an int.
    int narrowWidth = call.argument(1).width();
    Symbolic y = call.argument(1).resize(x.width());
    return switch (name) {
      case "min" -> x.apply(BinaryOp.MIN, y);
      case "max" -> x.apply(BinaryOp.MAX, y);
      case "clamp" -> clamp(call, x, y, call.argument(2).resize(x.width())).resize(narrowWidth);
      case "sum" -> x.apply(BinaryOp.ADD, y);
      case "addExact" -> addExact(call, x, y);
      case "subtractExact" -> subtractExact(call, x, y);
      case "multiplyExact" -> multiplyExact(call, x, y);
      case "multiplyFull" -> multiplyFull(x, y);
      case "divideUnsigned" -> x.apply(BinaryOp.DIVIDE_UNSIGNED, divisor(call, y));
      case "remainderUnsigned" -> x.apply(BinaryOp.REMAINDER_UNSIGNED, divisor(call, y));
      case "divideExact" -> x.apply(BinaryOp.DIVIDE, exactDivisor(call, x, y));
      case "floorDiv" -> x.apply(BinaryOp.FLOOR_DIVIDE, divisor(call, y));
      case "floorDivExact" -> x.apply(BinaryOp.FLOOR_DIVIDE, exactDivisor(call, x, y));
      case "floorMod" -> x.apply(BinaryOp.FLOOR_MODULO, divisor(call, y)).resize(narrowWidth);
      case "ceilDiv" -> ceilDiv(x, divisor(call, y));
      case "ceilDivExact" -> ceilDiv(x, exactDivisor(call, x, y));
      case "ceilMod" -> ceilMod(x, divisor(call, y)).resize(narrowWidth);
      default -> throw Call.noModel(name);
    };
  }

  private static Symbolic except(Call call, Symbolic x, Symbolic refused) {
    call.assume(x.isNot(refused));
    return x;
  }

  private static Symbolic toIntExact(Call call, Symbolic x) {
    call.assume(x.isBetween(Integer.MIN_VALUE, Integer.MAX_VALUE));
    return x.resize(Integer.SIZE);
  }

  private static Symbolic clamp(Call call, Symbolic x, Symbolic min, Symbolic max) {
    call.assume(min.isAtMost(max));
    return x.apply(BinaryOp.MAX, min).apply(BinaryOp.MIN, max);
  }

  private static Symbolic addExact(Call call, Symbolic x, Symbolic y) {
    call.assume(
        y.isAtLeast(0)
            .select(x.isAtMost(x.maxValue().minus(y)), x.isAtLeast(x.minValue().minus(y))));
    return x.apply(BinaryOp.ADD_EXACT, y);
  }

  private static Symbolic subtractExact(Call call, Symbolic x, Symbolic y) {
    Symbolic least = x.minValue().apply(BinaryOp.ADD, y);
    Symbolic greatest = x.maxValue().apply(BinaryOp.ADD, y);
    call.assume(y.isAtLeast(0).select(x.isAtLeast(least), x.isAtMost(greatest)));
    return x.apply(BinaryOp.SUBTRACT_EXACT, y);
  }

  private static Symbolic multiplyExact(Call call, Symbolic x, Symbolic y) {
    if (x.width() == Integer.SIZE) {
      call.assume(multiplyFull(x, y).isBetween(Integer.MIN_VALUE, Integer.MAX_VALUE));
    } else {
      // A product that wrapped cannot be divided back, but for MIN_VALUE * -1, which wraps twice.
      Symbolic nonZero = y.is(0).select(y.constant(1), y);
      Symbolic dividedBack = x.apply(BinaryOp.MULTIPLY, nonZero).apply(BinaryOp.DIVIDE, nonZero);
      call.assume(dividedBack.is(x).and(quotientFits(x, y)));
    }
    return x.apply(BinaryOp.MULTIPLY_EXACT, y);
  }

  private static Symbolic multiplyFull(Symbolic x, Symbolic y) {
    return x.resize(Long.SIZE).apply(BinaryOp.MULTIPLY, y.resize(Long.SIZE));
  }

  private static Symbolic divisor(Call call, Symbolic y) {
    return except(call, y, y.constant(0));
  }

  private static Symbolic exactDivisor(Call call, Symbolic x, Symbolic y) {
    call.assume(quotientFits(x, y));
    return divisor(call, y);
  }

  private static Symbolic quotientFits(Symbolic x, Symbolic y) {
    return x.isNot(x.minValue()).or(y.isNot(-1));
  }

  /** Java's division rounds a negative quotient up already; a positive one needs a step. */
  private static Symbolic ceilDiv(Symbolic x, Symbolic y) {
    Symbolic truncated = x.apply(BinaryOp.DIVIDE, y);
    Symbolic ofPositives = x.plus(-1).apply(BinaryOp.DIVIDE, y).plus(1);
    Symbolic ofNegatives = x.plus(1).apply(BinaryOp.DIVIDE, y).plus(1);
    return y.isAtLeast(0)
        .select(
            x.isAtLeast(1).select(ofPositives, truncated),
            x.isBelow(0).select(ofNegatives, truncated));
  }

  private static Symbolic ceilMod(Symbolic x, Symbolic y) {
    // Both are congruent to x, and they lie on opposite sides of zero.
    Symbolic floorMod = x.apply(BinaryOp.FLOOR_MODULO, y);
    return floorMod.is(0).select(floorMod, floorMod.minus(y));
  }
}
