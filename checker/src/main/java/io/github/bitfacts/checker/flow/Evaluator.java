package io.github.bitfacts.checker.flow;

import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.term.Term;

/** Works out terms in one store, which it keeps up to date with what it finds. */
final class Evaluator {
  /** How far below a term that is already known to look for operands that were refined since. */
  static final int FRESH_DEPTH = 3;

  private final Machine machine;
  private Store store;

  Evaluator(Machine machine, Store store) {
    this.machine = machine;
    this.store = store;
  }

  Store store() {
    return store;
  }

  void set(Term term, Value value) {
    store = store.with(term, value);
  }

  /** What is known of the term, computed only if the store lacks it. */
  Value known(Term term) {
    return evaluate(term, 0);
  }

  /** What is known of the term, taking in what has been learnt of its operands. */
  Value fresh(Term term) {
    return evaluate(term, FRESH_DEPTH);
  }

  @SuppressWarnings("ReferenceEquality") // meet returns its receiver when nothing changes
  private Value evaluate(Term term, int depth) {
    if (term instanceof Term.Constant constant) {
      return machine.transfer().of(constant);
    }
    Value known = store.get(term);
    if (term instanceof Term.Variable variable) {
      return known == null ? variable.range() : known;
    }
    if (known != null && (depth == 0 || known.isConstant())) {
      return known;
    }
    machine.step();
    Value computed = compute(term, Math.max(0, depth - 1));
    Value result = known == null || known == computed ? computed : known.meet(computed);
    if (result != known) {
      set(term, result);
    }
    return result;
  }

  private Value compute(Term term, int depth) {
    if (term instanceof Term.OfTwo pair) {
      Value left = evaluate(pair.left(), depth);
      return machine.transfer().of(term, left, evaluate(pair.right(), depth));
    }
    if (term instanceof Term.OfOne single) {
      Value operand = evaluate(single.operand(), depth);
      return machine.transfer().of(term, operand, operand);
    }
    Term.Select select = (Term.Select) term;
    Value condition = evaluate(select.condition(), depth);
    if (condition.isConstant()) {
      return evaluate(condition.constant() != 0 ? select.ifTrue() : select.ifFalse(), depth);
    }
    return arm(select.condition(), Value.TRUE, select.ifTrue(), depth)
        .join(arm(select.condition(), Value.FALSE, select.ifFalse(), depth));
  }

  private Value arm(Term condition, Value outcome, Term arm, int depth) {
    Store taken = new Refiner(machine).refine(store, condition, outcome);
    return taken == null
        ? Value.empty(arm.width())
        : new Evaluator(machine, taken).evaluate(arm, depth);
  }
}
