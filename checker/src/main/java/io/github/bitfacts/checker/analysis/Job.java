package io.github.bitfacts.checker.analysis;

import io.github.bitfacts.checker.domain.Fact;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.flow.Flow;
import io.github.bitfacts.checker.lower.Inlining;
import io.github.bitfacts.checker.lower.SourceMap;
import io.github.bitfacts.checker.program.Clusters;
import io.github.bitfacts.checker.program.Instruction;
import io.github.bitfacts.checker.program.LimitException;
import io.github.bitfacts.checker.term.Term;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The dataflow of one program, under the summaries of those of its inputs that someone needs. */
final class Job extends Equation implements Inference {
  private final Map<Term.Variable, Summary> inputs = new LinkedHashMap<>();
  private final Map<Integer, List<Term.Variable>> unasked = new HashMap<>();
  private final Lowered lowered;
  private @Nullable Clusters clusters;
  private @Nullable Map<Term, Value> ranges;
  private @Nullable Flow flow;
  private @Nullable LimitException failure;

  Job(Lowered lowered) {
    this.lowered = lowered;
  }

  Lowered lowered() {
    return lowered;
  }

  /** The inputs, of those not returned before, that have a bearing on a term. */
  List<Term.Variable> takeInputsNear(Term term) {
    if (clusters == null) {
      clusters = new Clusters(lowered.program());
      for (Term.Variable input : lowered.sourceMap().subjects().keySet()) {
        unasked.computeIfAbsent(clusters.of(input), unused -> new ArrayList<>()).add(input);
      }
    }
    return Objects.requireNonNullElse(unasked.remove(clusters.of(term)), List.of());
  }

  void connect(Term.Variable input, Summary summary) {
    isSolved &= inputs.put(input, summary) != null;
  }

  @Override
  Collection<Summary> sources() {
    return inputs.values();
  }

  /** Runs the dataflow, unless its inputs are as they were the last time; tells whether it ran. */
  boolean update() {
    Map<Term, Value> latest = rangesUnder(Map.of());
    if (failure != null || latest.equals(ranges)) {
      return false;
    }
    try {
      flow = run(latest);
    } catch (LimitException e) {
      failure = e;
    }
    ranges = latest;
    return true;
  }

  /**
   * The dataflow if some summaries had other values.
   *
   * @throws LimitException if it takes too many steps
   */
  Flow flowUnder(Map<Summary, Value> assumed) {
    Map<Term, Value> wanted = rangesUnder(assumed);
    return flow != null && failure == null && wanted.equals(ranges) ? flow : run(wanted);
  }

  private Map<Term, Value> rangesUnder(Map<Summary, Value> assumed) {
    Map<Term, Value> all = new HashMap<>();
    for (Map.Entry<Term.Variable, Summary> input : inputs.entrySet()) {
      Summary summary = input.getValue();
      all.put(
          input.getKey(),
          input.getKey().range().meet(assumed.getOrDefault(summary, summary.value())));
    }
    return all;
  }

  private Flow run(Map<Term, Value> inputRanges) {
    return Flow.of(lowered.program(), inputRanges, lowered.inlining() != Inlining.NONE);
  }

  @Nullable Summary summaryOf(Term input) {
    return inputs.get(input);
  }

  /** What it gives to a summary: nothing before its first run, and anything if that failed. */
  Value valueOf(SourceMap.Write supply) {
    int width = supply.observation().value().width();
    if (failure != null) {
      return Value.any(width);
    }
    return flow == null ? Value.empty(width) : flow.valueOf(supply.observation());
  }

  long[] thresholdsOf(SourceMap.Write supply) {
    return flow == null ? new long[0] : flow.thresholdsOf(supply.observation());
  }

  /**
   * Its result, once it is solved.
   *
   * @throws LimitException if the dataflow takes too many steps
   */
  Analysis analysis() {
    update();
    if (failure != null) {
      throw failure;
    }
    return new Analysis(
        lowered.body(), lowered.program(), lowered.sourceMap(), Objects.requireNonNull(flow), this);
  }

  @Override
  public boolean provesByInduction(
      List<Instruction.Observe> observations, Fact fact, @Nullable Integer solverBudget) {
    return !inputs.isEmpty() && new Induction(solverBudget).proves(this, observations, fact);
  }

  @Override
  public List<Supply> suppliesOf(Term input) {
    Summary summary = inputs.get(input);
    return summary == null ? List.of() : summary.supplies();
  }
}
