package io.github.bitfacts.checker.flow;

import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.term.Term;
import java.util.List;

/** A term at one point of a program: what it can be there, and what it is made from. */
public final class Trace {
  private final Term term;
  private final Store store;
  private final Flow flow;

  Trace(Term term, Store store, Flow flow) {
    this.term = term;
    this.store = store;
    this.flow = flow;
  }

  public Term term() {
    return term;
  }

  public Value value() {
    return flow.evaluate(term, store);
  }

  public Trace operand(int position) {
    return new Trace(term.operands().get(position), store, flow);
  }

  public List<Trace> operands() {
    return term.operands().stream().map(operand -> new Trace(operand, store, flow)).toList();
  }

  /** For a phi, what each path that can be taken brings to it; otherwise none. */
  public List<Trace> branches() {
    return flow.branchesOf(term);
  }

  /** Whether this is a phi at the head of a loop, and so among its own ancestors. */
  public boolean isLoopVariable() {
    return flow.isLoopVariable(term);
  }
}
