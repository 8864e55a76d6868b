package io.github.bitfacts.checker.proof;

import io.github.bitfacts.checker.domain.BinaryOp;
import io.github.bitfacts.checker.domain.Comparison;
import io.github.bitfacts.checker.solver.Cone;
import io.github.bitfacts.checker.solver.Simplifier;
import io.github.bitfacts.checker.term.Term;
import java.util.ArrayList;
import java.util.List;

/** Guesses, from a loop's tests, where its variables stop. */
final class LimitConjectures {
  private static final int MAX_TESTS = 6;
  private static final int MAX_LIMITS = 2;

  /** How many terms to look through for the tests. */
  private static final int REACH = 400;

  private final Conjectures guesses;
  private final Round loop;
  private final Simplifier simplifier;

  LimitConjectures(Conjectures guesses, Round loop, Simplifier simplifier) {
    this.guesses = guesses;
    this.loop = loop;
    this.simplifier = simplifier;
  }

  void guess() {
    Cone code = new Cone();
    List<Term> conditions = loop.back.conditionsSince(loop.entry);
    for (int i = conditions.size() - 1; i >= 0; i--) {
      code.addWithin(conditions.get(i), REACH);
    }
    List<Term.Compare> tests = new ArrayList<>();
    for (Term term : code.terms()) {
      if (term instanceof Term.Compare test && test.left().width() > 1 && !loop.isFixed(test)) {
        tests.add(test);
      }
      if (term instanceof Term.Binary shift && isShift(shift.op()) && varies(shift.right())) {
        guessCount(shift);
      }
    }
    for (Term.Compare test : tests.stream().filter(this::varies).limit(MAX_TESTS).toList()) {
      guessOrder(test.left(), test.right());
      guessOrder(test.right(), test.left());
    }
    tests.stream()
        .filter(test -> !varies(test))
        .flatMap(test -> test.operands().stream())
        .filter(side -> loop.isFixed(side) && !(side instanceof Term.Constant))
        .distinct()
        .limit(MAX_LIMITS)
        .forEach(this::guessLimit);
  }

  /** What a new value is tested against may limit the variable that takes it on. */
  private void guessLimit(Term limit) {
    for (Term variable : loop.variables().stream().limit(Conjectures.MAX_VARIABLES).toList()) {
      if (variable.width() == limit.width() && !variable.isFloat()) {
        guessOrder(variable, limit);
      }
    }
  }

  private boolean varies(Term term) {
    return loop.isKnownAtHead(term) && !loop.isFixed(term);
  }

  /** A test's two sides may meet, or pass by a step: after {@code i + 4 <= n}, i is at most n. */
  private void guessOrder(Term low, Term high) {
    Term unmoved = simplifier.and(guesses.isUnmoved(low), guesses.isUnmoved(high));
    Term past =
        simplifier.binary(BinaryOp.ADD, guesses.wide(high), simplifier.constant(Long.SIZE, 1));
    List<Term> orders =
        List.of(
            guesses.atMost(low, high),
            guesses.atMost(guesses.wide(low), past),
            guesses.atMost(withoutConstant(low), withoutConstant(high)));
    orders.forEach(order -> guesses.add(simplifier.or(order, unmoved)));
  }

  private Term withoutConstant(Term term) {
    if (term instanceof Term.Binary sum
        && (sum.op() == BinaryOp.ADD || sum.op() == BinaryOp.SUBTRACT)
        && sum.right() instanceof Term.Constant) {
      return sum.left();
    }
    return term instanceof Term.Constant ? simplifier.constant(term.width(), 0) : term;
  }

  /** A search for a bit stays within the word, unless the word has none. */
  private void guessCount(Term.Binary shift) {
    int width = shift.width();
    Term count = shift.right();
    Term isInside =
        simplifier.compare(Comparison.LESS_UNSIGNED, count, simplifier.constant(width, width));
    Term guess = simplifier.or(isInside, guesses.isUnmoved(count));
    if (loop.isFixed(shift.left())) {
      Term isBlank = guesses.isEqual(shift.left(), simplifier.constant(width, 0));
      guess = simplifier.or(guess, isBlank);
    }
    guesses.add(guess);
  }

  private static boolean isShift(BinaryOp op) {
    return op == BinaryOp.SHIFT_LEFT
        || op == BinaryOp.SHIFT_RIGHT
        || op == BinaryOp.SHIFT_RIGHT_UNSIGNED;
  }
}
