package io.github.bitfacts.checker.solver;

import io.github.bitfacts.checker.term.Term;
import java.util.HashMap;
import java.util.Map;

/** A value for every variable; the simplest in its range, where no condition had a say. */
public final class Assignment {
  private final Map<Term.Variable, Long> values = new HashMap<>();
  private final Simplifier simplifier;

  public Assignment(Simplifier simplifier) {
    this.simplifier = simplifier;
  }

  public long valueOf(Term.Variable variable) {
    Long value = values.get(variable);
    return value != null
        ? value
        : Candidates.simplest(Ranges.declared(variable), simplifier.isUnsigned(variable));
  }

  void put(Term.Variable variable, long value) {
    values.put(variable, value);
  }
}
