package io.github.bitfacts.checker.linear;

import io.github.bitfacts.checker.domain.BitWidth;
import io.github.bitfacts.checker.domain.Widths;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A constant plus multiples of unknowns, in whole numbers, which never wrap. It is immutable. */
final class Sum {
  static final Sum ZERO = of(0);

  final BigInteger constant;

  /** In order of id. */
  private final Unknown[] unknowns;

  /** None is 0. */
  private final BigInteger[] factors;

  private Sum(BigInteger constant, Unknown[] unknowns, BigInteger[] factors) {
    this.constant = constant;
    this.unknowns = unknowns;
    this.factors = factors;
  }

  static Sum of(long constant) {
    return of(BigInteger.valueOf(constant));
  }

  static Sum of(BigInteger constant) {
    return new Sum(constant, new Unknown[0], new BigInteger[0]);
  }

  static Sum of(Unknown unknown) {
    return new Sum(BigInteger.ZERO, new Unknown[] {unknown}, new BigInteger[] {BigInteger.ONE});
  }

  int size() {
    return unknowns.length;
  }

  Unknown unknown(int position) {
    return unknowns[position];
  }

  BigInteger factor(int position) {
    return factors[position];
  }

  BigInteger factorOf(Unknown unknown) {
    for (int i = 0; i < size(); i++) {
      if (unknowns[i] == unknown) {
        return factors[i];
      }
    }
    return BigInteger.ZERO;
  }

  Sum plus(long amount) {
    return withConstant(constant.add(BigInteger.valueOf(amount)));
  }

  Sum withConstant(BigInteger other) {
    return new Sum(other, unknowns, factors);
  }

  Sum plus(Sum other) {
    return plus(BigInteger.ONE, other);
  }

  Sum minus(Sum other) {
    return plus(BigInteger.ONE.negate(), other);
  }

  Sum times(BigInteger factor) {
    return ZERO.plus(factor, this);
  }

  Sum negated() {
    return ZERO.minus(this);
  }

  /** This plus a multiple of another. */
  Sum plus(BigInteger factor, Sum other) {
    Unknown[] merged = new Unknown[size() + other.size()];
    BigInteger[] totals = new BigInteger[merged.length];
    int count = 0;
    int ours = 0;
    int theirs = 0;
    while (ours < size() || theirs < other.size()) {
      int order = Integer.compare(idAt(ours), other.idAt(theirs));
      merged[count] = order <= 0 ? unknowns[ours] : other.unknowns[theirs];
      BigInteger total = order <= 0 ? factors[ours++] : BigInteger.ZERO;
      totals[count] = order >= 0 ? total.add(factor.multiply(other.factors[theirs++])) : total;
      count += totals[count].signum() == 0 ? 0 : 1;
    }
    return new Sum(
        constant.add(factor.multiply(other.constant)),
        Arrays.copyOf(merged, count),
        Arrays.copyOf(totals, count));
  }

  private int idAt(int position) {
    return position < size() ? unknowns[position].id : Integer.MAX_VALUE;
  }

  /** The greatest number that divides every factor; 0 if there is none. */
  BigInteger commonFactor() {
    BigInteger common = BigInteger.ZERO;
    for (int i = 0; i < size() && !common.equals(BigInteger.ONE); i++) {
      common = common.gcd(factors[i]);
    }
    return common;
  }

  /** Without the constant. The divisor must divide every factor. */
  Sum unknownsDividedBy(BigInteger divisor) {
    BigInteger[] quotients = new BigInteger[size()];
    Arrays.setAll(quotients, i -> factors[i].divide(divisor));
    return new Sum(BigInteger.ZERO, unknowns, quotients);
  }

  /** The same modulo two to the width, with numbers that are as near to 0 as they can be. */
  Sum reduced(@BitWidth int width) {
    Sum result = of(Widths.signExtend(width, constant.longValue()));
    for (int i = 0; i < size(); i++) {
      long factor = Widths.signExtend(width, factors[i].longValue());
      result = result.plus(BigInteger.valueOf(factor), of(unknowns[i]));
    }
    return result;
  }

  BigInteger min() {
    return extreme(-1);
  }

  BigInteger max() {
    return extreme(1);
  }

  /** Of its greatest magnitude. */
  int bitLength() {
    return Math.max(min().bitLength(), max().bitLength());
  }

  private BigInteger extreme(int direction) {
    BigInteger total = constant;
    for (int i = 0; i < size(); i++) {
      Unknown unknown = unknowns[i];
      total =
          total.add(
              factors[i].multiply(factors[i].signum() == direction ? unknown.max : unknown.min));
    }
    return total;
  }

  /** Takes a positive divisor. */
  static BigInteger floorDiv(BigInteger dividend, BigInteger divisor) {
    return dividend.subtract(dividend.mod(divisor)).divide(divisor);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Sum sum
        && constant.equals(sum.constant)
        && Arrays.equals(unknowns, sum.unknowns)
        && Arrays.equals(factors, sum.factors);
  }

  @Override
  public int hashCode() {
    return (Arrays.hashCode(unknowns) * 31 + Arrays.hashCode(factors)) * 31 + constant.hashCode();
  }
}
