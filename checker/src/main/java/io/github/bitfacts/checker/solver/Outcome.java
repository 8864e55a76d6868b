package io.github.bitfacts.checker.solver;

/** Whether some conditions can all hold. */
public enum Outcome {
  SATISFIABLE,
  UNSATISFIABLE,
  OUT_OF_BUDGET
}
