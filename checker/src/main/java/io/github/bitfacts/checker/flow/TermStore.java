package io.github.bitfacts.checker.flow;

import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.program.IntMap;
import io.github.bitfacts.checker.program.Program;
import io.github.bitfacts.checker.term.Term;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.checkerframework.dataflow.analysis.Store;
import org.checkerframework.dataflow.cfg.visualize.CFGVisualizer;
import org.checkerframework.dataflow.expression.JavaExpression;
import org.jspecify.annotations.Nullable;

/**
 * What is known of each term at one point of a program. It is immutable.
 *
 * <p>A term is present only where every path has computed it since its variables were last set.
 * Whatever is absent can be worked out again from its operands.
 */
final class TermStore implements Store<TermStore> {
  /** A drawing shows only the newest of a long method's variables. */
  private static final int MAX_DRAWN = 12;

  private static final long[] NO_THRESHOLDS = {};

  private final Program program;
  private final IntMap<Value> values;
  private final boolean isReachable;

  private TermStore(Program program, IntMap<Value> values, boolean isReachable) {
    this.program = program;
    this.values = values;
    this.isReachable = isReachable;
  }

  static TermStore empty(Program program) {
    return new TermStore(program, IntMap.empty(), true);
  }

  /** The store of a point that no run comes to; a join ignores it. */
  TermStore unreachable() {
    return isReachable ? new TermStore(program, IntMap.empty(), false) : this;
  }

  boolean isReachable() {
    return isReachable;
  }

  @Nullable Value get(Term term) {
    return values.get(term.id());
  }

  TermStore with(Term term, Value value) {
    return isReachable ? holding(values.with(term.id(), value)) : this;
  }

  @Override
  public TermStore copy() {
    return this;
  }

  @Override
  public TermStore leastUpperBound(TermStore other) {
    if (!isReachable || !other.isReachable) {
      return isReachable ? this : other;
    }
    IntMap<Value> joined = values;
    for (int id : values.differences(other.values)) {
      Value second = other.values.get(id);
      joined = joined.with(id, second == null ? null : at(id).join(second));
    }
    return holding(joined);
  }

  @Override
  public TermStore widenedUpperBound(TermStore previous) {
    return widenedUpperBound(previous, Map.of());
  }

  /** A bound that has moved stops at the next of its term's sorted thresholds, if there is one. */
  TermStore widenedUpperBound(TermStore previous, Map<Term, long[]> thresholds) {
    TermStore joined = previous.leastUpperBound(this);
    IntMap<Value> widened = joined.values;
    for (int id : joined.values.differences(previous.values)) {
      Value before = previous.values.get(id);
      if (before != null && !before.isEmpty() && !joined.at(id).isSubsetOf(before)) {
        long[] stops = thresholds.getOrDefault(program.terms().get(id), NO_THRESHOLDS);
        widened = widened.with(id, before.widen(joined.at(id), stops));
      }
    }
    return joined.holding(widened);
  }

  /** What both say of the terms that this one has. */
  TermStore narrowedBy(TermStore other) {
    IntMap<Value> both = values;
    for (int id : values.differences(other.values)) {
      Value second = other.values.get(id);
      both = second == null ? both : both.with(id, at(id).meet(second));
    }
    return holding(both);
  }

  /** Whether this allows every run that the other does; both must be reachable. */
  boolean covers(TermStore other) {
    for (int id : values.differences(other.values)) {
      Value inner = other.values.get(id);
      if (inner == null || !inner.isSubsetOf(at(id))) {
        return false;
      }
    }
    return true;
  }

  /** Adds what {@code branch} knew and {@code merged}, the join that it went into, forgot. */
  TermStore recalling(TermStore branch, TermStore merged) {
    IntMap<Value> recalled = values;
    for (int id : branch.values.differences(merged.values)) {
      Value now = values.get(id);
      Value both = now == null ? branch.at(id) : now.meet(branch.at(id));
      if (!both.isEmpty()) {
        recalled = recalled.with(id, both);
      }
    }
    return holding(recalled);
  }

  /** Terms are values and not places, so the question does not arise. */
  @Override
  public boolean canAlias(JavaExpression one, JavaExpression other) {
    return true;
  }

  /** Only the variables; a drawing gives the other terms where they are computed. */
  @Override
  public String visualize(CFGVisualizer<?, TermStore, ?> visualizer) {
    List<Term> variables = terms().filter(Term.Variable.class::isInstance).toList();
    return variables.stream()
        .skip(Math.max(0, variables.size() - MAX_DRAWN))
        .map(term -> visualizer.visualizeStoreKeyVal(program.print(term), describe(term)))
        .map(line -> visualizer.getSeparator() + line)
        .collect(Collectors.joining("", isReachable ? "" : "unreachable", ""));
  }

  @Override
  public String toString() {
    return isReachable
        ? terms()
            .map(term -> program.print(term) + ": " + describe(term))
            .collect(Collectors.joining("; ", "{", "}"))
        : "unreachable";
  }

  private Stream<Term> terms() {
    return values.differences(IntMap.empty()).stream().map(program.terms()::get);
  }

  private String describe(Term term) {
    return NodeValue.describe(term, at(term.id()));
  }

  private Value at(int id) {
    return Objects.requireNonNull(values.get(id));
  }

  private TermStore holding(IntMap<Value> others) {
    return new TermStore(program, others, isReachable);
  }
}
