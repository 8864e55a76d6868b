package io.github.bitfacts.checker.linear;

import io.github.bitfacts.checker.domain.ExactFloatOp;
import io.github.bitfacts.checker.term.Term;
import java.util.ArrayList;
import java.util.List;

/**
 * Carries a test of a float against an integer over to the float's cast: after {@code x < width},
 * {@code (int) x} is at most the width, and below it if that is positive.
 *
 * <p>The integer is rounded to the nearest float first. But a float that is below the nearest one
 * is below the integer too, so a strict test loses nothing by that.
 */
final class FloatCasts {
  private final Constraints constraints;
  private final Numbers numbers;
  private final Conditions conditions;
  private final List<Term.Floating> met = new ArrayList<>();
  private int related;

  FloatCasts(Constraints constraints, Numbers numbers, Conditions conditions) {
    this.constraints = constraints;
    this.numbers = numbers;
    this.conditions = conditions;
  }

  void note(Term term) {
    if (term instanceof Term.Floating floating && !met.contains(floating)) {
      met.add(floating);
    }
  }

  /** Called between translations, since the integer in a test may be made from the cast itself. */
  void relateNew() {
    for (; related < met.size(); related++) {
      for (int earlier = 0; earlier < related; earlier++) {
        relate(met.get(earlier), met.get(related));
        relate(met.get(related), met.get(earlier));
      }
    }
  }

  private void relate(Term.Floating test, Term.Floating cast) {
    boolean isStrict = test.op() == ExactFloatOp.LESS;
    boolean isLeft = test.left() == cast.left();
    if ((isStrict || test.op() == ExactFloatOp.LESS_OR_EQUAL)
        && cast.op() == ExactFloatOp.TO_INTEGER
        && (isLeft || test.right() == cast.left())
        && (isLeft ? test.right() : test.left()) instanceof Term.Floating other
        && other.op() == ExactFloatOp.FROM_INTEGER
        // A cast to a narrower type could stop short of the integer.
        && other.left().width() <= cast.width()) {
      Sum result = numbers.signed(cast);
      // A test fails for NaN too, whose cast is 0.
      Formula ifFalse =
          Formula.any(
              order(result, !isLeft, !isStrict, other), constraints.equal(result, Sum.ZERO));
      constraints.require(
          Formula.any(
              Formula.all(conditions.of(test, true), order(result, isLeft, isStrict, other)),
              Formula.all(conditions.of(test, false), ifFalse)));
    }
  }

  /** What follows for a cast, if its float is below or above a converted integer. */
  private Formula order(Sum cast, boolean isBelow, boolean isStrict, Term.Floating converted) {
    Sum integer = numbers.signed(converted.left());
    Formula holds = isBelow ? constraints.atMost(cast, integer) : constraints.atMost(integer, cast);
    if (isStrict) {
      Formula staysBelow =
          Formula.any(constraints.atMost(integer, Sum.ZERO), constraints.less(cast, integer));
      return isBelow ? Formula.all(holds, staysBelow) : holds;
    }
    long exact = 1L << (converted.width() == Float.SIZE ? 24 : 53);
    return Formula.any(
        holds, constraints.less(Sum.of(exact), integer), constraints.less(integer, Sum.of(-exact)));
  }
}
