package io.github.bitfacts.checker.flow;

import io.github.bitfacts.checker.domain.BitWidth;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.program.Instruction;
import io.github.bitfacts.checker.program.Program;
import io.github.bitfacts.checker.term.Term;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What holds in every run of a program. */
public final class Flow {
  private final Program program;
  private final FlowContext context;
  private final Fixpoint fixpoint;
  private @Nullable Unbranched unbranched;

  private Flow(Program program, Map<Term, Value> inputs, boolean countsRounds) {
    this.program = program;
    this.context = new FlowContext(program, inputs);
    this.fixpoint = new Fixpoint(context, countsRounds);
  }

  /**
   * Interprets the program.
   *
   * @param inputs narrower ranges than their own, for any of its inputs
   * @param countsRounds whether to spend further rounds on the {@link Tallies} of each loop
   * @throws LimitException if that takes too many steps
   */
  public static Flow of(Program program, Map<Term, Value> inputs, boolean countsRounds) {
    Flow flow = new Flow(program, inputs, countsRounds);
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

  /** All that a phi or an input can be; for a phi, empty if its block is never reached. */
  public Value rangeOf(Term.Variable variable) {
    Instruction.Phi phi = program.phiOf(variable);
    return phi == null ? context.rangeOf(variable) : at(phi).value;
  }

  /** Whether a phi can be a null box or a local that is not yet set, which its range leaves out. */
  public boolean mayHaveNoValue(Instruction.Phi phi) {
    Set<Term> seen = new HashSet<>();
    Deque<Term> waiting = new ArrayDeque<>(List.of(phi.variable()));
    while (!waiting.isEmpty()) {
      Term term = waiting.pop();
      if (term instanceof Term.Variable variable && rangeOf(variable).isEmpty()) {
        return true;
      }
      if (seen.add(term)) {
        Instruction.Phi source = program.phiOf(term);
        if (source != null) {
          waiting.addAll(source.arguments());
        } else if (term instanceof Term.Select choice) {
          Collections.addAll(waiting, choice.ifTrue(), choice.ifFalse());
        } else if (term instanceof Term.Convert cast) {
          waiting.add(cast.operand());
        }
      }
    }
    return false;
  }

  /** The bounds worth trying for a value that goes round and comes back as one of the inputs. */
  public long[] thresholdsOf(Instruction.Observe observation) {
    return reaches(observation)
        ? fixpoint.thresholds().behind(observation.value(), at(observation).store)
        : new long[0];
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
