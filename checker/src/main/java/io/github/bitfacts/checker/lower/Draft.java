package io.github.bitfacts.checker.lower;

import io.github.bitfacts.checker.program.BasicBlock;
import io.github.bitfacts.checker.program.Edge;
import io.github.bitfacts.checker.program.Instruction;
import io.github.bitfacts.checker.term.Term;
import java.util.ArrayList;
import java.util.List;

/** A {@link BasicBlock} under construction. */
final class Draft {

  /** An edge whose target fills in its number and arguments once it is reached. */
  static final class Exit {
    final Draft from;
    final Term guard;
    final State state;
    final List<Term> arguments = new ArrayList<>();
    int target;

    private Exit(Draft from, Term guard, State state) {
      this.from = from;
      this.guard = guard;
      this.state = state;
    }
  }

  final int index;
  final List<Term.Variable> phis = new ArrayList<>();
  final List<Instruction> instructions = new ArrayList<>();
  private final List<Exit> exits = new ArrayList<>(2);
  int loopEnd;

  Draft(int index) {
    this.index = index;
  }

  Exit exit(Term guard, State state) {
    Exit exit = new Exit(this, guard, state);
    exits.add(exit);
    return exit;
  }

  BasicBlock finish() {
    List<Edge> edges = new ArrayList<>(exits.size());
    for (Exit exit : exits) {
      edges.add(new Edge(exit.target, exit.guard, List.copyOf(exit.arguments)));
    }
    return new BasicBlock(
        index, loopEnd, List.copyOf(phis), List.copyOf(instructions), List.copyOf(edges));
  }
}
