package io.github.bitfacts.checker.proof;

import io.github.bitfacts.checker.domain.Fact;
import io.github.bitfacts.checker.flow.Flow;
import io.github.bitfacts.checker.program.Instruction;
import io.github.bitfacts.checker.program.Program;
import io.github.bitfacts.checker.solver.Budget;
import io.github.bitfacts.checker.term.IntType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Proves facts about the values of one program, or finds inputs that break them. */
public final class Prover {
  /** Conflicts allowed for one fact. */
  public static final int DEFAULT_BUDGET = 20_000;

  /** A loop of 64 rounds passes its head 65 times. */
  private static final int EXACT_PASSES = 65;

  /** All that javac shows by default. Later questions are brief, which keeps the cost linear. */
  private static final int MANY_FAILURES = 100;

  private final Program program;
  private final Flow flow;
  private final int conflictBudget;
  private @Nullable Execution widened;
  private @Nullable Invariants invariants;
  private @Nullable Execution unrolled;
  private int failures;

  /** Does no work until it is asked. The flow gives bounds to what the solver cannot follow. */
  public Prover(Program program, Flow flow, int conflictBudget) {
    this.program = program;
    this.flow = flow;
    this.conflictBudget = conflictBudget;
  }

  /** Whether the fact holds each time that any of the observations, of that type, is reached. */
  public Verdict prove(List<Instruction.Observe> observations, Fact fact, IntType type) {
    return ask(observations, fact, type, true);
  }

  /** The same, for a caller that needs no example. */
  public boolean proves(List<Instruction.Observe> observations, Fact fact, IntType type) {
    return ask(observations, fact, type, false) instanceof Verdict.Proved;
  }

  private Verdict ask(
      List<Instruction.Observe> observations, Fact fact, IntType type, boolean wantsExample) {
    Verdict verdict =
        decide(new Question(observations, fact, type, failures >= MANY_FAILURES), wantsExample);
    failures += verdict instanceof Verdict.Proved ? 0 : 1;
    return verdict;
  }

  /**
   * Tries the bounds of the loops' variables first, then their relations, and unrolls only if those
   * do not settle it.
   */
  private Verdict decide(Question question, boolean wantsExample) {
    if (widened == null) {
      widened = new Execution(program, flow, 0);
    }
    Budget budget = new Budget(conflictBudget);
    if (!widened.hasWidened()) {
      return new Attempt(widened, question, budget).decide(wantsExample);
    }
    Verdict quick = new Attempt(widened, question, budget.share(0.5)).decide(false);
    if (quick instanceof Verdict.Proved || (quick instanceof Verdict.Refuted r && r.real())) {
      return quick;
    }
    if (invariants == null) {
      invariants = new Invariants(widened);
    }
    if (!question.isBrief() && invariants.prove(question, new Budget(conflictBudget / 2))) {
      return new Verdict.Proved();
    }
    if (unrolled == null) {
      unrolled = new Execution(program, flow, EXACT_PASSES);
    }
    Verdict thorough = new Attempt(unrolled, question, budget).decide(wantsExample);
    boolean decided = thorough instanceof Verdict.Proved || thorough instanceof Verdict.Refuted;
    return decided || quick instanceof Verdict.Unknown ? thorough : quick;
  }
}
