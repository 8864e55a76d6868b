package io.github.bitfacts.checker.analysis;

import io.github.bitfacts.checker.arrays.ArrayFacts;
import io.github.bitfacts.checker.domain.BitWidth;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.lower.Inlining;
import io.github.bitfacts.checker.lower.Obligation;
import io.github.bitfacts.checker.lower.OnFailure;
import io.github.bitfacts.checker.lower.Subject;
import io.github.bitfacts.checker.program.LimitException;
import io.github.bitfacts.checker.program.ProgramBlock;
import io.github.bitfacts.checker.report.Trust;
import io.github.bitfacts.checker.source.Body;
import io.github.bitfacts.checker.source.SourceClass;
import io.github.bitfacts.checker.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The analyses of one top-level class, each made when it is first asked for. The plain one of a
 * body is cheap and settles most facts; the deeper ones may take in much of the class.
 *
 * <p>Each method throws a {@link LimitException} if the body is too large for its plain analysis.
 */
public final class Analyses {
  private final SourceClass source;
  private final Programs programs;
  private final Summaries plain;
  private @Nullable Summaries deep;

  public Analyses(SourceClass source, Trust trust) {
    this.source = source;
    this.programs = new Programs(source, trust);
    this.plain = new Summaries(source, programs, Inlining.NONE);
  }

  public ArrayFacts arrays() {
    return programs.arrays;
  }

  /** It knows the results of private methods, final fields, constant tables and captured locals. */
  public Analysis of(Body body) {
    Job job = plain.jobOf(body);
    plain.need(job, job.lowered().sourceMap().subjects().keySet());
    Cycles.solve(job);
    return job.analysis();
  }

  /**
   * Announces a call of {@link #inferred}, so that code which many of them share runs only once.
   */
  public void prepare(Body body) {
    try {
      Job job = deep().jobOf(body);
      deep().need(job, decisiveIn(job.lowered()));
    } catch (LimitException plainOneWillDo) {
      // See orPlain.
    }
  }

  /** With small callees inlined, and all inference that has a bearing on the body's facts. */
  public Analysis inferred(Body body) {
    return orPlain(body, () -> solved(deep().jobOf(body), false));
  }

  /** The same, with inference for every value. */
  public Analysis revealed(Body body) {
    return orPlain(body, () -> solved(deep().jobOf(body), true));
  }

  /** The same as {@link #inferred}, with large callees inlined too. */
  public Analysis thorough(Body body) {
    Analysis inferred = inferred(body);
    try {
      return inferred.sourceMap().isCutShort()
          ? withLargeCallees(body, OnFailure.TAKE_FACT)
          : inferred;
    } catch (LimitException smallerOneWillDo) {
      return inferred;
    }
  }

  /** The same as {@link #thorough}, but a variable keeps a value that has failed its check. */
  public Analysis withRealValues(Body body) {
    return orPlain(body, () -> withLargeCallees(body, OnFailure.KEEP_VALUE));
  }

  /** All that a field or the elements of an array can be; null if nothing can be inferred. */
  public @Nullable Value valueOf(Subject subject, @BitWidth int width) {
    return deep().valueOf(subject, width);
  }

  /** Whether a lambda or a local class's code is in a part of its enclosing body that can run. */
  public boolean isReached(Body body) {
    Body.Closure closure = body.closure();
    try {
      return closure == null
          || (of(closure.enclosing()).reaches(closure.tree()) && isReached(closure.enclosing()));
    } catch (LimitException reportedIfItMatters) {
      return true;
    }
  }

  private Analysis withLargeCallees(Body body, OnFailure onFailure) {
    return solved(new Job(programs.lower(body, Inlining.LARGE, onFailure)), false);
  }

  private Analysis solved(Job job, boolean needsAll) {
    deep()
        .need(
            job,
            needsAll ? job.lowered().sourceMap().subjects().keySet() : decisiveIn(job.lowered()));
    Cycles.solve(job);
    return job.analysis();
  }

  /** Inlining can take a body past a limit that it keeps by itself. */
  private Analysis orPlain(Body body, Supplier<Analysis> deeper) {
    try {
      return deeper.get();
    } catch (LimitException tooLarge) {
      return of(body);
    }
  }

  /** The values that must fit a fact, and the tests that decide whether they are reached. */
  private static List<Term> decisiveIn(Lowered lowered) {
    List<Term> terms = new ArrayList<>();
    for (Obligation obligation : lowered.sourceMap().obligations()) {
      terms.add(obligation.observation().value());
    }
    for (ProgramBlock block : lowered.program().blocks()) {
      Optional.ofNullable(block.condition()).ifPresent(terms::add);
    }
    return terms;
  }

  private Summaries deep() {
    if (deep == null) {
      deep = new Summaries(source, programs, Inlining.SMALL);
    }
    return deep;
  }
}
