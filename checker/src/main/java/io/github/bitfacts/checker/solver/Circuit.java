package io.github.bitfacts.checker.solver;

import io.github.bitfacts.checker.domain.BitWidth;
import io.github.bitfacts.checker.domain.Widths;
import io.github.bitfacts.checker.term.Term;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** A problem as gates: one wire that is true exactly at its solutions. */
final class Circuit {
  private static final int CONFLICTS_BEFORE_SPLIT = 500;
  private static final int MAX_GROWTH_BY_SPLIT = 8;

  private final Problem problem;
  private final Gates gates;
  private final BitBlaster blaster;
  private final int output;
  private final int[] cone;
  private final Simulation simulation;

  private Circuit(Problem problem, Gates gates, BitBlaster blaster) {
    this.problem = problem;
    this.gates = gates;
    this.blaster = blaster;
    int all = blaster.constraints();
    for (Term condition : problem.conditions) {
      all = gates.and(all, blaster.word(condition)[0]);
    }
    this.output = all;
    this.cone = gates.cone(output);
    this.simulation = new Simulation(gates, cone);
  }

  /** Null if it would take more gates than the limit. */
  static @Nullable Circuit of(Problem problem, Ranges ranges, double gateLimit) {
    Gates gates = new Gates();
    BitBlaster blaster = new BitBlaster(gates, ranges);
    int variables = 0;
    for (Term term : problem.cone.terms()) {
      if (term instanceof Term.Variable variable) {
        blaster.declare(variable, problem.candidates.get(variables++).set);
      } else {
        blaster.define(term);
      }
      if (gates.count() > gateLimit) {
        return null;
      }
    }
    return new Circuit(problem, gates, blaster);
  }

  int size() {
    return cone.length;
  }

  double stepsToTryAll() {
    return simulation.steps();
  }

  /** Leaves the problem at a solution, if it finds one. */
  Outcome tryAll() {
    BitSet trueGates = simulation.search(output);
    return trueGates == null ? Outcome.UNSATISFIABLE : adopt(trueGates);
  }

  /** Asks the SAT library, within the budget; leaves the problem at a solution, if it finds one. */
  Outcome search(Budget budget, int conflictLimit) {
    if (blaster.shiftCountBits().isEmpty() || conflictLimit <= CONFLICTS_BEFORE_SPLIT) {
      return search(output, budget, conflictLimit);
    }
    Outcome outcome = search(output, budget, CONFLICTS_BEFORE_SPLIT);
    if (outcome != Outcome.OUT_OF_BUDGET) {
      return outcome;
    }
    int split = Cases.split(gates, output, blaster.shiftCountBits());
    boolean helps = gates.cone(split).length <= MAX_GROWTH_BY_SPLIT * size();
    return search(helps ? split : output, budget, conflictLimit - CONFLICTS_BEFORE_SPLIT);
  }

  private Outcome search(int wire, Budget budget, int conflictLimit) {
    int[] needed = gates.cone(wire);
    Sat sat = new Sat(gates);
    Outcome outcome = sat.solve(wire, needed, conflictLimit);
    budget.spendConflicts((double) sat.effort());
    return outcome == Outcome.SATISFIABLE ? adopt(sat.solution(needed)) : outcome;
  }

  private Outcome adopt(BitSet trueGates) {
    for (int i = 0; i < problem.variableCount(); i++) {
      int[] word = blaster.word(problem.cone.variables().get(i));
      long value = 0;
      for (int bit = 0; bit < word.length; bit++) {
        boolean isOne = trueGates.get(Gates.gateOf(word[bit])) != Gates.isInverted(word[bit]);
        value |= isOne ? 1L << bit : 0;
      }
      @SuppressWarnings("bitfacts:unproven") // a word has a gate for each bit of its term
      @BitWidth
      int width = word.length;
      problem.set(i, Widths.signExtend(width, value));
    }
    if (problem.isSolved()) {
      return Outcome.SATISFIABLE;
    }
    if (blaster.isExact()) {
      throw new IllegalStateException("a circuit disagrees with its terms");
    }
    return Outcome.UNCONFIRMED;
  }
}
