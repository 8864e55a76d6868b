package io.github.bitfacts.checker.proof;

import io.github.bitfacts.checker.program.ProgramBlock;
import io.github.bitfacts.checker.solver.Cone;
import io.github.bitfacts.checker.solver.Simplifier;
import io.github.bitfacts.checker.solver.TermWalk;
import io.github.bitfacts.checker.term.Term;
import java.util.ArrayList;
import java.util.List;

/** The one pass through a loop that stands for all of its rounds. */
final class Round {
  final ProgramBlock head;

  /** The loop's variables as the round begins. Those of the loop's own code are made after them. */
  final List<Term> variables = new ArrayList<>();

  final Path entry;
  final Path back;
  private final List<Term> firstValues = new ArrayList<>();
  private final List<Term> nextValues = new ArrayList<>();
  private final Simplifier simplifier;

  /**
   * Takes the values that the round starts with, of which at least one is not that of the entry.
   */
  Round(ProgramBlock head, List<Term> start, Arrival entry, Arrival back, Simplifier simplifier) {
    this.head = head;
    this.entry = entry.path();
    this.back = back.path();
    this.simplifier = simplifier;
    for (int i = 0; i < start.size(); i++) {
      if (start.get(i) != entry.values().get(i)) {
        variables.add(start.get(i));
        firstValues.add(entry.values().get(i));
        nextValues.add(back.values().get(i));
      }
    }
  }

  /** What a term is when the loop is entered. */
  Term first(Term term) {
    return replaced(term, firstValues);
  }

  /** What a term is as the next round begins. */
  Term next(Term term) {
    return replaced(term, nextValues);
  }

  /** Whether a term is the same in every round. */
  boolean isFixed(Term term) {
    return Cone.of(List.of(term)).variables().stream().allMatch(this::isOlder);
  }

  /** Whether a term has a value as the round begins. */
  boolean isKnownAtHead(Term term) {
    return Cone.of(List.of(term)).variables().stream()
        .allMatch(variable -> isOlder(variable) || variables.contains(variable));
  }

  private boolean isOlder(Term variable) {
    return variable.id() < variables.get(0).id();
  }

  private Term replaced(Term root, List<Term> replacements) {
    return new TermWalk<Term>() {
      @Override
      protected Term compute(Term term) {
        if (term instanceof Term.Variable) {
          int position = variables.indexOf(term);
          return position < 0 ? term : replacements.get(position);
        }
        List<Term> operands = term.operands().stream().map(this::valueOf).toList();
        return operands.equals(term.operands()) ? term : simplifier.copy(term, operands);
      }
    }.valueOf(root);
  }
}
