package io.github.bitfacts.checker.flow;

import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.term.Term;

/** Works out terms in one store, which it keeps up to date with what it finds. */
final class Evaluator {
  /** How far below a term that is already known to look for operands that were refined since. */
  private static final int FRESH_DEPTH = 3;

  private final FlowContext context;
  private TermStore store;

  Evaluator(FlowContext context, TermStore store) {
    this.context = context;
    this.store = store;
  }

  TermStore store() {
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
    Value known = store.get(term);
    boolean isLeaf = term instanceof Term.Constant || term instanceof Term.Variable;
    if (known != null && (isLeaf || depth == 0 || known.isConstant())) {
      return known;
    }
    Value computed = term.accept(new FromOperands(Math.max(0, depth - 1)));
    if (isLeaf) {
      return computed;
    }
    context.step();
    Value result = known == null || known == computed ? computed : known.meet(computed);
    if (result != known) {
      set(term, result);
    }
    return result;
  }

  private final class FromOperands implements Term.Visitor<Value> {
    private final int depth;

    FromOperands(int depth) {
      this.depth = depth;
    }

    @Override
    public Value visitConstant(Term.Constant constant) {
      return context.valueOf(constant);
    }

    @Override
    public Value visitVariable(Term.Variable variable) {
      return context.rangeOf(variable);
    }

    @Override
    public Value visitUnary(Term.Unary unary) {
      return context.apply(unary, evaluate(unary.operand(), depth));
    }

    @Override
    public Value visitConvert(Term.Convert convert) {
      return context.apply(convert, evaluate(convert.operand(), depth));
    }

    @Override
    public Value visitFits(Term.Fits fits) {
      return context.apply(fits, evaluate(fits.operand(), depth));
    }

    @Override
    public Value visitBinary(Term.Binary binary) {
      return context.apply(binary, evaluate(binary.left(), depth), evaluate(binary.right(), depth));
    }

    @Override
    public Value visitCompare(Term.Compare test) {
      return context.apply(test, evaluate(test.left(), depth), evaluate(test.right(), depth));
    }

    @Override
    public Value visitFloating(Term.Floating term) {
      Value left = evaluate(term.left(), depth);
      return context.apply(
          term, left, term.left() == term.right() ? left : evaluate(term.right(), depth));
    }

    /** Each arm is worked out where it is chosen: {@code x < 9 ? x : 9} is then at most 9. */
    @Override
    public Value visitSelect(Term.Select select) {
      Value condition = evaluate(select.condition(), depth);
      if (condition.isConstant()) {
        return evaluate(condition.constant() != 0 ? select.ifTrue() : select.ifFalse(), depth);
      }
      return arm(select.condition(), Value.TRUE, select.ifTrue())
          .join(arm(select.condition(), Value.FALSE, select.ifFalse()));
    }

    private Value arm(Term condition, Value outcome, Term arm) {
      TermStore taken = new Refiner(context).refine(store, condition, outcome);
      return taken.isReachable()
          ? new Evaluator(context, taken).evaluate(arm, depth)
          : Value.empty(arm.width());
    }
  }
}
