package io.github.bitfacts.checker.program;

import io.github.bitfacts.checker.term.Term;
import io.github.bitfacts.checker.term.Terms;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One method, lambda or initializer.
 *
 * @param terms the maker of every term in the program
 * @param blocks in an order where every edge goes forward, but for those that return to the head of
 *     an enclosing loop; the first is the entry, and the blocks of a loop stand together
 * @param parameters one for each integer or boolean parameter, by its position; each is defined by
 *     an {@link Instruction.Input} of the entry block
 * @param results the observations of every {@code return}, already of the result's type
 * @param exit where normal completion ends, if it can
 */
public record Program(
    Terms terms,
    List<BasicBlock> blocks,
    Map<Integer, Term.Variable> parameters,
    List<Instruction.Observe> results,
    @Nullable BasicBlock exit) {
  /** Whether there is plainly no way to throw, and no loop. */
  public boolean alwaysReturns() {
    for (BasicBlock block : blocks) {
      boolean isExit = exit != null && exit.index() == block.index();
      if (block.isLoopHead() || (block.edges().isEmpty() && !isExit)) {
        return false;
      }
      for (Instruction instruction : block.instructions()) {
        if (!(instruction instanceof Instruction.Observe
            || (instruction instanceof Instruction.Input input && input.call() == null))) {
          return false;
        }
      }
    }
    return true;
  }
}
