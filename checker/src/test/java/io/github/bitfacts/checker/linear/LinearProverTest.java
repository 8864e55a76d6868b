package io.github.bitfacts.checker.linear;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static io.github.bitfacts.checker.domain.BinaryOp.ADD;
import static io.github.bitfacts.checker.domain.BinaryOp.AND;
import static io.github.bitfacts.checker.domain.BinaryOp.DIVIDE;
import static io.github.bitfacts.checker.domain.BinaryOp.MULTIPLY;
import static io.github.bitfacts.checker.domain.BinaryOp.SHIFT_RIGHT_UNSIGNED;
import static io.github.bitfacts.checker.domain.BinaryOp.SUBTRACT;
import static io.github.bitfacts.checker.domain.Comparison.GREATER;
import static io.github.bitfacts.checker.domain.Comparison.GREATER_OR_EQUAL;
import static io.github.bitfacts.checker.domain.Comparison.LESS;
import static io.github.bitfacts.checker.domain.Comparison.LESS_OR_EQUAL;

import io.github.bitfacts.checker.domain.BinaryOp;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.term.Term;
import io.github.bitfacts.checker.term.Terms;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class LinearProverTest {
  private static final int STEPS = 200_000;

  private final Terms terms = new Terms();
  private final Term a = natural();
  private final Term b = natural();
  private final Term c = natural();

  @Test
  void tellsAGuardThatWrapsFromOneThatDoesNot() {
    Term beyond = terms.compare(GREATER, a, c);

    assertThat(refutes(beyond, terms.compare(LESS_OR_EQUAL, b, of(SUBTRACT, c, a)))).isTrue();
    assertThat(refutes(beyond, terms.compare(LESS_OR_EQUAL, of(ADD, a, b), c))).isFalse();
  }

  @Test
  void tellsTheMiddleThatWrapsFromOneThatDoesNot() {
    Term ordered = terms.compare(LESS, a, b);
    Term unsigned = of(SHIFT_RIGHT_UNSIGNED, of(ADD, a, b), number(1));
    Term signed = of(DIVIDE, of(ADD, a, b), number(2));

    assertThat(refutes(terms.compare(LESS, unsigned, a), ordered)).isTrue();
    assertThat(refutes(terms.compare(LESS, signed, a), ordered)).isFalse();
  }

  @Test
  void knowsHowMuchAMaskTakesOff() {
    Term lost = of(SUBTRACT, a, of(AND, a, number(-8)));

    assertThat(refutes(terms.compare(GREATER, lost, number(7)))).isTrue();
    assertThat(refutes(terms.compare(GREATER, lost, number(6)))).isFalse();
  }

  @Test
  void knowsThatFewerPartsTakeLessRoom() {
    Term fills = terms.compare(GREATER_OR_EQUAL, of(MULTIPLY, a, of(DIVIDE, c, b)), c);
    Term isRoom = terms.compare(GREATER, c, number(0));

    assertThat(refutes(fills, isRoom, terms.compare(LESS, a, b))).isTrue();
    assertThat(refutes(fills, isRoom, terms.compare(LESS_OR_EQUAL, a, b))).isFalse();
  }

  @Test
  void provesNothingOnceItsStepsAreUsedUp() {
    LinearProver prover = new LinearProver(LinearProverTest::rangeOf);

    assertThat(prover.refutes(terms.compare(LESS, a, a))).isFalse();
    prover.allowSteps(STEPS);
    assertThat(prover.refutes(terms.compare(LESS, a, a))).isTrue();
  }

  @Test
  void refutesNothingThatCanHold() {
    assertWithMessage("refuted").that(countRefuted(0, 400)).isGreaterThan(400);
  }

  @Test
  @Tag("campaign")
  void refutesNothingThatCanHoldAtLength() {
    assertWithMessage("refuted").that(countRefuted(400, 40_000)).isGreaterThan(40_000);
  }

  /** Asks one prover many questions, at a width where every assignment can be tried. */
  private static int countRefuted(int fromSeed, int toSeed) {
    int refuted = 0;
    for (int seed = fromSeed; seed < toSeed; seed++) {
      SmallTerms random = new SmallTerms(seed);
      List<Term> premises = List.of(random.condition(), random.condition());
      List<Term> goals = Stream.generate(random::condition).limit(8).toList();
      Set<Term> possible = random.possibleAmong(goals, premises);
      LinearProver prover = proverOf(premises);
      for (Term goal : goals) {
        prover.allowSteps(STEPS);
        if (prover.refutes(goal)) {
          assertWithMessage("seed %s, given %s", seed, premises)
              .that(possible)
              .doesNotContain(goal);
          refuted++;
        }
      }
    }
    return refuted;
  }

  private static boolean refutes(Term goal, Term... premises) {
    return proverOf(List.of(premises)).refutes(goal);
  }

  private static LinearProver proverOf(List<Term> premises) {
    LinearProver prover = new LinearProver(LinearProverTest::rangeOf);
    prover.allowSteps(STEPS);
    premises.forEach(prover::assume);
    return prover;
  }

  /** Knows nothing of an operation's result, so that all is left to the prover. */
  private static Value rangeOf(Term term) {
    if (term instanceof Term.Constant constant) {
      return Value.constant(term.width(), constant.value());
    }
    return term instanceof Term.Variable variable ? variable.range() : Value.any(term.width());
  }

  private Term natural() {
    return terms.variable(Value.signedRange(Integer.SIZE, 0, Integer.MAX_VALUE));
  }

  private Term number(int value) {
    return terms.constant(Integer.SIZE, value);
  }

  private Term of(BinaryOp op, Term left, Term right) {
    return terms.binary(op, left, right);
  }
}
