package io.github.bitfacts.checker.lint;

import io.github.bitfacts.checker.report.Key;
import java.util.List;

/**
 * One kind of mistake. A rule is asked twice: with guesses from the syntax, and only if it then
 * warns, with the dataflow's results. So it must warn on a guess wherever it might on the truth.
 */
interface Rule {
  Key key();

  /** Adds the mistakes that this operation makes with its operands. */
  void examine(Formula formula, Knowledge known, List<Warning> warnings);
}
