package io.github.bitfacts.checker.flow;

import io.github.bitfacts.checker.domain.BinaryOp;
import io.github.bitfacts.checker.domain.Comparison;
import io.github.bitfacts.checker.domain.FloatTransfer;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.program.Instruction;
import io.github.bitfacts.checker.program.ProgramBlock;
import io.github.bitfacts.checker.term.Term;
import java.util.Map;
import java.util.Objects;

/**
 * Takes in that a term has one of some values, and passes the news down to its operands.
 *
 * <p>Where {@code (x >> 4 & 3) == 2} is true, the comparison makes its left side 2. The mask then
 * makes {@code x >> 4} end in {@code 10}, and the shift makes {@code x} end in {@code 10_xxxx}.
 */
final class Refiner {
  /** Terms that one test may visit. When they are used up it learns no more, which is safe. */
  private static final int VISITS = 200;

  private final FlowContext context;
  private int visitsLeft = VISITS;

  Refiner(FlowContext context) {
    this.context = context;
  }

  /** The store is unreachable if the news cannot be true. */
  TermStore refine(TermStore before, Term term, Value allowed) {
    if (!before.isReachable()) {
      return before;
    }
    context.step();
    Evaluator values = new Evaluator(context, before);
    Value old = values.known(term);
    Value value = old.meet(allowed);
    if (value.isEmpty()) {
      return before.unreachable();
    }
    // A test that is no news can still shave a bound. With x in 0..9, x != 1 removes nothing; once
    // x != 0 has made it 1..9, the same test, though known to be true, makes it 2..9.
    boolean isTest =
        term instanceof Term.Compare || (term instanceof Term.Unary && term.width() == 1);
    if (value.equals(old) && !(isTest && value.isConstant())) {
      return values.store();
    }
    values.set(term, value);
    return --visitsLeft < 0 ? values.store() : term.accept(new ToOperands(values, value));
  }

  /** Refines the operands of a term, given its result. */
  private final class ToOperands implements Term.Visitor<TermStore> {
    private final Evaluator values;
    private final Value result;

    ToOperands(Evaluator values, Value result) {
      this.values = values;
      this.result = result;
    }

    @Override
    public TermStore visitConstant(Term.Constant constant) {
      return values.store();
    }

    @Override
    public TermStore visitVariable(Term.Variable variable) {
      FlowContext.Merge merge = context.mergeOf(variable);
      return merge == null
          ? values.store()
          : recall(merge, Objects.requireNonNull(context.program.phiOf(variable)));
    }

    @Override
    public TermStore visitUnary(Term.Unary unary) {
      return narrow(unary.operand(), unary.op().refine(result, values.known(unary.operand())));
    }

    @Override
    public TermStore visitConvert(Term.Convert cast) {
      return narrow(cast.operand(), cast.op().refine(result, values.known(cast.operand())));
    }

    @Override
    public TermStore visitFits(Term.Fits fits) {
      return isTrue() ? narrow(fits.operand(), fits.fact().value()) : values.store();
    }

    @Override
    public TermStore visitCompare(Term.Compare compare) {
      Comparison relation = isTrue() ? compare.op() : compare.op().negated();
      Value right = values.known(compare.right());
      Value left = relation.refineLeft(values.known(compare.left()), right);
      TermStore store = narrow(compare.left(), left);
      return store.isReachable()
          ? refine(store, compare.right(), relation.swapped().refineLeft(right, left))
          : store;
    }

    @Override
    public TermStore visitBinary(Term.Binary binary) {
      BinaryOp op = binary.op();
      Value left = values.known(binary.left());
      Value right = values.known(binary.right());
      // A true "or" and a false "and" each say that one operand or the other equals the result.
      if (binary.width() == 1 && op == (isTrue() ? BinaryOp.OR : BinaryOp.AND)) {
        return narrow(binary.left(), result).leastUpperBound(narrow(binary.right(), result));
      }
      TermStore store = values.store();
      if (!left.isConstant()) {
        left = op.refineLeft(result, left, right);
        store = narrow(binary.left(), left);
      }
      return !store.isReachable() || right.isConstant()
          ? store
          : refine(store, binary.right(), op.refineRight(result, left, right));
    }

    @Override
    public TermStore visitFloating(Term.Floating term) {
      FloatTransfer transfer = term.transfer();
      Value right = values.known(term.right());
      Value left = transfer.refineLeft(result, values.known(term.left()), right);
      TermStore store = narrow(term.left(), left);
      return !store.isReachable() || term.left() == term.right() || right.isConstant()
          ? store
          : refine(store, term.right(), transfer.refineRight(result, left, right));
    }

    @Override
    public TermStore visitSelect(Term.Select select) {
      TermStore ifTrue = narrow(select.condition(), Value.TRUE);
      TermStore ifFalse = narrow(select.condition(), Value.FALSE);
      return refine(ifTrue, select.ifTrue(), result)
          .leastUpperBound(refine(ifFalse, select.ifFalse(), result));
    }

    /**
     * A boolean that was saved where branches met tells which of them ran, and so brings back what
     * was known at their ends. After {@code ok = x >= 0 && x < 9} the join has forgotten both
     * tests; but only one branch brings true, so where {@code ok} holds, x is 0..8 again.
     */
    private TermStore recall(FlowContext.Merge merge, Instruction.Phi saved) {
      TermStore now = values.store();
      TermStore joined = now.unreachable();
      for (Map.Entry<ProgramBlock, TermStore> arrival : merge.arrivals().entrySet()) {
        ProgramBlock from = arrival.getKey();
        Term brought = saved.argumentFrom(from);
        TermStore branch = refine(arrival.getValue(), brought, result);
        if (branch.isReachable()) {
          Evaluator there = new Evaluator(context, now.recalling(branch, merge.store()));
          for (Instruction.Phi phi : merge.block().phis()) {
            context.step();
            Value both = there.known(phi.variable()).meet(there.known(phi.argumentFrom(from)));
            if (!both.isEmpty()) {
              there.set(phi.variable(), both);
            }
          }
          joined = joined.leastUpperBound(there.store());
        }
      }
      return joined;
    }

    private TermStore narrow(Term operand, Value allowed) {
      return refine(values.store(), operand, allowed);
    }

    private boolean isTrue() {
      return result.constant() != 0;
    }
  }
}
