package io.github.bitfacts.checker.solver;

import static com.google.common.truth.Truth.assertThat;
import static io.github.bitfacts.checker.domain.BinaryOp.ADD;
import static io.github.bitfacts.checker.domain.BinaryOp.DIVIDE;
import static io.github.bitfacts.checker.domain.BinaryOp.FLOOR_MODULO;
import static io.github.bitfacts.checker.domain.BinaryOp.MULTIPLY;
import static io.github.bitfacts.checker.domain.BinaryOp.REMAINDER;
import static io.github.bitfacts.checker.domain.BinaryOp.SUBTRACT;
import static io.github.bitfacts.checker.domain.BinaryOp.XOR;

import io.github.bitfacts.checker.domain.BinaryOp;
import io.github.bitfacts.checker.domain.Comparison;
import io.github.bitfacts.checker.domain.Fact;
import io.github.bitfacts.checker.domain.UnaryOp;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.term.Term;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SolverTest {
  private static final int BUDGET = 20_000;

  private final Simplifier terms = new Simplifier();
  private final Assignment assignment = new Assignment(terms);
  private final Term.Variable x = terms.variable(Value.any(64));
  private final Term.Variable y = terms.variable(Value.any(64));

  private Outcome solve(int budget, Term... conditions) {
    return new Solver(terms, new Budget(budget)).solve(List.of(conditions), assignment);
  }

  private Term apply(BinaryOp op, Term left, long right) {
    return terms.binary(op, left, terms.constant(left.width(), right));
  }

  private Term compare(Comparison op, Term left, long right) {
    return terms.compare(op, left, terms.constant(left.width(), right));
  }

  @Test
  void algebraNeedsNoSearch() {
    Term common = apply(MULTIPLY, terms.and(x, y), 2);

    assertThat(terms.binary(SUBTRACT, terms.binary(ADD, terms.binary(XOR, x, y), common), y))
        .isSameInstanceAs(x);
    Term tens = terms.binary(SUBTRACT, x, apply(REMAINDER, x, 10));
    assertThat(terms.fits(tens, new Fact.Multiple(64, 10, false)))
        .isSameInstanceAs(terms.bool(true));
    assertThat(apply(MULTIPLY, apply(DIVIDE, x, 10), 10)).isSameInstanceAs(tens);
    assertThat(terms.binary(SUBTRACT, x, tens)).isSameInstanceAs(apply(REMAINDER, x, 10));
  }

  @Test
  void aRemainderIsBelowAnUnknownDivisor() {
    Term notBelow = terms.compare(Comparison.GREATER_OR_EQUAL, terms.binary(FLOOR_MODULO, x, y), y);
    assertThat(solve(BUDGET, notBelow, compare(Comparison.GREATER, y, 0)))
        .isEqualTo(Outcome.UNSATISFIABLE);
  }

  @Test
  void splitsOnAShiftCount() {
    Term rest = terms.binary(BinaryOp.SHIFT_RIGHT_UNSIGNED, x, terms.unary(UnaryOp.NEGATE, y));
    Term spelt = terms.or(terms.binary(BinaryOp.SHIFT_LEFT, x, y), rest);
    Term differs =
        terms.compare(Comparison.NOT_EQUAL, spelt, terms.binary(BinaryOp.ROTATE_LEFT, x, y));
    assertThat(solve(BUDGET, differs)).isEqualTo(Outcome.UNSATISFIABLE);
  }

  @Test
  void findsTheOnlySolution() {
    long secret = 0x0123_4567_89AB_CDEFL;
    Term hash = apply(MULTIPLY, x, 0x9E37_79B9_7F4A_7C15L);
    assertThat(solve(BUDGET, compare(Comparison.EQUAL, hash, secret * 0x9E37_79B9_7F4A_7C15L)))
        .isEqualTo(Outcome.SATISFIABLE);
    assertThat(assignment.valueOf(x)).isEqualTo(secret);
  }

  @Test
  void solutionsAreSmall() {
    Term large = compare(Comparison.GREATER, terms.binary(ADD, x, y), 1_000);
    assertThat(solve(BUDGET, large)).isEqualTo(Outcome.SATISFIABLE);
    assertThat(List.of(assignment.valueOf(x), assignment.valueOf(y))).containsExactly(0L, 1_001L);
  }

  @Test
  void anImpossibleConditionCountsEvenIfUnrelated() {
    Term squareIsTwo = compare(Comparison.EQUAL, terms.binary(MULTIPLY, y, y), 2);
    assertThat(solve(BUDGET, compare(Comparison.LESS, x, 0), squareIsTwo))
        .isEqualTo(Outcome.UNSATISFIABLE);
  }

  @Test
  void aNullBoxConstrainsNothing() {
    Term.Variable box = terms.variable(Value.empty(32));
    assertThat(solve(BUDGET, compare(Comparison.EQUAL, box, 77))).isEqualTo(Outcome.SATISFIABLE);
  }

  @Test
  void givesUpOnFactoringAndStartsNoThread() {
    Term.Variable p = terms.variable(Value.signedRange(64, 2, 1L << 31));
    Term.Variable q = terms.variable(Value.signedRange(64, 2, 1L << 31));
    Term factored = compare(Comparison.EQUAL, terms.binary(MULTIPLY, p, q), (1L << 61) - 1);
    long threads = ManagementFactory.getThreadMXBean().getTotalStartedThreadCount();
    Budget budget = new Budget(2_000);
    assertThat(new Solver(terms, budget).solve(List.of(factored), assignment))
        .isEqualTo(Outcome.OUT_OF_BUDGET);
    assertThat(budget.remaining()).isEqualTo(0);
    assertThat(ManagementFactory.getThreadMXBean().getTotalStartedThreadCount()).isEqualTo(threads);
  }

  @Test
  void aVeryDeepTermNeedsNoDeepStack() {
    Term.Variable seed = terms.variable(Value.signedRange(32, 0, 3));
    Term state = seed;
    for (int i = 0; i < 10_000; i++) {
      state = apply(XOR, apply(MULTIPLY, state, 5), i);
    }
    int expected = IntStream.range(0, 10_000).reduce(2, (value, i) -> value * 5 ^ i);
    assertThat(solve(BUDGET, compare(Comparison.EQUAL, state, expected)))
        .isEqualTo(Outcome.SATISFIABLE);
    assertThat(assignment.valueOf(seed)).isEqualTo(2);
  }
}
