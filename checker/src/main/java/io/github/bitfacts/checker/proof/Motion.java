package io.github.bitfacts.checker.proof;

import io.github.bitfacts.checker.domain.BinaryOp;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.solver.Simplifier;
import io.github.bitfacts.checker.term.Term;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one round of a loop changes a variable.
 *
 * @param steps all that it can gain, on any path
 * @param fixedStep what it gains, if that is the same in every round
 * @param adds whether some path adds to it, or subtracts from it
 */
record Motion(Term variable, Value steps, @Nullable Term fixedStep, boolean adds) {
  /** How many choices to look through for the paths. */
  private static final int REACH = 100;

  static Motion of(Term variable, Round loop, Simplifier simplifier) {
    Term next = loop.next(variable);
    Value steps = Value.empty(variable.width());
    boolean adds = false;
    Deque<Term> arms = new ArrayDeque<>(List.of(next));
    for (int seen = 0; !arms.isEmpty(); seen++) {
      Term arm = arms.pop();
      if (arm instanceof Term.Select choice && seen < REACH) {
        Collections.addAll(arms, choice.ifTrue(), choice.ifFalse());
      } else {
        steps = steps.join(simplifier.rangeOf(simplifier.binary(BinaryOp.SUBTRACT, arm, variable)));
        adds |= isSumWith(variable, arm);
      }
    }
    Term step = simplifier.binary(BinaryOp.SUBTRACT, next, variable);
    return new Motion(variable, steps, loop.isFixed(step) ? step : null, adds);
  }

  private static boolean isSumWith(Term variable, Term term) {
    return term instanceof Term.Binary sum
        && (sum.op() == BinaryOp.ADD || sum.op() == BinaryOp.SUBTRACT)
        && (sum.operands().contains(variable) || isSumWith(variable, sum.left()));
  }

  /** Whether every round moves it, and the same way. */
  boolean counts() {
    return steps.signedMin() > 0 || steps.signedMax() < 0;
  }
}
