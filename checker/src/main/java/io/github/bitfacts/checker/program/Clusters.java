package io.github.bitfacts.checker.program;

import io.github.bitfacts.checker.term.Term;
import io.github.bitfacts.checker.term.Terms;
import java.util.Collection;
import java.util.List;

/**
 * Sorts the terms of a program into groups that have a bearing on each other: through an operator,
 * a test, a phi, or a loop that they go round together.
 */
public final class Clusters {
  private final int[] parents;

  public Clusters(Program program) {
    Terms terms = program.terms();
    parents = new int[terms.count()];
    for (int id = 0; id < parents.length; id++) {
      parents[id] = id;
      join(terms.get(id), terms.get(id).operands());
    }
    for (ProgramBlock block : program.blocks()) {
      for (Instruction.Phi phi : block.phis()) {
        join(phi.variable(), phi.arguments());
        if (block.isLoopHead()) {
          join(phi.variable(), List.of(block.phis().get(0).variable()));
        }
      }
    }
  }

  /** The number of the term's group. */
  public int of(Term term) {
    int id = term.id();
    while (parents[id] != id) {
      parents[id] = parents[parents[id]];
      id = parents[id];
    }
    return id;
  }

  private void join(Term term, Collection<Term> others) {
    for (Term other : others) {
      if (!(other instanceof Term.Constant)) {
        parents[of(other)] = of(term);
      }
    }
  }
}
