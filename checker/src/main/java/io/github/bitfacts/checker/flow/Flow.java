package io.github.bitfacts.checker.flow;

import io.github.bitfacts.checker.domain.BitWidth;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.program.BasicBlock;
import io.github.bitfacts.checker.program.Edge;
import io.github.bitfacts.checker.program.Instruction;
import io.github.bitfacts.checker.program.Program;
import io.github.bitfacts.checker.term.Term;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What holds in every run of a program. */
public final class Flow {
  /** What an observation saw, and the store in which it did. */
  record Sighting(Value value, Store store) {}

  private final Program program;
  private final Machine machine;
  private final IdentityHashMap<Instruction.Observe, Sighting> observed;
  private final IdentityHashMap<Edge, Store> taken;
  private final Map<Term, Value> phis;

  Flow(
      Program program,
      Machine machine,
      IdentityHashMap<Instruction.Observe, Sighting> observed,
      IdentityHashMap<Edge, Store> taken,
      Map<Term, Value> phis) {
    this.program = program;
    this.machine = machine;
    this.observed = observed;
    this.taken = taken;
    this.phis = phis;
  }

  /**
   * Interprets the program.
   *
   * @throws LimitException if that takes too many steps
   */
  public static Flow of(Program program) {
    return new Fixpoint(program).solve();
  }

  public boolean reaches(Instruction.Observe observation) {
    return observed.containsKey(observation);
  }

  /** Empty if the observation is never reached, or sees only a null box. */
  public Value valueOf(Instruction.Observe observation) {
    Sighting seen = observed.get(observation);
    return seen == null ? Value.empty(observation.value().width()) : seen.value();
  }

  /** What any of the observations, all of the given width, can see. */
  public Value valueOf(List<Instruction.Observe> observations, @BitWidth int width) {
    Value all = Value.empty(width);
    for (Instruction.Observe observation : observations) {
      all = all.join(valueOf(observation));
    }
    return all;
  }

  /** What a phi can be on entering its block; empty if the block is never reached. */
  public Value valueOfPhi(Term.Variable phi) {
    return phis.getOrDefault(phi, Value.empty(phi.width()));
  }

  /** The observed term with its history; the observation must be {@link #reaches reached}. */
  public Trace trace(Instruction.Observe observation) {
    Store store = Objects.requireNonNull(observed.get(observation)).store();
    return new Trace(observation.value(), store, this);
  }

  Value evaluate(Term term, Store store) {
    return new Evaluator(machine, store).fresh(term);
  }

  List<Trace> branchesOf(Term phi) {
    List<Trace> branches = new ArrayList<>();
    for (BasicBlock block : phis.containsKey(phi) ? program.blocks() : List.<BasicBlock>of()) {
      for (Edge edge : block.edges()) {
        int position = program.blocks().get(edge.target()).phis().indexOf(phi);
        Store store = taken.get(edge);
        if (position >= 0 && store != null) {
          branches.add(new Trace(edge.arguments().get(position), store, this));
        }
      }
    }
    return branches;
  }

  boolean isLoopVariable(Term phi) {
    return phis.containsKey(phi)
        && program.blocks().stream()
            .anyMatch(block -> block.isLoopHead() && block.phis().contains(phi));
  }
}
