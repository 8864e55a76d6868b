package io.github.bitfacts.checker.solver;

import org.jspecify.annotations.Nullable;

/**
 * The effort left for one fact. It is counted in conflicts of the SAT search, and other work is
 * charged at fixed rates, so that a verdict is the same on every machine.
 */
public final class Budget {
  /** Evaluations of a term, or of a gate on 64 cases, that are charged as one conflict. */
  private static final int STEPS_PER_CONFLICT = 2_500;

  private static final int GATE_LIMIT_PER_CONFLICT = 8;

  /** Bounds the memory that a circuit takes, whatever the budget. */
  private static final int MAX_GATES = 500_000;

  private final @Nullable Budget whole;
  private double conflicts;

  public Budget(int conflicts) {
    this(conflicts, null);
  }

  private Budget(double conflicts, @Nullable Budget whole) {
    this.conflicts = conflicts;
    this.whole = whole;
  }

  /** A fraction of what is left. What is spent of it is spent of this budget too. */
  public Budget share(double fraction) {
    return new Budget(conflicts * fraction, this);
  }

  /** What is left, in conflicts. */
  int remaining() {
    return (int) Math.max(0, conflicts);
  }

  long stepsLeft() {
    return (long) Math.max(0, conflicts * STEPS_PER_CONFLICT);
  }

  boolean affordsSteps(double steps) {
    return steps / STEPS_PER_CONFLICT <= conflicts;
  }

  double gateLimit() {
    return Math.min(MAX_GATES, conflicts * GATE_LIMIT_PER_CONFLICT);
  }

  static int conflictsWorth(double steps) {
    return (int) (steps / STEPS_PER_CONFLICT);
  }

  void spendSteps(double steps) {
    spendConflicts(steps / STEPS_PER_CONFLICT);
  }

  void spendConflicts(double count) {
    conflicts -= count;
    if (whole != null) {
      whole.spendConflicts(count);
    }
  }
}
