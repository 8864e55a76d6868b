package io.github.bitfacts.checker.proof;

import io.github.bitfacts.checker.program.Instruction;
import io.github.bitfacts.checker.program.Origin;
import io.github.bitfacts.checker.solver.Assignment;
import io.github.bitfacts.checker.solver.Budget;
import io.github.bitfacts.checker.solver.Cone;
import io.github.bitfacts.checker.solver.Outcome;
import io.github.bitfacts.checker.solver.Simplifier;
import io.github.bitfacts.checker.solver.Solver;
import io.github.bitfacts.checker.term.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One try at one fact, on one execution of the program. */
final class Attempt {
  private static final int NEARBY_TERMS = 100;
  private static final double NEARBY_SHARE = 0.1;

  /** The error stands with or without a better example, so that gets only this much effort. */
  private static final double EXAMPLE_SHARE = 0.1;

  private static final int EXAMPLE_TERMS = 10_000;

  private final Execution execution;
  private final Unknowns unknowns;
  private final Simplifier simplifier;
  private final Question question;
  private final Budget budget;
  private final Solver solver;

  /** The conditions of a failure, latest first, and all that they and its value depend on. */
  private final List<Term> conditions = new ArrayList<>();

  private final Cone cone = new Cone();
  private boolean hasWholePath = true;

  Attempt(Execution execution, Question question, Budget budget) {
    this.execution = execution;
    this.unknowns = execution.unknowns;
    this.simplifier = unknowns.simplifier;
    this.question = question;
    this.budget = budget;
    this.solver = new Solver(simplifier, budget);
  }

  /** With {@code insist}, looks a second time if the first counterexample is not a true run. */
  Verdict decide(boolean insist) {
    Arrival failure = failure();
    if (failure == null) {
      return new Verdict.Proved();
    }
    Term value = failure.values().get(0);
    if (isImpossibleNearby(failure.path())) {
      return new Verdict.Proved();
    }
    if (!gather(failure.path(), value)) {
      return new Verdict.Unknown("the expression is too large for the solver");
    }
    Assignment assignment = new Assignment(simplifier);
    Outcome outcome = solver.solve(conditions, assignment);
    if (outcome == Outcome.UNCONFIRMED) {
      return new Verdict.Unknown("no example, since floating point is known only by its bounds");
    }
    if (outcome != Outcome.SATISFIABLE) {
      return outcome == Outcome.UNSATISFIABLE ? new Verdict.Proved() : new Verdict.OutOfBudget();
    }
    Verdict.Refuted example = replay(assignment, value);
    if (insist
        && (example == null || !example.real())
        && cone.size() <= EXAMPLE_TERMS
        && restsOnHidden(cone)) {
      Verdict.Refuted better = exampleWithoutHidden(value);
      example = better != null ? better : example;
    }
    return example != null ? example : new Verdict.Unknown(whyUnknown());
  }

  /** Where some observation breaks the fact, with the value that does; null if plainly nowhere. */
  private @Nullable Arrival failure() {
    List<Arrival> failures = new ArrayList<>();
    for (Instruction.Observe observation : question.observations()) {
      Execution.Visit visit = execution.lastVisit(observation);
      for (; visit != null; visit = visit.earlier()) {
        Term value = visit.scope().valueOf(observation.value());
        Path path = visit.path().and(simplifier.not(simplifier.fits(value, question.fact())));
        if (path != null) {
          failures.add(new Arrival(path, List.of(value)));
        }
      }
    }
    return Arrival.merge(failures, simplifier);
  }

  /**
   * Tries the end of a long path alone, lest hard and irrelevant conditions swamp an easy proof.
   */
  private boolean isImpossibleNearby(Path end) {
    Cone nearby = new Cone();
    List<Term> latest = new ArrayList<>();
    Path path = end;
    for (; path != null && nearby.addWithin(path.condition, NEARBY_TERMS); path = path.parent) {
      latest.add(path.condition);
    }
    return path != null
        && !latest.isEmpty()
        && new Solver(simplifier, budget.share(NEARBY_SHARE))
                .solve(latest, new Assignment(simplifier))
            == Outcome.UNSATISFIABLE;
  }

  /** Takes as much of the path as the limit allows: a proof from part of it is still a proof. */
  private boolean gather(Path end, Term value) {
    if (!cone.addWithin(value, question.termLimit())) {
      return false;
    }
    for (Path path = end; path != null && hasWholePath; path = path.parent) {
      hasWholePath = cone.addWithin(path.condition, question.termLimit());
      if (hasWholePath) {
        conditions.add(path.condition);
      }
    }
    return !conditions.isEmpty();
  }

  private Verdict.@Nullable Refuted exampleWithoutHidden(Term value) {
    HiddenDependence dependence = new HiddenDependence(unknowns);
    List<Term> stricter = new ArrayList<>();
    stricter.add(simplifier.not(dependence.valueOf(value)));
    for (Term condition : conditions) {
      stricter.add(simplifier.not(dependence.valueOf(condition)));
    }
    stricter.addAll(conditions);
    Assignment assignment = new Assignment(simplifier);
    return new Solver(simplifier, budget.share(EXAMPLE_SHARE)).solve(stricter, assignment)
            == Outcome.SATISFIABLE
        ? replay(assignment, value)
        : null;
  }

  private Verdict.@Nullable Refuted replay(Assignment assignment, Term value) {
    Replay run = new Replay(execution, assignment, question);
    Replay.Known failure = run.failure;
    Cone ofValue = Cone.of(List.of(value));
    if (failure == null || failure.isHidden() || (run.steeredByHidden && restsOnHidden(ofValue))) {
      return null;
    }
    // Where the terms describe the run exactly, an input that is not in them does not matter.
    boolean exact = hasWholePath && !run.enteredWidenedRound && !run.avoidedDoubt;
    Example example = new Example();
    for (Term.Variable input :
        run.met.stream().filter(exact ? cone::contains : run.used::contains).distinct().toList()) {
      Origin origin = unknowns.originOf(input);
      if (origin != null) {
        example.add(origin, assignment.valueOf(input));
      }
    }
    run.suppositions.forEach(example::suppose);
    if (run.steeredByHidden && (!exact || restsOnHidden(cone))) {
      example.supposeReached();
    }
    return example.giving(Literals.result(failure.value(), question.type(), question.fact()));
  }

  private boolean restsOnHidden(Cone terms) {
    return terms.variables().stream().anyMatch(variable -> unknowns.originOf(variable) == null);
  }

  private String whyUnknown() {
    return cone.variables().stream().anyMatch(unknowns::isWidened)
        ? "no example, since a loop could not be followed to its end"
        : "";
  }
}
