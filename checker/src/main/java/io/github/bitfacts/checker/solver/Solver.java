package io.github.bitfacts.checker.solver;

import io.github.bitfacts.checker.term.Term;
import java.util.ArrayList;
import java.util.List;

/**
 * Decides conditions by the cheapest means that will do: edge values, then every value where there
 * are few, then linear arithmetic, then the SAT library.
 */
public final class Solver {
  /** Trying everything beats building a circuit, or loading one into the library, up to here. */
  private static final int FEW_STEPS = 200_000;

  /** Making a gate takes about as long as this many evaluations of a term. */
  private static final int STEPS_PER_GATE = 200;

  /** Where trying everything is affordable, the library first gets this share of its cost. */
  private static final double HEAD_START = 0.25;

  private static final double ARITHMETIC_SHARE = 0.1;

  private final Simplifier simplifier;
  private final Budget budget;

  public Solver(Simplifier simplifier, Budget budget) {
    this.simplifier = simplifier;
    this.budget = budget;
  }

  /**
   * Decides whether boolean terms of the simplifier can all be true, and if so puts small values
   * that make them so in the assignment. Put first the one that is likeliest to be false.
   */
  public Outcome solve(List<Term> conditions, Assignment assignment) {
    List<Problem> solved = new ArrayList<>();
    Outcome overall = Outcome.SATISFIABLE;
    for (List<Term> group : Slices.groups(Slices.conjuncts(conditions))) {
      Problem problem = Slices.problem(group);
      Outcome outcome = problem == null ? Outcome.UNSATISFIABLE : decide(problem);
      if (problem == null || outcome == Outcome.UNSATISFIABLE) {
        return outcome;
      }
      overall = outcome.isDecided() ? overall : outcome;
      solved.add(problem);
    }
    if (overall == Outcome.SATISFIABLE) {
      for (Problem problem : solved) {
        new Minimizer(problem, simplifier).shrink();
        for (int i = 0; i < problem.variableCount(); i++) {
          assignment.put(problem.cone.variables().get(i), problem.get(i));
        }
      }
    }
    return overall;
  }

  private Outcome decide(Problem problem) {
    if (new EdgeValues(problem).search()) {
      return Outcome.SATISFIABLE;
    }
    double steps = problem.stepsToTryAll();
    boolean affordable = budget.affordsSteps(steps);
    if (!affordable || steps > FEW_STEPS) {
      if (isImpossibleByArithmetic(problem.conditions)) {
        return Outcome.UNSATISFIABLE;
      }
      double limit = Math.min(budget.gateLimit(), affordable ? steps / STEPS_PER_GATE : steps);
      Circuit circuit = Circuit.of(problem, simplifier.ranges(), limit);
      Outcome outcome = circuit == null ? Outcome.OUT_OF_BUDGET : decide(circuit, steps);
      if (outcome.isDecided() || !affordable) {
        return outcome;
      }
    }
    budget.spendSteps(steps);
    return problem.tryAll() ? Outcome.SATISFIABLE : Outcome.UNSATISFIABLE;
  }

  private boolean isImpossibleByArithmetic(List<Term> conditions) {
    List<Term> others = conditions.subList(1, conditions.size());
    return new Implications(simplifier, budget, others)
        .exclude(conditions.get(0), ARITHMETIC_SHARE);
  }

  /** Gives up early where trying every value of the terms is the better way. */
  private Outcome decide(Circuit circuit, double stepsByTerms) {
    double stepsByGates = circuit.stepsToTryAll();
    double steps = Math.min(stepsByGates, stepsByTerms);
    boolean affordable = budget.affordsSteps(steps);
    if (!affordable || steps > FEW_STEPS) {
      int conflicts = affordable ? Budget.conflictsWorth(steps * HEAD_START) : budget.remaining();
      Outcome outcome = conflicts > 0 ? circuit.search(budget, conflicts) : Outcome.OUT_OF_BUDGET;
      if (outcome != Outcome.OUT_OF_BUDGET || !affordable) {
        return outcome;
      }
    }
    if (stepsByTerms < stepsByGates) {
      return Outcome.OUT_OF_BUDGET;
    }
    budget.spendSteps(steps);
    return circuit.tryAll();
  }
}
