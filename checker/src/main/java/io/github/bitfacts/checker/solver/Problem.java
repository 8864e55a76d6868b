package io.github.bitfacts.checker.solver;

import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.term.Term;
import java.util.ArrayList;
import java.util.List;

/** Conditions that must all hold, with one trial value for each of their variables. */
final class Problem {
  final List<Term> conditions;
  final Cone cone;
  final List<Candidates> candidates = new ArrayList<>();
  private final int[] conditionPositions;
  private final int[] variablePositions;
  private final long[] values;

  /** The sets are those of the cone's variables, in their order; none is empty. */
  Problem(List<Term> conditions, Cone cone, List<Value> sets) {
    this.conditions = conditions;
    this.cone = cone;
    this.conditionPositions = positions(cone, conditions);
    this.variablePositions = positions(cone, cone.variables());
    this.values = new long[cone.size()];
    for (Value set : sets) {
      candidates.add(new Candidates(set));
    }
  }

  private static int[] positions(Cone cone, List<? extends Term> terms) {
    int[] positions = new int[terms.size()];
    for (int i = 0; i < positions.length; i++) {
      positions[i] = cone.position(terms.get(i));
    }
    return positions;
  }

  int variableCount() {
    return variablePositions.length;
  }

  long get(int variable) {
    return values[variablePositions[variable]];
  }

  void set(int variable, long value) {
    values[variablePositions[variable]] = value;
  }

  /** Whether the trial values are members of their sets and make every condition true. */
  boolean isSolved() {
    for (int i = 0; i < variablePositions.length; i++) {
      if (!candidates.get(i).set.contains(get(i))) {
        return false;
      }
    }
    cone.evaluate(values);
    for (int position : conditionPositions) {
      if (values[position] == 0) {
        return false;
      }
    }
    return true;
  }

  /** How many terms {@link #tryAll} evaluates at most. */
  double stepsToTryAll() {
    double steps = cone.size();
    for (Candidates choices : candidates) {
      steps *= choices.count();
    }
    return steps;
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
