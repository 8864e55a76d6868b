package io.github.bitfacts.checker.linear;

import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.term.Term;
import java.util.function.Function;

/**
 * Proves boolean terms from others by arithmetic on whole numbers, with Java's wrap-around. A chain
 * such as {@code i + 3 < n} takes it a few steps, where a circuit would take thousands. It finds no
 * examples: "no" means only that there was no proof.
 */
public final class LinearProver {
  /** Each makes every later search longer. */
  private static final int MAX_CORRECTIONS = 3;

  private final Steps steps = new Steps();
  private final Constraints constraints;
  private final Products products;
  private final Conditions conditions;
  private int corrections;

  /** Takes a set for each term that holds all its values, and is not empty. */
  public LinearProver(Function<Term, Value> ranges) {
    this.constraints = new Constraints(steps);
    this.products = new Products(constraints);
    this.conditions = new Numbers(constraints, products, ranges).conditions();
  }

  /** Past so many further steps, nothing more is assumed or refuted. */
  public void allowSteps(long count) {
    steps.allow(count);
  }

  public void assume(Term condition) {
    constraints.require(conditions.of(condition, true));
  }

  /** Whether the condition is certain to be false wherever all that is assumed is true. */
  public boolean refutes(Term condition) {
    if (steps.areUsedUp()) {
      return false;
    }
    Formula formula = conditions.of(condition, true);
    conditions.floats.relateNew();
    while (!constraints.refutes(formula)) {
      if (steps.areUsedUp() || corrections++ >= MAX_CORRECTIONS || !products.correct()) {
        return false;
      }
    }
    return true;
  }

  public long stepsTaken() {
    return steps.taken();
  }
}
