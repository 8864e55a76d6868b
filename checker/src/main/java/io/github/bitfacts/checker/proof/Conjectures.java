package io.github.bitfacts.checker.proof;

import io.github.bitfacts.checker.domain.BinaryOp;
import io.github.bitfacts.checker.domain.Comparison;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.domain.Widths;
import io.github.bitfacts.checker.solver.Cone;
import io.github.bitfacts.checker.solver.Simplifier;
import io.github.bitfacts.checker.term.Term;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Guesses how the variables of a loop are related, from their steps and from its tests. Each guess
 * is plainly true when the loop is entered.
 */
final class Conjectures {
  private static final int MAX_VARIABLES = 6;
  private static final int MAX_TESTS = 6;

  /** How many terms to look through for the tests. */
  private static final int REACH = 400;

  /** Keeps the product of a step and a distance within a long. */
  private static final long MAX_STEP = 1 << 24;

  private final Round loop;
  private final Simplifier simplifier;
  private final Set<Term> guesses = new LinkedHashSet<>();

  private Conjectures(Round loop, Simplifier simplifier) {
    this.loop = loop;
    this.simplifier = simplifier;
  }

  static List<Term> about(Round loop, Simplifier simplifier) {
    Conjectures conjectures = new Conjectures(loop, simplifier);
    conjectures.guessFromSteps();
    conjectures.guessFromTests();
    Term truth = simplifier.bool(true);
    return conjectures.guesses.stream()
        .filter(guess -> guess != truth && loop.first(guess) == truth)
        .toList();
  }

  private void guessFromSteps() {
    List<Motion> moving = new ArrayList<>();
    for (Term variable : loop.variables) {
      if (variable.width() > 1 && !variable.isFloat()) {
        guessBounds(variable);
        if (moving.size() < MAX_VARIABLES) {
          moving.add(Motion.of(variable, loop, simplifier));
        }
      }
    }
    for (int i = 0; i < moving.size(); i++) {
      for (Motion earlier : moving.subList(0, i)) {
        guessBalance(earlier, moving.get(i));
        guessPace(earlier, moving.get(i));
        guessPace(moving.get(i), earlier);
      }
    }
  }

  /** It moves one way; or, with the help of another relation, keeps clear of a wrap. */
  private void guessBounds(Term variable) {
    int width = variable.width();
    guesses.add(atMost(variable, loop.first(variable)));
    guesses.add(atMost(loop.first(variable), variable));
    Term nearlyMax = simplifier.constant(width, Widths.maxSigned(width) - 1);
    guesses.add(
        simplifier.or(atMost(simplifier.constant(width, 0), variable), isUnmoved(variable)));
    guesses.add(simplifier.or(atMost(variable, nearlyMax), isUnmoved(variable)));
  }

  /** One never gains more than the other gains, or loses: {@code done += n; left -= n}. */
  private void guessBalance(Motion one, Motion other) {
    boolean mayBeRelated = one.counts() || other.counts() || (one.adds() && other.adds());
    if (mayBeRelated && (one.fixedStep() == null || other.fixedStep() == null)) {
      for (int sign : new int[] {1, -1}) {
        Term distance = times(sign, distanceOf(other.variable()));
        guesses.add(atMost(distanceOf(one.variable()), distance));
        guesses.add(atMost(distance, distanceOf(one.variable())));
      }
    }
  }

  /** A variable moves by its own step for each step of a counter. */
  private void guessPace(Motion motion, Motion counter) {
    if (!counter.counts()) {
      return;
    }
    Term variable = motion.variable();
    Value ticks = counter.steps();
    long tick = ticks.signedMin() > 0 ? ticks.signedMin() : ticks.signedMax();
    if (ticks.isConstant() && motion.fixedStep() != null) {
      // This one holds even if both wrap.
      Term counted = simplifier.resize(distanceOf(counter.variable()), variable.width(), false);
      Term moved = times(tick, minus(variable, loop.first(variable)));
      Term error = minus(moved, simplifier.binary(BinaryOp.MULTIPLY, motion.fixedStep(), counted));
      guesses.add(isEqual(error, simplifier.constant(variable.width(), 0)));
    }
    if (isSmall(tick) && (motion.fixedStep() == null || motion.steps().isConstant())) {
      Term moved = times(Math.abs(tick), distanceOf(variable));
      Term counted = times(Long.signum(tick), distanceOf(counter.variable()));
      if (isSmall(motion.steps().signedMax())) {
        guesses.add(atMost(moved, times(motion.steps().signedMax(), counted)));
      }
      if (isSmall(motion.steps().signedMin())) {
        guesses.add(atMost(times(motion.steps().signedMin(), counted), moved));
      }
    }
  }

  private static boolean isSmall(long step) {
    return step != 0 && -MAX_STEP <= step && step <= MAX_STEP;
  }

  private void guessFromTests() {
    Cone code = new Cone();
    List<Term> conditions = loop.back.conditionsSince(loop.entry);
    for (int i = conditions.size() - 1; i >= 0; i--) {
      code.addWithin(conditions.get(i), REACH);
    }
    int tests = 0;
    for (Term term : code.terms()) {
      if (term instanceof Term.Compare test
          && tests < MAX_TESTS
          && test.left().width() > 1
          && varies(test)) {
        tests++;
        guessOrder(test.left(), test.right());
        guessOrder(test.right(), test.left());
      }
      if (term instanceof Term.Binary shift && isShift(shift.op()) && varies(shift.right())) {
        guessCount(shift);
      }
    }
  }

  private boolean varies(Term term) {
    return loop.isKnownAtHead(term) && !loop.isFixed(term);
  }

  /** A test's two sides may meet, or pass by a step: after {@code i + 4 <= n}, i is at most n. */
  private void guessOrder(Term low, Term high) {
    Term unmoved = simplifier.and(isUnmoved(low), isUnmoved(high));
    Term past = simplifier.binary(BinaryOp.ADD, wide(high), simplifier.constant(Long.SIZE, 1));
    List<Term> orders =
        List.of(
            atMost(low, high),
            atMost(wide(low), past),
            atMost(withoutConstant(low), withoutConstant(high)));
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
    Term guess = simplifier.or(isInside, isUnmoved(count));
    if (loop.isFixed(shift.left())) {
      Term isBlank = isEqual(shift.left(), simplifier.constant(width, 0));
      guess = simplifier.or(guess, isBlank);
    }
    guesses.add(guess);
  }

  private static boolean isShift(BinaryOp op) {
    return op == BinaryOp.SHIFT_LEFT
        || op == BinaryOp.SHIFT_RIGHT
        || op == BinaryOp.SHIFT_RIGHT_UNSIGNED;
  }

  private Term isUnmoved(Term term) {
    return isEqual(term, loop.first(term));
  }

  private Term isEqual(Term left, Term right) {
    return simplifier.compare(Comparison.EQUAL, left, right);
  }

  /** From its first value, as a long. */
  private Term distanceOf(Term variable) {
    return minus(wide(variable), wide(loop.first(variable)));
  }

  private Term wide(Term term) {
    return simplifier.resize(term, Long.SIZE, false);
  }

  private Term minus(Term left, Term right) {
    return simplifier.binary(BinaryOp.SUBTRACT, left, right);
  }

  private Term times(long factor, Term term) {
    return simplifier.binary(BinaryOp.MULTIPLY, term, simplifier.constant(term.width(), factor));
  }

  private Term atMost(Term left, Term right) {
    return simplifier.compare(Comparison.LESS_OR_EQUAL, left, right);
  }
}
