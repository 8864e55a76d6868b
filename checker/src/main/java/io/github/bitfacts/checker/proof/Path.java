package io.github.bitfacts.checker.proof;

import io.github.bitfacts.checker.solver.Simplifier;
import io.github.bitfacts.checker.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The conditions under which a point is reached, as a chain that later points share. */
final class Path {
  final @Nullable Path parent;
  final Term condition;
  final int depth;

  private Path(@Nullable Path parent, Term condition, int depth) {
    this.parent = parent;
    this.condition = condition;
    this.depth = depth;
  }

  static Path start(Simplifier simplifier) {
    return new Path(null, simplifier.bool(true), 0);
  }

  /** This path with one more condition; null if that is plainly false. */
  @Nullable Path and(Term next) {
    if (next instanceof Term.Constant constant) {
      return constant.value() != 0 ? this : null;
    }
    return new Path(this, next, depth + 1);
  }

  /** What this path demands beyond one that it extends. */
  Term since(Path ancestor, Simplifier simplifier) {
    Term all = simplifier.bool(true);
    for (Term passed : conditionsSince(ancestor)) {
      all = simplifier.and(passed, all);
    }
    return all;
  }

  /** The latest first. */
  List<Term> conditionsSince(Path ancestor) {
    return latest(depth - ancestor.depth);
  }

  /** At most so many conditions, the latest first. */
  List<Term> latest(int count) {
    List<Term> conditions = new ArrayList<>();
    for (Path path = this; path.parent != null && conditions.size() < count; path = path.parent) {
      conditions.add(path.condition);
    }
    return conditions;
  }

  /** The longest path that both extend. */
  Path sharedWith(Path other) {
    Path one = this;
    Path another = other;
    while (one != another) {
      if (one.depth >= another.depth) {
        one = Objects.requireNonNull(one.parent);
      } else {
        another = Objects.requireNonNull(another.parent);
      }
    }
    return one;
  }
}
