package io.github.bitfacts.checker.analysis;

import io.github.bitfacts.checker.domain.Fact;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.flow.Flow;
import io.github.bitfacts.checker.program.Instruction;
import io.github.bitfacts.checker.program.LimitException;
import io.github.bitfacts.checker.proof.Prover;
import io.github.bitfacts.checker.term.IntType;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Proves a fact whose inferred inputs are too wide, by giving them the facts that an annotation
 * would: each is assumed wherever it is read, and proved of every supply, by the solver if need be.
 *
 * <p>With {@code used += Math.min(n, 8 - used); if (used == 8) used = 0}, bounds alone let the
 * field grow without end. But if it is 0..7 before, the solver finds that it is 0..7 after.
 */
final class Induction {
  /** Dataflows and questions to the solver, for one fact. */
  private static final int STEPS = 200;

  /** The summary is the one that needs it; null for the first goal. */
  private record Goal(
      Job job, List<Instruction.Observe> observations, Fact fact, @Nullable Summary summary) {}

  private final @Nullable Integer solverBudget;
  private final Map<Summary, Value> assumed = new HashMap<>();
  private final Deque<Goal> goals = new ArrayDeque<>();
  private int steps;

  /** With no budget it does without the solver. */
  Induction(@Nullable Integer solverBudget) {
    this.solverBudget = solverBudget;
  }

  /**
   * Takes a fact that the job alone does not prove. If it holds, the summaries keep what it took.
   */
  boolean proves(Job job, List<Instruction.Observe> observations, Fact fact) {
    Goal first = new Goal(job, observations, fact, null);
    try {
      if (!assumeMore(first, job.flowUnder(assumed)) || !reach(first)) {
        return false;
      }
      while (!goals.isEmpty()) {
        Goal goal = goals.pop();
        if (!reach(goal)) {
          Objects.requireNonNull(goal.summary).unproved.add(goal.fact);
          return false;
        }
      }
    } catch (LimitException tooLarge) {
      return false;
    }
    assumed.forEach(Summary::narrowTo);
    return true;
  }

  private boolean reach(Goal goal) {
    while (++steps <= STEPS) {
      Flow flow = goal.job.flowUnder(assumed);
      if (holds(goal, flow)) {
        return true;
      }
      if (!assumeMore(goal, flow)) {
        return false;
      }
    }
    return false;
  }

  private boolean holds(Goal goal, Flow flow) {
    int width = goal.observations.get(0).value().width();
    if (goal.fact.isProvedBy(flow.valueOf(goal.observations, width))) {
      return true;
    }
    IntType type = IntType.of(width, false);
    return solverBudget != null
        && type != null
        && new Prover(goal.job.lowered().program(), flow, solverBudget)
            .proves(goal.observations, goal.fact, type);
  }

  /** Tells whether it found anything to assume. */
  private boolean assumeMore(Goal goal, Flow flow) {
    boolean found = false;
    for (Instruction.Observe observation : goal.observations) {
      if (flow.reaches(observation)) {
        for (var guess : Guesses.behind(flow.trace(observation), goal.fact).entrySet()) {
          Summary summary = goal.job.summaryOf(guess.getKey());
          found |= summary != null && assume(summary, guess.getValue());
        }
      }
    }
    return found;
  }

  private boolean assume(Summary summary, Fact fact) {
    Value before = assumed.getOrDefault(summary, summary.value());
    Value after = before.meet(fact.value());
    if (after.isEmpty() || after.equals(before) || !summary.mayHave(fact)) {
      return false;
    }
    assumed.put(summary, after);
    for (Summary.Part part : summary.parts()) {
      if (!fact.isProvedBy(part.value())) {
        goals.add(new Goal(part.job(), List.of(part.supply().observation()), fact, summary));
      }
    }
    return true;
  }
}
