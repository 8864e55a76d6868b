package io.github.bitfacts.checker.flow;

import io.github.bitfacts.checker.program.BasicBlock;
import io.github.bitfacts.checker.program.Edge;
import io.github.bitfacts.checker.program.LimitException;
import io.github.bitfacts.checker.program.Program;
import io.github.bitfacts.checker.term.Term;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the parts of one analysis share: its step count, its memos, and where branches met. */
final class Machine {
  static final int MAX_STEPS = 5_000_000;

  /** Control comes down an edge, with its guard already taken in. */
  record Arrival(Edge edge, Store store) {}

  /** The latest meeting of branches at a block, and the join of their stores. */
  record Merge(BasicBlock block, List<Arrival> arrivals, Store store) {}

  private final Transfer transfer;
  private final Map<Term, Merge> merges = new HashMap<>();
  private int steps;

  Machine(Program program) {
    this.transfer = new Transfer(program.terms().count());
  }

  Transfer transfer() {
    return transfer;
  }

  void step() {
    if (++steps > MAX_STEPS) {
      throw new LimitException(MAX_STEPS, "fixpoint steps");
    }
  }

  void remember(Merge merge) {
    for (Term.Variable phi : merge.block().phis()) {
      if (phi.width() == 1) {
        merges.put(phi, merge);
      }
    }
  }

  /** The merge that defines a boolean; null for an input, and at the head of a loop. */
  @Nullable Merge mergeOf(Term variable) {
    return merges.get(variable);
  }
}
