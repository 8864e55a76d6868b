package io.github.bitfacts.checker.linear;

import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.term.Term;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The whole number that each term stands for. Sums and products are taken modulo two to the width,
 * as Java takes them. Only where a term is read, as by a comparison, does it matter how often it
 * has wrapped; unless bounds show that, it is one more unknown.
 */
final class Numbers {
  private final Constraints constraints;
  private final Function<Term, Value> ranges;
  private final Map<Term, Sum> residues = new HashMap<>();
  private final Map<List<Object>, Sum> readings = new HashMap<>();
  private final Conditions conditions;
  private final Operations operations;

  Numbers(Constraints constraints, Products products, Function<Term, Value> ranges) {
    this.constraints = constraints;
    this.ranges = ranges;
    this.conditions = new Conditions(constraints, this);
    this.operations = new Operations(constraints, this, conditions, products);
  }

  Conditions conditions() {
    return conditions;
  }

  Value rangeOf(Term term) {
    return ranges.apply(term);
  }

  /** A number whose low bits are the term's. */
  Sum residue(Term term) {
    Sum residue = residues.get(term);
    if (residue == null) {
      if (constraints.areStepsUsedUp()) {
        residue = opaque(term);
      } else {
        residue = term.width() == 1 ? ofBoolean(term) : term.accept(operations);
      }
      residues.put(term, residue);
    }
    return residue;
  }

  Sum signed(Term term) {
    return read(term, false);
  }

  Sum read(Term term, boolean asUnsigned) {
    Value range = rangeOf(term);
    boolean isUnsigned = asUnsigned && range.signedMin() < 0;
    Sum residue = residue(term);
    BigInteger min = whole(range.min(isUnsigned), isUnsigned);
    BigInteger max = whole(range.max(isUnsigned), isUnsigned);
    BigInteger modulus = BigInteger.ONE.shiftLeft(term.width());
    // Terms that differ only in how they are written get the same number.
    return readings.computeIfAbsent(
        List.of(residue, modulus, isUnsigned), unused -> unwrapped(residue, modulus, min, max));
  }

  /** A term of which only the range is known: its bounds, its stride and its gap around 0. */
  Sum opaque(Term term) {
    Value range = rangeOf(term);
    BigInteger min = BigInteger.valueOf(range.signedMin());
    BigInteger max = BigInteger.valueOf(range.signedMax());
    BigInteger stride = whole(range.congruence(false).modulus(), true);
    Sum number =
        stride.compareTo(BigInteger.ONE) <= 0
            ? constraints.number(min, max)
            : Sum.of(min)
                .plus(
                    stride, constraints.number(BigInteger.ZERO, max.subtract(min).divide(stride)));
    if (min.signum() < 0 && max.signum() >= 0 && !(range.contains(-1) && range.contains(0))) {
      constraints.require(
          Formula.any(
              constraints.atMost(Sum.of(range.nonNegativePart().signedMin()), number),
              constraints.atMost(number, Sum.of(range.negativePart().signedMax()))));
    }
    return number;
  }

  private Sum ofBoolean(Term term) {
    Sum number = constraints.number(BigInteger.ONE.negate(), BigInteger.ZERO);
    constraints.require(
        Formula.any(
            Formula.all(conditions.of(term, true), constraints.negative(number)),
            Formula.all(conditions.of(term, false), constraints.atMost(Sum.ZERO, number))));
    return number;
  }

  private Sum unwrapped(Sum residue, BigInteger modulus, BigInteger min, BigInteger max) {
    BigInteger fewest = Sum.floorDiv(max.subtract(residue.min()), modulus).negate();
    BigInteger most = Sum.floorDiv(residue.max().subtract(min), modulus);
    Sum number = residue.plus(modulus.negate(), constraints.number(fewest.min(most), most));
    boolean isPlain = number.min().compareTo(min) >= 0 && number.max().compareTo(max) <= 0;
    return isPlain ? number : constraints.narrowed(number, min, max);
  }

  private static BigInteger whole(long bits, boolean isUnsigned) {
    BigInteger number = BigInteger.valueOf(bits);
    return isUnsigned && bits < 0 ? number.add(BigInteger.ONE.shiftLeft(Long.SIZE)) : number;
  }
}
