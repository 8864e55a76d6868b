package io.github.bitfacts.checker.analysis;

import java.util.Collection;

/**
 * A part of inference whose value follows from that of others: a {@link Job} or a {@link Summary}.
 */
abstract sealed class Equation permits Job, Summary {
  /** Whether its value is final, or for a job, whether it has all that has been asked of it. */
  boolean isSolved;

  /**
   * Its place in the order of solving, which puts it after its sources unless they form a cycle.
   */
  int rank;

  abstract Collection<? extends Equation> sources();
}
