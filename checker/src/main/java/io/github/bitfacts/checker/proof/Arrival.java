package io.github.bitfacts.checker.proof;

import io.github.bitfacts.checker.solver.Simplifier;
import io.github.bitfacts.checker.term.Term;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One way of reaching a point, with the values that it brings. */
record Arrival(Path path, List<Term> values) {

  /**
   * Joins arrivals into one whose values choose among theirs. The paths are folded together from
   * their ends, so that what they have in common stays out of every choice.
   */
  static @Nullable Arrival merge(List<Arrival> arrivals, Simplifier simplifier) {
    if (arrivals.size() <= 1) {
      return arrivals.isEmpty() ? null : arrivals.get(0);
    }
    Junction junction = new Junction(simplifier);
    for (Arrival arrival : arrivals) {
      junction.add(arrival, simplifier.bool(true));
    }
    return junction.finish();
  }

  /** Arrivals on their way back along their paths, each with the conditions that it has passed. */
  private static final class Junction {
    private final Simplifier simplifier;
    private final TreeMap<Integer, Map<Path, Branch>> byDepth = new TreeMap<>();
    private int count;

    private record Branch(Arrival arrival, Term passed) {}

    Junction(Simplifier simplifier) {
      this.simplifier = simplifier;
    }

    void add(Arrival arrival, Term passed) {
      Map<Path, Branch> level =
          byDepth.computeIfAbsent(arrival.path.depth, unused -> new LinkedHashMap<>());
      Branch other = level.get(arrival.path);
      if (other == null) {
        level.put(arrival.path, new Branch(arrival, passed));
        count++;
        return;
      }
      List<Term> values = new ArrayList<>();
      for (int i = 0; i < arrival.values.size(); i++) {
        values.add(simplifier.select(passed, arrival.values.get(i), other.arrival.values.get(i)));
      }
      Term either = simplifier.or(passed, other.passed);
      level.put(arrival.path, new Branch(new Arrival(arrival.path, values), either));
    }

    @Nullable Arrival finish() {
      while (count > 1) {
        Map<Path, Branch> deepest = byDepth.pollLastEntry().getValue();
        count -= deepest.size();
        for (Branch branch : deepest.values()) {
          Path path = branch.arrival.path;
          add(
              new Arrival(Objects.requireNonNull(path.parent), branch.arrival.values),
              simplifier.and(path.condition, branch.passed));
        }
      }
      Branch last = byDepth.lastEntry().getValue().values().iterator().next();
      Path path = last.arrival.path.and(last.passed);
      return path == null ? null : new Arrival(path, last.arrival.values);
    }
  }
}
