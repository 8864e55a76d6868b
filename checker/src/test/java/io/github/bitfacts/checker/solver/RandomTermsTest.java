package io.github.bitfacts.checker.solver;

import static com.google.common.truth.Truth.assertWithMessage;

import io.github.bitfacts.checker.term.Term;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The simplifier and each way of deciding agree with plain evaluation of every assignment. */
class RandomTermsTest {
  @Test
  void agreeWithEvaluation() {
    LongStream.range(0, 1_200).forEach(RandomTermsTest::check);
  }

  @Test
  @Tag("campaign")
  void agreeWithEvaluationAtLength() {
    LongStream.range(1_200, 60_000).forEach(RandomTermsTest::check);
  }

  private static void check(long seed) {
    RandomTerms random = new RandomTerms(seed);
    Set<Term> satisfiable = checkSimplification(seed, random);
    for (Term condition :
        random.conditions.subList(random.conditions.size() - 3, random.conditions.size())) {
      boolean expected = satisfiable.contains(condition);
      Outcome outcome = expected ? Outcome.SATISFIABLE : Outcome.UNSATISFIABLE;
      List<Term> goal = List.of(random.simplified.get(condition));
      Budget budget = new Budget(1_000_000);
      assertWithMessage("solver, seed %s", seed)
          .that(
              new Solver(random.simplifier, budget).solve(goal, new Assignment(random.simplifier)))
          .isEqualTo(outcome);
      if (expected) {
        assertWithMessage("arithmetic, seed %s", seed)
            .that(new Implications(random.simplifier, budget, List.of()).exclude(goal.get(0), 0.01))
            .isFalse();
      }
      Problem problem = Slices.problem(goal);
      if (problem != null) {
        assertWithMessage("enumeration, seed %s", seed).that(problem.tryAll()).isEqualTo(expected);
        checkCircuit(seed, Circuit.of(problem, random.simplifier.ranges(), 1e6), outcome, budget);
      }
    }
  }

  private static void checkCircuit(long seed, Circuit circuit, Outcome expected, Budget budget) {
    if (circuit.size() < 3_000) {
      assertWithMessage("SAT, seed %s", seed)
          .that(circuit.search(budget, 100_000))
          .isEqualTo(expected);
    }
    if (circuit.stepsToTryAll() < 100_000) {
      assertWithMessage("simulation, seed %s", seed).that(circuit.tryAll()).isEqualTo(expected);
    }
  }

  /** Gives the written terms that are ever other than 0. */
  private static Set<Term> checkSimplification(long seed, RandomTerms random) {
    Cone written = Cone.of(List.copyOf(random.simplified.keySet()));
    Cone simple = Cone.of(List.copyOf(random.simplified.values()));
    Evaluation ofWritten = new Evaluation(written);
    Evaluation ofSimple = new Evaluation(simple);
    Set<Term> satisfiable = new HashSet<>();
    for (List<Long> assignment : random.assignments()) {
      for (int i = 0; i < assignment.size(); i++) {
        Term variable = random.variables.get(i);
        ofWritten.values[written.valueOf(variable)] = assignment.get(i);
        ofSimple.values[simple.valueOf(random.simplified.get(variable))] = assignment.get(i);
      }
      ofWritten.run();
      ofSimple.run();
      random.simplified.forEach(
          (term, result) -> {
            long value = ofWritten.values[written.valueOf(term)];
            if (value != ofSimple.values[simple.valueOf(result)]
                || !random.simplifier.ranges().of(result).contains(value)) {
              assertWithMessage("seed %s, term %s at %s", seed, term.id(), assignment).fail();
            }
            if (value != 0) {
              satisfiable.add(term);
            }
          });
    }
    return satisfiable;
  }
}
