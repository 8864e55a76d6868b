package io.github.bitfacts.checker.solver;

import io.github.bitfacts.checker.linear.LinearProver;
import io.github.bitfacts.checker.term.Term;
import java.util.List;

/** What linear arithmetic can conclude from some premises, within a budget. */
public final class Implications {
  /** Past this many terms, further premises are left out. */
  private static final int MAX_TERMS = 1_500;

  /** A step on numbers of any length takes about as long as this many evaluations of a term. */
  private static final int EVALUATIONS_PER_STEP = 10;

  private final Budget budget;
  private final LinearProver prover;
  private final Cone cone = new Cone();
  private long stepsCharged;

  /** Takes boolean terms of the simplifier, the likeliest to matter first. */
  public Implications(Simplifier simplifier, Budget budget, List<Term> premises) {
    this.budget = budget;
    this.prover = new LinearProver(simplifier::rangeOf);
    prover.allowSteps(budget.stepsLeft() / EVALUATIONS_PER_STEP);
    List<Term> taken = premises.stream().takeWhile(this::hasRoomFor).toList();
    // The search looks at the last ones first.
    for (int i = taken.size() - 1; i >= 0; i--) {
      prover.assume(taken.get(i));
    }
  }

  /**
   * Whether the condition is certain to be false wherever the premises are true.
   *
   * @param share how much of what is left of the budget to spend on it
   */
  public boolean exclude(Term condition, double share) {
    prover.allowSteps(budget.share(share).stepsLeft() / EVALUATIONS_PER_STEP);
    boolean excluded = cone.addWithin(condition, 2 * MAX_TERMS) && prover.refutes(condition);
    budget.spendSteps((double) (prover.stepsTaken() - stepsCharged) * EVALUATIONS_PER_STEP);
    stepsCharged = prover.stepsTaken();
    return excluded;
  }

  private boolean hasRoomFor(Term premise) {
    return cone.addWithin(premise, MAX_TERMS);
  }
}
