package io.github.bitfacts.checker.proof;

import io.github.bitfacts.checker.domain.BinaryOp;
import io.github.bitfacts.checker.domain.Comparison;
import io.github.bitfacts.checker.solver.Simplifier;
import io.github.bitfacts.checker.term.Term;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Guesses of how the variables of a loop are related, and the words in which they are put. */
final class Conjectures {
  /** Only so many of them are related to each other, or to a limit. */
  static final int MAX_VARIABLES = 6;

  private final Round loop;
  private final Simplifier simplifier;
  private final Set<Term> all = new LinkedHashSet<>();

  private Conjectures(Round loop, Simplifier simplifier) {
    this.loop = loop;
    this.simplifier = simplifier;
  }

  /** Each is true when the loop is entered. */
  static List<Term> about(Round loop, Simplifier simplifier) {
    Conjectures guesses = new Conjectures(loop, simplifier);
    new StepConjectures(guesses, loop, simplifier).guess();
    new LimitConjectures(guesses, loop, simplifier).guess();
    return List.copyOf(guesses.all);
  }

  /** Keeps a guess only if it is plainly true at first, so that this needs no proof. */
  void add(Term guess) {
    Term truth = simplifier.bool(true);
    if (guess != truth && loop.first(guess) == truth) {
      all.add(guess);
    }
  }

  Term isUnmoved(Term term) {
    return isEqual(term, loop.first(term));
  }

  Term isEqual(Term left, Term right) {
    return simplifier.compare(Comparison.EQUAL, left, right);
  }

  /** From its first value, as a long. */
  Term distanceOf(Term variable) {
    return minus(wide(variable), wide(loop.first(variable)));
  }

  Term wide(Term term) {
    return simplifier.resize(term, Long.SIZE, false);
  }

  Term minus(Term left, Term right) {
    return simplifier.binary(BinaryOp.SUBTRACT, left, right);
  }

  Term times(long factor, Term term) {
    return simplifier.binary(BinaryOp.MULTIPLY, term, simplifier.constant(term.width(), factor));
  }

  Term atMost(Term left, Term right) {
    return simplifier.compare(Comparison.LESS_OR_EQUAL, left, right);
  }
}
