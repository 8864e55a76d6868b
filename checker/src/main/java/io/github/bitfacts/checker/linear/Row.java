package io.github.bitfacts.checker.linear;

import java.math.BigInteger;

/** The equation that gives a dependent unknown: a sum of free ones, over a positive divisor. */
final class Row {
  final Sum dividend;
  final BigInteger divisor;

  /** The divisor is not 0, and the dividend has no constant. */
  Row(Sum dividend, BigInteger divisor) {
    BigInteger common = dividend.commonFactor().gcd(divisor);
    common = divisor.signum() < 0 ? common.negate() : common;
    this.dividend = common.equals(BigInteger.ONE) ? dividend : dividend.unknownsDividedBy(common);
    this.divisor = divisor.divide(common);
  }

  /** With one of its unknowns replaced by that one's own row. */
  Row substituting(Unknown unknown, Row definition) {
    BigInteger factor = dividend.factorOf(unknown);
    Sum others = dividend.plus(factor.negate(), Sum.of(unknown));
    return new Row(
        others.times(definition.divisor).plus(factor, definition.dividend),
        divisor.multiply(definition.divisor));
  }

  /** Turns the equation of {@code dependent} round, so that it gives one of its free unknowns. */
  Row solvedFor(Unknown free, Unknown dependent) {
    BigInteger factor = dividend.factorOf(free);
    Sum others = dividend.plus(factor.negate(), Sum.of(free));
    return new Row(Sum.of(dependent).times(divisor).minus(others), factor);
  }
}
