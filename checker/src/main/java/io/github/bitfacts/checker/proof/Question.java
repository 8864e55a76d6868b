package io.github.bitfacts.checker.proof;

import io.github.bitfacts.checker.domain.Fact;
import io.github.bitfacts.checker.program.Instruction;
import io.github.bitfacts.checker.term.IntType;
import java.util.List;

/**
 * Whether a fact holds at some observations.
 *
 * @param isBrief whether to look only at the code nearest to them
 */
record Question(List<Instruction.Observe> observations, Fact fact, IntType type, boolean isBrief) {
  int termLimit() {
    return isBrief ? 100 : 100_000;
  }

  /** Counted in blocks run and terms evaluated. */
  int replaySteps() {
    return isBrief ? 300 : 300_000;
  }
}
