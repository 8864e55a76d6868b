package io.github.bitfacts.checker.solver;

/**
 * The effort left for one fact. It is counted in conflicts of the SAT search, and other work is
 * charged at fixed rates, so that a verdict is the same on every machine.
 */
public final class Budget {
  /** Evaluations of a term, or of a gate on 64 cases, that are charged as one conflict. */
  private static final int STEPS_PER_CONFLICT = 2_500;

  /** A conflict takes longer in a large circuit: it counts once for each so many gates. */
  private static final double GATES_PER_CONFLICT = 1_000;

  private static final int GATE_LIMIT_PER_CONFLICT = 8;

  /** Bounds the memory that a circuit takes, whatever the budget. */
  private static final int MAX_GATES = 500_000;

  private double conflicts;

  public Budget(int conflicts) {
    this.conflicts = conflicts;
  }

  /** What is left, in conflicts. */
  public int remaining() {
    return (int) Math.max(0, conflicts);
  }

  boolean affordsSteps(double steps) {
    return steps / STEPS_PER_CONFLICT <= conflicts;
  }

  double gateLimit() {
    return Math.min(MAX_GATES, conflicts * GATE_LIMIT_PER_CONFLICT);
  }

  /** The conflicts in a circuit that all that is left would pay for. */
  int conflictsIn(int gates) {
    return (int) (conflicts / weight(gates));
  }

  /** The conflicts in a circuit that cost as much as some steps. */
  static int conflictsWorth(double steps, int gates) {
    return (int) (steps / STEPS_PER_CONFLICT / weight(gates));
  }

  void spendSteps(double steps) {
    conflicts -= steps / STEPS_PER_CONFLICT;
  }

  void spendConflicts(long count, int gates) {
    conflicts -= count * weight(gates);
  }

  private static double weight(int gates) {
    return Math.max(1, gates / GATES_PER_CONFLICT);
  }
}
