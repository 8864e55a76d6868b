package io.github.bitfacts.checker.flow;

import io.github.bitfacts.checker.domain.BitWidth;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.program.Instruction;
import io.github.bitfacts.checker.program.Program;
import io.github.bitfacts.checker.term.Term;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** What holds in every run of a program. */
public final class Flow {
  private final IdentityHashMap<Instruction.Observe, Value> observed;
  private final Map<Term, Value> phis;

  Flow(IdentityHashMap<Instruction.Observe, Value> observed, Map<Term, Value> phis) {
    this.observed = observed;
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
    Value value = observed.get(observation);
    return value == null ? Value.empty(observation.value().width()) : value;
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
}
