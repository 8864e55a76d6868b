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

  private final Call call;

  private Arithmetic(Call call) {
    this.call = call;
  }

  static Expression result(String name, Call call) {
    Arithmetic arithmetic = new Arithmetic(call);
    Expression x = call.argument(0);
    return call.arity() == 1 ? arithmetic.ofOne(name, x) : arithmetic.ofMore(name, x);
  }

  private Expression ofOne(String name, Expression x) {
    return switch (name) {
      case "abs" -> x.apply(UnaryOp.ABS);
      case "absExact" -> except(x, x.minValue()).apply(UnaryOp.ABS);
      case "negateExact" -> except(x, x.minValue()).apply(UnaryOp.NEGATE);
      case "incrementExact" -> except(x, x.maxValue()).plus(1);
      case "decrementExact" -> except(x, x.minValue()).plus(-1);
      case "toIntExact" -> toIntExact(x);
      default -> throw Call.noModel(name);
    };
  }

  private Expression ofMore(String name, Expression x) {
    // Some overloads mix a long with an int: a remainder or a clamped value is then an int.
    int narrowWidth = call.argument(1).width();
    Expression y = call.argument(1).resize(x.width());
    return switch (name) {
      case "min" -> x.apply(BinaryOp.MIN, y);
      case "max" -> x.apply(BinaryOp.MAX, y);
      case "clamp" -> clamp(x, y, call.argument(2).resize(x.width())).resize(narrowWidth);
      case "sum" -> x.apply(BinaryOp.ADD, y);
      case "addExact" -> addExact(x, y);
      case "subtractExact" -> subtractExact(x, y);
      case "multiplyExact" -> multiplyExact(x, y);
      case "multiplyFull" -> multiplyFull(x, y);
      case "divideUnsigned" -> x.apply(BinaryOp.DIVIDE_UNSIGNED, divisor(y));
      case "remainderUnsigned" -> x.apply(BinaryOp.REMAINDER_UNSIGNED, divisor(y));
      case "divideExact" -> x.apply(BinaryOp.DIVIDE, exactDivisor(x, y));
      case "floorDiv" -> x.apply(BinaryOp.FLOOR_DIVIDE, divisor(y));
      case "floorDivExact" -> x.apply(BinaryOp.FLOOR_DIVIDE, exactDivisor(x, y));
      case "floorMod" -> x.apply(BinaryOp.FLOOR_MODULO, divisor(y)).resize(narrowWidth);
      case "ceilDiv" -> ceilDiv(x, divisor(y));
      case "ceilDivExact" -> ceilDiv(x, exactDivisor(x, y));
      case "ceilMod" -> ceilMod(x, divisor(y)).resize(narrowWidth);
      default -> throw Call.noModel(name);
    };
  }

  private Expression except(Expression x, Expression refused) {
    call.assume(x.isNot(refused));
    return x;
  }

  private Expression toIntExact(Expression x) {
    call.assume(x.isBetween(Integer.MIN_VALUE, Integer.MAX_VALUE));
    return x.resize(Integer.SIZE);
  }

  private Expression clamp(Expression x, Expression min, Expression max) {
    call.assume(min.isAtMost(max));
    return x.apply(BinaryOp.MAX, min).apply(BinaryOp.MIN, max);
  }

  private Expression addExact(Expression x, Expression y) {
    call.assume(
        y.isAtLeast(0)
            .select(x.isAtMost(x.maxValue().minus(y)), x.isAtLeast(x.minValue().minus(y))));
    return x.apply(BinaryOp.ADD_EXACT, y);
  }

  private Expression subtractExact(Expression x, Expression y) {
    Expression least = x.minValue().apply(BinaryOp.ADD, y);
    Expression greatest = x.maxValue().apply(BinaryOp.ADD, y);
    call.assume(y.isAtLeast(0).select(x.isAtLeast(least), x.isAtMost(greatest)));
    return x.apply(BinaryOp.SUBTRACT_EXACT, y);
  }

  private Expression multiplyExact(Expression x, Expression y) {
    if (x.width() == Integer.SIZE) {
      call.assume(multiplyFull(x, y).isBetween(Integer.MIN_VALUE, Integer.MAX_VALUE));
    } else {
      // A product that wrapped cannot be divided back, but for MIN_VALUE * -1, which wraps twice.
      Expression nonZero = y.is(0).select(y.constant(1), y);
      Expression dividedBack = x.apply(BinaryOp.MULTIPLY, nonZero).apply(BinaryOp.DIVIDE, nonZero);
      call.assume(dividedBack.is(x).and(quotientFits(x, y)));
    }
    return x.apply(BinaryOp.MULTIPLY_EXACT, y);
  }

  private static Expression multiplyFull(Expression x, Expression y) {
    return x.resize(Long.SIZE).apply(BinaryOp.MULTIPLY, y.resize(Long.SIZE));
  }

  private Expression divisor(Expression y) {
    return except(y, y.constant(0));
  }

  private Expression exactDivisor(Expression x, Expression y) {
    call.assume(quotientFits(x, y));
    return divisor(y);
  }

  private static Expression quotientFits(Expression x, Expression y) {
    return x.isNot(x.minValue()).or(y.isNot(-1));
  }

  /** Java's division rounds a negative quotient up already; a positive one needs a step. */
  private static Expression ceilDiv(Expression x, Expression y) {
    Expression truncated = x.apply(BinaryOp.DIVIDE, y);
    Expression ofPositives = x.plus(-1).apply(BinaryOp.DIVIDE, y).plus(1);
    Expression ofNegatives = x.plus(1).apply(BinaryOp.DIVIDE, y).plus(1);
    return y.isAtLeast(0)
        .select(
            x.isAtLeast(1).select(ofPositives, truncated),
            x.isBelow(0).select(ofNegatives, truncated));
  }

  private static Expression ceilMod(Expression x, Expression y) {
    // Both are congruent to x, and they lie on opposite sides of zero.
    Expression floorMod = x.apply(BinaryOp.FLOOR_MODULO, y);
    return floorMod.is(0).select(floorMod, floorMod.minus(y));
  }
}
