package io.github.bitfacts.checker.flow;

import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.program.Instruction;
import io.github.bitfacts.checker.program.Program;
import io.github.bitfacts.checker.program.ProgramBlock;
import io.github.bitfacts.checker.term.Term;
import java.util.Objects;
import org.checkerframework.dataflow.cfg.node.Node;

/**
 * What terms can be, whichever way the branches go. It still counts each test that a run must pass
 * to get on: a check that throws, and the condition of a loop.
 *
 * <p>After {@code if (v > 15) throw ...}, v is at most 15. But in the {@code else} of {@code if ((v
 * & 1) == 0)}, {@code v & 1} is still 0 or 1.
 *
 * <p>The bounds of a float do not count, since they are often loose and code does well not to lean
 * on them. An integer that is made from one is any value; if the float had no bounds, it is one
 * whose checks count.
 */
final class Unbranched {
  private final Evaluator values;

  Unbranched(Fixpoint fixpoint, FlowContext context) {
    Program program = context.program;
    this.values = new Evaluator(context, TermStore.empty(program));
    TermStore atExit = fixpoint.join(fixpoint.arrivalsAt(program.getRegularExitBlock(), false));
    for (int id = 0; id < program.terms().count(); id++) {
      Term term = program.terms().get(id);
      if (term.isIntegerOfFloat()) {
        values.set(term, Value.any(term.width()));
      }
    }
    for (ProgramBlock block : program.blocks()) {
      TermStore goingOn =
          block.isLoopHead() ? fixpoint.join(fixpoint.arrivalsAt(block, true)) : atExit;
      for (Node node : block.getNodes()) {
        if (node instanceof Instruction.Input input) {
          copy(input.variable(), atExit);
        } else if (node instanceof Instruction.Phi phi) {
          copy(phi.variable(), Objects.requireNonNull(fixpoint.getValue(phi)).store);
          copy(phi.variable(), goingOn);
        } else if (node instanceof Instruction.Observe seen
            && seen.value().isIntegerOfFloat()
            && Objects.requireNonNull(fixpoint.getValue(seen)).value.isAny()) {
          copy(seen.value(), atExit);
        }
      }
    }
  }

  Value of(Term term) {
    return values.known(term);
  }

  private void copy(Term variable, TermStore store) {
    Value value = store.get(variable);
    if (value != null) {
      values.set(variable, value);
    }
  }
}
