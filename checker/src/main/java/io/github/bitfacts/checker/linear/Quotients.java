package io.github.bitfacts.checker.linear;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Divides sums. A quotient is an unknown that leaves a small enough remainder. */
final class Quotients {
  private final Constraints constraints;
  private final Products products;
  private final Map<List<Sum>, Sum> roundedDown = new HashMap<>();
  private final Map<List<Sum>, Sum> roundedToZero = new HashMap<>();

  Quotients(Constraints constraints, Products products) {
    this.constraints = constraints;
    this.products = products;
  }

  /** Rounded down. Unless the divisor is positive, only its size is known. */
  Sum floor(Sum dividend, Sum divisor) {
    return roundedDown.computeIfAbsent(
        List.of(dividend, divisor), unused -> divide(dividend, divisor, Formula.FALSE));
  }

  /** The same, rounded toward zero. */
  Sum truncated(Sum dividend, Sum divisor) {
    return dividend.min().signum() >= 0 && divisor.min().signum() >= 0
        ? floor(dividend, divisor)
        : roundedToZero.computeIfAbsent(
            List.of(dividend, divisor),
            unused -> divide(dividend, divisor, constraints.negative(dividend)));
  }

  Sum remainder(Sum dividend, Sum divisor, Sum quotient) {
    return dividend.minus(products.of(quotient, divisor));
  }

  /** The bits of a number from one place up, where they stand. */
  Sum bitsFrom(Sum number, int place) {
    BigInteger unit = BigInteger.ONE.shiftLeft(place);
    return place == 0 ? number : floor(number, Sum.of(unit)).times(unit);
  }

  private Sum divide(Sum dividend, Sum divisor, Formula roundsUp) {
    boolean mayRoundUp = roundsUp != Formula.FALSE;
    Sum quotient = quotientWithinBounds(dividend, divisor, mayRoundUp);
    Sum rest = remainder(dividend, divisor, quotient);
    Sum most = divisor.plus(-1);
    constraints.require(
        Formula.any(
            constraints.atMost(divisor, Sum.ZERO),
            Formula.all(
                mayRoundUp ? constraints.atMost(Sum.ZERO, dividend) : Formula.TRUE,
                constraints.within(rest, Sum.ZERO, most)),
            Formula.all(roundsUp, constraints.within(rest, most.negated(), Sum.ZERO))));
    return quotient;
  }

  private Sum quotientWithinBounds(Sum dividend, Sum divisor, boolean mayRoundUp) {
    if (divisor.min().signum() < 0) {
      BigInteger size = dividend.min().abs().max(dividend.max().abs());
      return constraints.number(size.negate(), size);
    }
    // Division by 0 gives 0.
    BigInteger least = divisor.min().max(BigInteger.ONE);
    BigInteger min = Sum.floorDiv(dividend.min(), least);
    BigInteger max =
        mayRoundUp ? dividend.max().divide(least) : Sum.floorDiv(dividend.max(), least);
    return divisor.size() == 0 && divisor.constant.signum() > 0
        ? constraints.number(min, max)
        : constraints.number(min.min(BigInteger.ZERO), max.max(BigInteger.ZERO));
  }
}
