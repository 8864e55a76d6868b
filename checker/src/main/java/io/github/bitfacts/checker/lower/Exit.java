package io.github.bitfacts.checker.lower;

import io.github.bitfacts.checker.program.ProgramBlock;
import org.checkerframework.dataflow.cfg.block.ConditionalBlockImpl;
import org.jspecify.annotations.Nullable;

/**
 * An edge that waits for its target to be lowered.
 *
 * @param fork null if the block has no other way out
 * @param outcome which way out of the fork this is
 */
record Exit(ProgramBlock from, @Nullable ConditionalBlockImpl fork, boolean outcome, State state) {
  void linkTo(ProgramBlock target) {
    if (fork == null) {
      from.setSuccessor(target);
    } else if (outcome) {
      fork.setThenSuccessor(target);
    } else {
      fork.setElseSuccessor(target);
    }
  }
}
