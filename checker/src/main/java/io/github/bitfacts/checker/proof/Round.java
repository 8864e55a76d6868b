package io.github.bitfacts.checker.proof;

import io.github.bitfacts.checker.flow.Flow;
import io.github.bitfacts.checker.program.ProgramBlock;
import io.github.bitfacts.checker.solver.Cone;
import io.github.bitfacts.checker.solver.Simplifier;
import io.github.bitfacts.checker.solver.TermWalk;
import io.github.bitfacts.checker.term.Term;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The one pass through a loop that stands for all of its rounds. */
final class Round {
  final ProgramBlock head;
  final Path entry;
  final Path back;
  private final List<Term> start;
  private final List<Term> firstValues;
  private final List<Term> nextValues;
  private final Simplifier simplifier;
  private final Flow flow;

  /** The id of the first variable that was made for the loop. */
  private final int firstId;

  private @Nullable List<Term> variables;

  /**
   * Takes the values that the round starts with, of which at least one is not that of the entry.
   */
  Round(
      ProgramBlock head,
      List<Term> start,
      Arrival entry,
      Arrival back,
      Simplifier simplifier,
      Flow flow) {
    this.head = head;
    this.start = start;
    this.entry = entry.path();
    this.firstValues = entry.values();
    this.back = back.path();
    this.nextValues = back.values();
    this.simplifier = simplifier;
    this.flow = flow;
    this.firstId = start.get(changing().findFirst().orElseThrow()).id();
  }

  /**
   * Those that a relation may speak of, as the round begins. One that can be null is left out: it
   * is then not within its range, and what holds of it would contradict that.
   */
  List<Term> variables() {
    if (variables == null) {
      variables =
          changing()
              .filter(i -> !flow.mayHaveNoValue(head.phis().get(i)))
              .mapToObj(start::get)
              .toList();
    }
    return variables;
  }

  private IntStream changing() {
    return IntStream.range(0, start.size()).filter(i -> start.get(i) != firstValues.get(i));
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
        .allMatch(variable -> isOlder(variable) || variables().contains(variable));
  }

  private boolean isOlder(Term variable) {
    return variable.id() < firstId;
  }

  private Term replaced(Term root, List<Term> replacements) {
    return new TermWalk<Term>() {
      @Override
      protected Term compute(Term term) {
        if (term instanceof Term.Variable) {
          int position = isOlder(term) ? -1 : start.indexOf(term);
          return position < 0 ? term : replacements.get(position);
        }
        List<Term> operands = term.operands().stream().map(this::valueOf).toList();
        return operands.equals(term.operands()) ? term : simplifier.copy(term, operands);
      }
    }.valueOf(root);
  }
}
