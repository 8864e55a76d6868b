package io.github.bitfacts.checker.flow;

import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.program.Instruction;
import io.github.bitfacts.checker.term.Term;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A term at one point of a program: what it can be there, and what it is made from. */
public final class Trace {
  private final Term term;
  private final TermStore store;
  private final Fixpoint fixpoint;
  private final FlowContext context;

  Trace(Term term, TermStore store, Fixpoint fixpoint, FlowContext context) {
    this.term = term;
    this.store = store;
    this.fixpoint = fixpoint;
    this.context = context;
  }

  public Term term() {
    return term;
  }

  public Value value() {
    return new Evaluator(context, store).fresh(term);
  }

  public Trace operand(int position) {
    return operands().get(position);
  }

  public List<Trace> operands() {
    return term.operands().stream().map(operand -> at(operand, store)).toList();
  }

  /** For a phi, what each path that can be taken brings to it; otherwise none. */
  public List<Trace> branches() {
    Instruction.Phi phi = context.program.phiOf(term);
    if (phi == null) {
      return List.of();
    }
    return Stream.of(false, true)
        .flatMap(fromLoop -> fixpoint.arrivalsAt(phi.block(), fromLoop).entrySet().stream())
        .map(arrival -> at(phi.argumentFrom(arrival.getKey()), arrival.getValue()))
        .toList();
  }

  /** The same where it has one of some values; null if it cannot. */
  public @Nullable Trace given(Value allowed) {
    TermStore refined = new Refiner(context).refine(store, term, allowed);
    return refined.isReachable() ? at(term, refined) : null;
  }

  /** Whether this is a phi at the head of a loop, and so among its own ancestors. */
  public boolean isLoopVariable() {
    Instruction.Phi phi = context.program.phiOf(term);
    return phi != null && phi.block().isLoopHead();
  }

  private Trace at(Term other, TermStore where) {
    return new Trace(other, where, fixpoint, context);
  }
}
