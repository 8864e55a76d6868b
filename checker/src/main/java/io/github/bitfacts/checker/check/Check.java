package io.github.bitfacts.checker.check;

import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.lower.Obligation;
import io.github.bitfacts.checker.lower.Target;
import org.jspecify.annotations.Nullable;

/**
 * One check of the source. A finally block makes several copies of it, and so does each analysis.
 */
record Check(Tree where, Target target) {
  static Check of(Obligation obligation) {
    return new Check(obligation.where(), obligation.target());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Check check
        && where.equals(check.where)
        && target.getClass() == check.target.getClass()
        && target.place().equals(check.target.place());
  }

  @Override
  public int hashCode() {
    return where.hashCode();
  }
}
