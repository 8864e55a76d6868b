package io.github.bitfacts.checker.analysis;

import io.github.bitfacts.checker.domain.BitWidth;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.lower.Inlining;
import io.github.bitfacts.checker.lower.OnFailure;
import io.github.bitfacts.checker.lower.SourceMap;
import io.github.bitfacts.checker.lower.Subject;
import io.github.bitfacts.checker.program.LimitException;
import io.github.bitfacts.checker.source.Body;
import io.github.bitfacts.checker.source.SourceClass;
import io.github.bitfacts.checker.term.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Sets up the equations of inference: from a job to the summaries of its inputs, and on to the jobs
 * that supply those. It goes no further than what is asked for depends on.
 */
final class Summaries {
  private final Programs programs;
  private final Inlining inlining;
  private final Suppliers suppliers;
  private final Map<Body, Job> jobs = new HashMap<>();
  private final Set<Body> tooLarge = new HashSet<>();
  private final Map<Subject, Optional<Summary>> summaries = new HashMap<>();

  /** Supplies whose inputs have yet to be connected. */
  private final Deque<Need> needs = new ArrayDeque<>();

  private record Need(Job job, Term term) {}

  /** With no inlining it infers only what takes no look at callers: see {@link Suppliers}. */
  Summaries(SourceClass source, Programs programs, Inlining inlining) {
    this.programs = programs;
    this.inlining = inlining;
    FirstValues firstValues =
        inlining == Inlining.NONE ? null : new FirstValues(source, this::sourceMapOf);
    this.suppliers = new Suppliers(source, programs.arrays, firstValues);
  }

  /**
   * The job that stands for a body wherever it supplies a value.
   *
   * @throws LimitException if the body is too large
   */
  Job jobOf(Body body) {
    Job job = jobs.get(body);
    if (job == null) {
      job = new Job(programs.lower(body, inlining, OnFailure.TAKE_FACT));
      jobs.put(body, job);
    }
    return job;
  }

  /** Connects those inputs of a job that have a bearing on the terms. */
  void need(Job job, Collection<? extends Term> terms) {
    for (Term term : terms) {
      needs.add(new Need(job, term));
    }
    connectAll();
  }

  /** Null if nothing can be inferred. */
  @Nullable Value valueOf(Subject subject, @BitWidth int width) {
    Summary summary = summaryOf(subject, width);
    if (summary == null) {
      return null;
    }
    connectAll();
    Cycles.solve(summary);
    return summary.value();
  }

  private void connectAll() {
    while (!needs.isEmpty()) {
      Need need = needs.pop();
      Map<Term.Variable, Subject> subjects = need.job.lowered().sourceMap().subjects();
      for (Term.Variable input : need.job.takeInputsNear(need.term)) {
        Summary summary = summaryOf(Objects.requireNonNull(subjects.get(input)), input.width());
        if (summary != null) {
          need.job.connect(input, summary);
        }
      }
    }
  }

  private @Nullable Summary summaryOf(Subject subject, @BitWidth int width) {
    Optional<Summary> known = summaries.get(subject);
    if (known == null) {
      known = Optional.ofNullable(newSummary(subject, width));
      summaries.put(subject, known);
    }
    Summary summary = known.orElse(null);
    return summary != null && summary.value().width() == width ? summary : null;
  }

  private @Nullable Summary newSummary(Subject subject, @BitWidth int width) {
    Suppliers.Sources sources = suppliers.of(subject, width);
    if (sources == null) {
      return null;
    }
    Summary summary = new Summary(subject, sources.seed());
    List<Need> further = new ArrayList<>();
    for (Suppliers.Supplier supplier : sources.suppliers()) {
      SourceMap map = sourceMapOf(supplier.body());
      List<SourceMap.Write> supplies = map == null ? List.of() : map.suppliesOf(supplier.subject());
      if (supplies.isEmpty()) {
        return null; // what it gives is no number to the checker
      }
      for (SourceMap.Write supply : supplies) {
        if (supply.observation().value().width() != sources.seed().width()) {
          return null;
        }
        summary.add(jobOf(supplier.body()), supply);
        further.add(new Need(jobOf(supplier.body()), supply.observation().value()));
      }
    }
    needs.addAll(further);
    return summary;
  }

  private @Nullable SourceMap sourceMapOf(Body body) {
    try {
      return tooLarge.contains(body) ? null : jobOf(body).lowered().sourceMap();
    } catch (LimitException reportedIfItMatters) {
      tooLarge.add(body);
      return null;
    }
  }
}
