package io.github.bitfacts.checker.flow;

import io.github.bitfacts.checker.domain.BinaryOp;
import io.github.bitfacts.checker.domain.Comparison;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.term.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Takes in that a term has one of some values, and passes the news down to its operands.
 *
 * <p>Each method returns the refined store, or null if the news cannot be true.
 */
final class Refiner {
  /** Terms that one test may visit. When they are used up it learns no more, which is safe. */
  private static final int VISITS = 200;

  private final Machine machine;
  private int visitsLeft = VISITS;

  Refiner(Machine machine) {
    this.machine = machine;
  }

  @Nullable Store refine(@Nullable Store before, Term term, Value allowed) {
    if (before == null) {
      return null;
    }
    machine.step();
    Evaluator values = new Evaluator(machine, before);
    Value old = values.known(term);
    Value value = old.meet(allowed);
    if (value.isEmpty()) {
      return null;
    }
    // A test that is no news can still shave a bound that has moved since it was last made.
    boolean isTest =
        term instanceof Term.Compare || (term instanceof Term.Unary && term.width() == 1);
    if (value.equals(old) && !(isTest && value.isConstant())) {
      return values.store();
    }
    values.set(term, value);
    return --visitsLeft < 0 ? values.store() : refineOperands(values, term, value);
  }

  private @Nullable Store refineOperands(Evaluator values, Term term, Value result) {
    if (term instanceof Term.Compare compare) {
      return compared(values, compare, result.constant() != 0);
    }
    if (term instanceof Term.Binary binary) {
      return combined(values, binary, result);
    }
    if (term instanceof Term.OfOne single) {
      Value operand = operandOf(single, result, values.known(single.operand()));
      return refine(values.store(), single.operand(), operand);
    }
    if (term instanceof Term.Select select) {
      Store ifTrue = refine(values.store(), select.condition(), Value.TRUE);
      Store ifFalse = refine(values.store(), select.condition(), Value.FALSE);
      return Store.join(
          refine(ifTrue, select.ifTrue(), result), refine(ifFalse, select.ifFalse(), result));
    }
    return term.width() == 1 ? merged(values.store(), term, result) : values.store();
  }

  private static Value operandOf(Term.OfOne term, Value result, Value operand) {
    if (term instanceof Term.Unary unary) {
      return unary.op().refine(result, operand);
    }
    if (term instanceof Term.Convert convert) {
      return convert.op().refine(result, operand);
    }
    return result.constant() != 0 ? ((Term.Fits) term).fact().value() : operand;
  }

  private @Nullable Store compared(Evaluator values, Term.Compare compare, boolean holds) {
    Comparison relation = holds ? compare.op() : compare.op().negated();
    Value right = values.known(compare.right());
    Value left = relation.refineLeft(values.known(compare.left()), right);
    Store store = refine(values.store(), compare.left(), left);
    return store == null
        ? null
        : refine(store, compare.right(), relation.swapped().refineLeft(right, left));
  }

  private @Nullable Store combined(Evaluator values, Term.Binary binary, Value result) {
    BinaryOp op = binary.op();
    Value left = values.known(binary.left());
    Value right = values.known(binary.right());
    Store store = values.store();
    if (binary.width() == 1 && isEither(op, result)) {
      return Store.join(
          refine(store, binary.left(), result), refine(store, binary.right(), result));
    }
    if (!left.isConstant()) {
      left = op.refineLeft(result, left, right);
      store = refine(store, binary.left(), left);
    }
    return store == null || right.isConstant()
        ? store
        : refine(store, binary.right(), op.refineRight(result, left, right));
  }

  /** A true "or" and a false "and" each say that one operand or the other equals the result. */
  private static boolean isEither(BinaryOp op, Value result) {
    return op == (result.constant() != 0 ? BinaryOp.OR : BinaryOp.AND);
  }

  /**
   * A boolean that was saved where branches met tells which of them ran, and so brings back what
   * was known at their ends.
   */
  private @Nullable Store merged(Store now, Term phi, Value outcome) {
    Machine.Merge merge = machine.mergeOf(phi);
    if (merge == null) {
      return now;
    }
    List<Term.Variable> phis = merge.block().phis();
    Store joined = null;
    for (Machine.Arrival arrival : merge.arrivals()) {
      List<Term> arguments = arrival.edge().arguments();
      Store branch = refine(arrival.store(), arguments.get(phis.indexOf(phi)), outcome);
      if (branch != null) {
        Evaluator values = new Evaluator(machine, now.recalling(branch, merge.store()));
        for (int i = 0; i < phis.size(); i++) {
          machine.step();
          Value both = values.known(phis.get(i)).meet(values.known(arguments.get(i)));
          if (!both.isEmpty()) {
            values.set(phis.get(i), both);
          }
        }
        joined = Store.join(joined, values.store());
      }
    }
    return joined;
  }
}
