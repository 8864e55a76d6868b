package io.github.bitfacts.checker.lint;

/** What the rules may assume of a body's values: first a guess, and then the dataflow's results. */
class Knowledge {
  final Sketch sketch;

  Knowledge(Sketch sketch) {
    this.sketch = sketch;
  }

  /** Whether a warning that is drawn now only asks for a closer look. */
  boolean isGuess() {
    return true;
  }

  /** What a formula that is reached can be. */
  Estimate of(Formula formula) {
    return formula.estimate;
  }

  boolean reaches(Formula formula) {
    return true;
  }
}
