package io.github.bitfacts.checker.analysis;

import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.flow.Flow;
import io.github.bitfacts.checker.lower.Inlining;
import io.github.bitfacts.checker.lower.SourceMap;
import io.github.bitfacts.checker.program.Clusters;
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
final class Job extends Equation {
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
    Map<Term, Value> latest = new HashMap<>();
    for (Map.Entry<Term.Variable, Summary> input : inputs.entrySet()) {
      latest.put(input.getKey(), input.getKey().range().meet(input.getValue().value()));
    }
    if (failure != null || latest.equals(ranges)) {
      return false;
    }
    try {
      flow = Flow.of(lowered.program(), latest, lowered.inlining() != Inlining.NONE);
    } catch (LimitException e) {
      failure = e;
    }
    ranges = latest;
    return true;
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
        lowered.body(),
        lowered.program(),
        lowered.sourceMap(),
        Objects.requireNonNull(flow),
        this::suppliesOf);
  }

  private List<Supply> suppliesOf(Term input) {
    Summary summary = inputs.get(input);
    return summary == null ? List.of() : summary.supplies();
  }
}
