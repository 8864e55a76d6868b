package io.github.bitfacts.checker.solver;

import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.term.Term;
import java.util.List;

/** Conditions that must all hold, with one trial value for each of their variables. */
final class Problem {
  final List<Term> conditions;
  final Cone cone;
  final List<Candidates> candidates;
  private final int[] conditionPositions;
  private final int[] variablePositions;
  private final Evaluation trial;

  /** The sets are those of the cone's variables, in their order; none is empty. */
  Problem(List<Term> conditions, Cone cone, List<Value> sets) {
    this.conditions = conditions;
    this.cone = cone;
    this.candidates = sets.stream().map(Candidates::new).toList();
    this.conditionPositions = conditions.stream().mapToInt(cone::valueOf).toArray();
    this.variablePositions = cone.variables().stream().mapToInt(cone::valueOf).toArray();
    this.trial = new Evaluation(cone);
  }

  int variableCount() {
    return variablePositions.length;
  }

  long get(int variable) {
    return trial.values[variablePositions[variable]];
  }

  void set(int variable, long value) {
    trial.values[variablePositions[variable]] = value;
  }

  /** Whether the trial values are members of their sets and make every condition true. */
  boolean isSolved() {
    for (int i = 0; i < variablePositions.length; i++) {
      if (!candidates.get(i).set.contains(get(i))) {
        return false;
      }
    }
    trial.run();
    for (int position : conditionPositions) {
      if (trial.values[position] == 0) {
        return false;
      }
    }
    return true;
  }

  /** How many terms {@link #tryAll} evaluates at most. */
  double stepsToTryAll() {
    return candidates.stream().mapToDouble(Candidates::count).reduce(cone.size(), (a, b) -> a * b);
  }

  /** Counts through every combination of values, and stops at a solution. */
  boolean tryAll() {
    for (int i = 0; i < variableCount(); i++) {
      set(i, candidates.get(i).first());
    }
    do {
      if (isSolved()) {
        return true;
      }
    } while (advance());
    return false;
  }

  private boolean advance() {
    for (int i = 0; i < variableCount(); i++) {
      set(i, candidates.get(i).next(get(i)));
      if (get(i) != candidates.get(i).first()) {
        return true;
      }
    }
    return false;
  }
}
