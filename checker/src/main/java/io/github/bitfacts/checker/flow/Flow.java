package io.github.bitfacts.checker.flow;

import io.github.bitfacts.checker.domain.BitWidth;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.program.Instruction;
import io.github.bitfacts.checker.program.Program;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What holds in every run of a program. */
public final class Flow {
  private final Program program;
  private final FlowContext context;
  private final Fixpoint fixpoint;
  private @Nullable Unbranched unbranched;

  private Flow(Program program) {
    this.program = program;
    this.context = new FlowContext(program);
    this.fixpoint = new Fixpoint(context);
  }

  /**
   * Interprets the program.
   *
   * @throws LimitException if that takes too many steps
   */
  public static Flow of(Program program) {
    Flow flow = new Flow(program);
    flow.fixpoint.performAnalysis(program);
    return flow;
  }

  public boolean reaches(Instruction.Observe observation) {
    return !observation.block().isNowhere() && at(observation).store.isReachable();
  }

  /** Empty if the observation is never reached, or sees only a null box. */
  public Value valueOf(Instruction.Observe observation) {
    return reaches(observation) ? at(observation).value : Value.empty(observation.value().width());
  }

  /** What any of the observations, all of the given width, can see. */
  public Value valueOf(List<Instruction.Observe> observations, @BitWidth int width) {
    Value all = Value.empty(width);
    for (Instruction.Observe observation : observations) {
      all = all.join(valueOf(observation));
    }
    return all;
  }

  /** What an observation sees, and more: all that it could see in the other branches too. */
  public Value unbranchedValueOf(Instruction.Observe observation) {
    if (unbranched == null) {
      unbranched = new Unbranched(fixpoint, context);
    }
    return valueOf(observation).join(unbranched.of(observation.value()));
  }

  /** What a phi can be on entering its block; empty if the block is never reached. */
  public Value valueOfPhi(Instruction.Phi phi) {
    return at(phi).value;
  }

  /** The observed term with its history; the observation must be {@link #reaches reached}. */
  public Trace trace(Instruction.Observe observation) {
    return new Trace(observation.value(), at(observation).store, fixpoint, context);
  }

  /** The program in Graphviz's language, with what is known at each step. */
  public String draw() {
    return new Drawing(program).of(fixpoint);
  }

  private NodeValue at(Instruction instruction) {
    return Objects.requireNonNull(fixpoint.getValue(instruction));
  }
}
