package io.github.bitfacts.checker.lower;

/** How much code of other methods a program takes in, counted in syntax nodes. */
public enum Inlining {
  /** None. Only private methods are known by more than their declarations. */
  NONE(0, 0),
  SMALL(300, 1_000),
  LARGE(20_000, 30_000);

  final int largestCallee;

  /** The total, beyond a share that grows with the body itself. */
  final int allowance;

  Inlining(int largestCallee, int allowance) {
    this.largestCallee = largestCallee;
    this.allowance = allowance;
  }
}
