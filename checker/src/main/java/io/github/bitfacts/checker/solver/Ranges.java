package io.github.bitfacts.checker.solver;

import io.github.bitfacts.checker.domain.Comparison;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.term.Term;
import java.util.HashMap;
import java.util.Map;

/**
 * What the domain knows of each term, whatever values its variables take within their ranges. No
 * path condition counts here, since a term is shared by every path.
 */
final class Ranges {
  private final Map<Term, Value> ranges = new HashMap<>();

  /** The variable's range, where a null box may be anything. */
  static Value declared(Term.Variable variable) {
    return variable.range().isEmpty() ? Value.any(variable.width()) : variable.range();
  }

  /** Asked as each term is made, so that this never recurses far. */
  Value of(Term term) {
    Value range = ranges.get(term);
    if (range == null) {
      range = compute(term);
      range = range.isEmpty() ? Value.any(term.width()) : range;
      ranges.put(term, range);
    }
    return range;
  }

  /** Adds what is known of the term by other means. */
  void narrow(Term term, Value range) {
    Value both = of(term).meet(range);
    if (!both.isEmpty()) {
      ranges.put(term, both);
    }
  }

  boolean isNonNegative(Term term) {
    return of(term).signedMin() >= 0;
  }

  private Value compute(Term term) {
    if (term instanceof Term.Constant constant) {
      return Value.constant(term.width(), constant.value());
    } else if (term instanceof Term.Variable variable) {
      return variable.range();
    } else if (term instanceof Term.OfOne single) {
      return single.apply(of(single.operand()));
    } else if (term instanceof Term.OfTwo pair) {
      Value defined = pair.apply(of(pair.left()), of(pair.right()));
      return pair instanceof Term.Binary binary ? defined.join(whereUndefined(binary)) : defined;
    } else if (term instanceof Term.Select select) {
      return where(select.condition(), true, select.ifTrue())
          .join(where(select.condition(), false, select.ifFalse()));
    }
    return Value.any(term.width());
  }

  /** The domain leaves out a division by zero, but a term has a value there too. */
  private Value whereUndefined(Term.Binary term) {
    Value none = Value.empty(term.width());
    boolean byZero = of(term.right()).contains(0);
    return switch (term.op()) {
      case DIVIDE, DIVIDE_UNSIGNED, FLOOR_DIVIDE -> byZero ? Value.constant(term.width(), 0) : none;
      case REMAINDER, REMAINDER_UNSIGNED, FLOOR_MODULO -> byZero ? of(term.left()) : none;
      case ADD_EXACT, SUBTRACT_EXACT, MULTIPLY_EXACT -> Value.any(term.width());
      case ADD, SUBTRACT, MULTIPLY, MIN, MAX -> none;
      case AND, OR, XOR, SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_UNSIGNED, ROTATE_LEFT -> none;
    };
  }

  /** The range of a term where a condition, which may compare it, has a given outcome. */
  private Value where(Term condition, boolean outcome, Term term) {
    if (condition instanceof Term.Compare compare) {
      Comparison op = outcome ? compare.op() : compare.op().negated();
      if (compare.left() == term) {
        return op.refineLeft(of(term), of(compare.right()));
      } else if (compare.right() == term) {
        return op.swapped().refineLeft(of(term), of(compare.left()));
      }
    }
    return of(term);
  }
}
