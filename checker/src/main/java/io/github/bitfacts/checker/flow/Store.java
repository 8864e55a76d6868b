package io.github.bitfacts.checker.flow;

import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.program.IntMap;
import io.github.bitfacts.checker.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * What is known of each term at one point of a program.
 *
 * <p>A term is present only where every path has computed it since its variables were last set.
 * Whatever is absent can be worked out again from its operands.
 */
final class Store {
  static final Store EMPTY = new Store(IntMap.empty());

  private final IntMap<Value> values;

  private Store(IntMap<Value> values) {
    this.values = values;
  }

  @Nullable Value get(Term term) {
    return values.get(term.id());
  }

  Store with(Term term, Value value) {
    return new Store(values.with(term.id(), value));
  }

  /** What holds after either of two paths; null stands for a path that cannot be taken. */
  static @Nullable Store join(@Nullable Store one, @Nullable Store other) {
    if (one == null || other == null) {
      return one == null ? other : one;
    }
    IntMap<Value> joined = one.values;
    for (int id : one.values.differences(other.values)) {
      Value first = one.values.get(id);
      Value second = other.values.get(id);
      if (first != null) {
        joined = joined.with(id, second == null ? null : first.join(second));
      }
    }
    return new Store(joined);
  }

  /** Adds what {@code branch} knew and {@code merged}, the join that it went into, forgot. */
  Store recalling(Store branch, Store merged) {
    IntMap<Value> recalled = values;
    for (int id : branch.values.differences(merged.values)) {
      Value then = branch.values.get(id);
      Value now = values.get(id);
      Value both = then == null || now == null ? then : now.meet(then);
      if (both != null && !both.isEmpty()) {
        recalled = recalled.with(id, both);
      }
    }
    return new Store(recalled);
  }
}
