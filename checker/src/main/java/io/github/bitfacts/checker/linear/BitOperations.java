package io.github.bitfacts.checker.linear;

import io.github.bitfacts.checker.domain.BinaryOp;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.domain.Widths;
import io.github.bitfacts.checker.term.Term;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What arithmetic can say of masks and shifts: all if they are constant, and else an order. */
final class BitOperations {
  /** A mask with more runs of ones is treated like any other operand. */
  private static final int MAX_RUNS = 2;

  private final Constraints constraints;
  private final Numbers numbers;
  private final Quotients quotients;
  private final Map<List<Term>, Sum> commonBits = new HashMap<>();

  BitOperations(Constraints constraints, Numbers numbers, Quotients quotients) {
    this.constraints = constraints;
    this.numbers = numbers;
    this.quotients = quotients;
  }

  Sum sumLessCommon(Term a, Term b, BigInteger times) {
    return numbers.residue(a).plus(numbers.residue(b)).plus(times.negate(), common(a, b));
  }

  /** The residue of {@code a & b}. */
  Sum common(Term a, Term b) {
    Value range = BinaryOp.AND.apply(numbers.rangeOf(a), numbers.rangeOf(b));
    if (range.isConstant()) {
      return Sum.of(range.constant());
    }
    if (b instanceof Term.Constant mask
        && Long.bitCount(mask.value() & ~(mask.value() << 1)) <= MAX_RUNS) {
      return masked(numbers.signed(a), mask.value());
    }
    Sum left = numbers.read(a, true);
    Sum right = numbers.read(b, true);
    return commonBits.computeIfAbsent(List.of(a, b), unused -> atMostBoth(left, right));
  }

  /** The mask {@code 0011_1100} keeps the bits from place 2 up, less those from place 6 up. */
  private Sum masked(Sum number, long mask) {
    Sum kept = Sum.ZERO;
    for (long edges = mask ^ (mask << 1); edges != 0; edges &= edges - 1) {
      int place = Long.numberOfTrailingZeros(edges);
      Sum above = quotients.bitsFrom(number, place);
      kept = (mask >>> place & 1) != 0 ? kept.plus(above) : kept.minus(above);
    }
    return kept;
  }

  private Sum atMostBoth(Sum left, Sum right) {
    Sum result = constraints.number(BigInteger.ZERO, left.max().min(right.max()));
    constraints.require(
        Formula.all(constraints.atMost(result, left), constraints.atMost(result, right)));
    return result;
  }

  Sum oneBitOf(Term.Unary term) {
    Sum operand = numbers.read(term.operand(), true);
    return atMostBoth(operand, operand);
  }

  Sum shift(Term.Binary term) {
    boolean goesLeft = term.op() == BinaryOp.SHIFT_LEFT;
    boolean isUnsigned = term.op() == BinaryOp.SHIFT_RIGHT_UNSIGNED;
    if (!(term.right() instanceof Term.Constant count)) {
      return shiftByUnknown(term, goesLeft);
    }
    long places =
        Long.remainderUnsigned(Widths.zeroExtend(term.width(), count.value()), term.width());
    BigInteger unit = BigInteger.ONE.shiftLeft((int) places);
    return goesLeft
        ? numbers.residue(term.left()).times(unit).reduced(term.width())
        : quotients.floor(numbers.read(term.left(), isUnsigned), Sum.of(unit));
  }

  private Sum shiftByUnknown(Term.Binary term, boolean goesLeft) {
    Sum result = numbers.opaque(term);
    Sum operand = numbers.signed(term.left());
    Sum count = numbers.signed(term.right());
    constraints.require(
        Formula.any(
            constraints.equal(result, operand),
            Formula.all(
                constraints.unequal(operand, Sum.ZERO), constraints.unequal(count, Sum.ZERO))));
    if (!goesLeft) {
      constraints.require(
          Formula.any(
              constraints.negative(operand), constraints.within(result, Sum.ZERO, operand)));
    }
    return result;
  }
}
