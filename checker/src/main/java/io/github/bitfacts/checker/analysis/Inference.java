package io.github.bitfacts.checker.analysis;

import io.github.bitfacts.checker.domain.Fact;
import io.github.bitfacts.checker.program.Instruction;
import io.github.bitfacts.checker.term.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What stands behind the inferred inputs of one analysis. */
public interface Inference {
  /** What the class gives to an input; none unless it is inferred. */
  List<Supply> suppliesOf(Term input);

  /** See {@link Induction}. With no budget it does without the solver. */
  boolean provesByInduction(
      List<Instruction.Observe> observations, Fact fact, @Nullable Integer solverBudget);
}
