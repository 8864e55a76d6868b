package io.github.bitfacts.checker.linear;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;

/** Makes unknowns, and formulas that compare sums of them. */
final class Constraints {
  private final Steps steps;
  private final Simplex simplex;
  private final Search search;

  /** The unknown that stands for each sum that is compared. */
  private final Map<Sum, Unknown> standIns = new HashMap<>();

  Constraints(Steps steps) {
    this.steps = steps;
    this.simplex = new Simplex(steps);
    this.search = new Search(simplex, steps);
  }

  /** Some number within bounds, of which the least is not above the greatest. */
  Sum number(BigInteger min, BigInteger max) {
    return min.equals(max) ? Sum.of(min) : Sum.of(simplex.newUnknown(min, max));
  }

  /** The same number as a sum, which is known to be within bounds that its parts do not show. */
  Sum narrowed(Sum sum, BigInteger min, BigInteger max) {
    Unknown parts =
        simplex.define(
            sum.withConstant(BigInteger.ZERO),
            min.subtract(sum.constant),
            max.subtract(sum.constant));
    return Sum.of(parts).withConstant(sum.constant);
  }

  boolean areStepsUsedUp() {
    return steps.areUsedUp();
  }

  void require(Formula formula) {
    search.require(formula);
  }

  boolean refutes(Formula formula) {
    return search.refutes(formula);
  }

  /** What a sum was where the last search ended, with each unknown rounded down. */
  BigInteger lastValueOf(Sum sum) {
    BigInteger value = sum.constant;
    for (int i = 0; i < sum.size(); i++) {
      value = value.add(sum.factor(i).multiply(simplex.floorOf(sum.unknown(i))));
    }
    return value;
  }

  Formula equal(Sum left, Sum right) {
    return Formula.all(atMost(left, right), atMost(right, left));
  }

  Formula unequal(Sum left, Sum right) {
    return Formula.any(less(left, right), less(right, left));
  }

  Formula less(Sum left, Sum right) {
    return atMost(left.plus(1), right);
  }

  Formula negative(Sum sum) {
    return less(sum, Sum.ZERO);
  }

  Formula within(Sum sum, Sum least, Sum greatest) {
    return Formula.all(atMost(least, sum), atMost(sum, greatest));
  }

  /** Rounds as whole numbers allow: {@code 4x <= 4y + 3} becomes {@code x - y <= 0}. */
  Formula atMost(Sum left, Sum right) {
    Sum excess = left.minus(right);
    steps.take(1 + excess.size());
    if (excess.max().signum() <= 0) {
      return Formula.TRUE;
    }
    if (excess.min().signum() > 0) {
      return Formula.FALSE;
    }
    BigInteger common = excess.commonFactor();
    BigInteger limit = Sum.floorDiv(excess.constant.negate(), common);
    return excess.factor(0).signum() > 0
        ? new Formula.Bound(standIn(excess.unknownsDividedBy(common)), true, limit)
        : new Formula.Bound(
            standIn(excess.unknownsDividedBy(common.negate())), false, limit.negate());
  }

  private Unknown standIn(Sum sum) {
    return sum.size() == 1 ? sum.unknown(0) : standIns.computeIfAbsent(sum, simplex::standIn);
  }
}
