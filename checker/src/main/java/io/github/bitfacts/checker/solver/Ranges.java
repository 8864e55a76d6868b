package io.github.bitfacts.checker.solver;

import io.github.bitfacts.checker.domain.BinaryOp;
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
      return declared(variable);
    } else if (term instanceof Term.Unary unary) {
      return unary.op().apply(of(unary.operand()));
    } else if (term instanceof Term.Convert convert) {
      return convert.op().apply(of(convert.operand()), term.width());
    } else if (term instanceof Term.Binary binary) {
      return ofBinary(binary.op(), of(binary.left()), of(binary.right()));
    } else if (term instanceof Term.Compare compare) {
      return ofComparison(compare.op(), of(compare.left()), of(compare.right()));
    } else if (term instanceof Term.Select select) {
      return where(select.condition(), true, select.ifTrue())
          .join(where(select.condition(), false, select.ifFalse()));
    }
    return Value.any(term.width());
  }

  /** The domain leaves out a division by zero, but a term has a value there too. */
  private static Value ofBinary(BinaryOp op, Value a, Value b) {
    Value defined = op.apply(a, b);
    return switch (op) {
      case DIVIDE, DIVIDE_UNSIGNED, FLOOR_DIVIDE ->
          b.contains(0) ? defined.join(Value.constant(a.width(), 0)) : defined;
      case REMAINDER, REMAINDER_UNSIGNED, FLOOR_MODULO -> b.contains(0) ? defined.join(a) : defined;
      case ADD_EXACT, SUBTRACT_EXACT, MULTIPLY_EXACT -> Value.any(a.width());
      default -> defined;
    };
  }

  private static Value ofComparison(Comparison op, Value a, Value b) {
    if (op.refineLeft(a, b).isEmpty()) {
      return Value.constant(1, 0);
    }
    return op.negated().refineLeft(a, b).isEmpty() ? Value.constant(1, -1) : Value.any(1);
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
