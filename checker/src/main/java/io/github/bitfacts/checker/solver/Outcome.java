package io.github.bitfacts.checker.solver;

/** Whether some conditions can all hold. */
public enum Outcome {
  SATISFIABLE,
  UNSATISFIABLE,
  OUT_OF_BUDGET,
  /** They can if floating point is known only by its bounds; no true solution was found. */
  UNCONFIRMED;

  boolean isDecided() {
    return this == SATISFIABLE || this == UNSATISFIABLE;
  }
}
