package io.github.bitfacts.checker.solver;

import io.github.bitfacts.checker.domain.BinaryOp;
import io.github.bitfacts.checker.domain.BitWidth;
import io.github.bitfacts.checker.domain.Comparison;
import io.github.bitfacts.checker.domain.Conversion;
import io.github.bitfacts.checker.domain.Fact;
import io.github.bitfacts.checker.domain.FloatOp;
import io.github.bitfacts.checker.domain.UnaryOp;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.domain.Widths;
import io.github.bitfacts.checker.term.Term;
import io.github.bitfacts.checker.term.Terms;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;

/**
 * Makes terms in simplified form. Each equals what was asked for whenever every variable is within
 * its range; division by zero and exact operations have their total meanings.
 */
public final class Simplifier {
  private final Terms terms = new Terms();
  private final Ranges ranges = new Ranges();
  private final SumRules sums = new SumRules(this, terms, ranges);
  private final BinaryRules binaryRules = new BinaryRules(this, ranges, sums);
  private final Propositions propositions = new Propositions(terms);
  private final Membership membership = new Membership(this, ranges, sums);
  private final Map<Term, Term> simplified = new HashMap<>();
  private final Set<Term.Variable> unsignedVariables = new HashSet<>();

  public Term.Variable variable(Value range) {
    return terms.variable(range);
  }

  /** A variable whose small values are those that are small when read as unsigned. */
  public Term.Variable unsignedVariable(Value range) {
    Term.Variable variable = variable(range);
    unsignedVariables.add(variable);
    return variable;
  }

  public Term.Variable floatVariable(Value codes) {
    return terms.variable(codes, true);
  }

  boolean isUnsigned(Term.Variable variable) {
    return unsignedVariables.contains(variable);
  }

  public Term constant(@BitWidth int width, long value) {
    return terms.constant(width, value);
  }

  public Term bool(boolean value) {
    return terms.bool(value);
  }

  public Term not(Term operand) {
    return unary(UnaryOp.NOT, operand);
  }

  public Term and(Term left, Term right) {
    return binary(BinaryOp.AND, left, right);
  }

  public Term or(Term left, Term right) {
    return binary(BinaryOp.OR, left, right);
  }

  public Term unary(UnaryOp op, Term operand) {
    if (operand instanceof Term.Constant constant) {
      return constant(operand.width(), op.apply(operand.width(), constant.value()));
    }
    return simplify(terms.unary(op, operand));
  }

  public Term binary(BinaryOp op, Term left, Term right) {
    if (left instanceof Term.Constant a && right instanceof Term.Constant b) {
      return constant(left.width(), op.apply(left.width(), a.value(), b.value()));
    }
    return switch (op) {
      case ADD_EXACT -> binary(BinaryOp.ADD, left, right);
      case SUBTRACT_EXACT -> binary(BinaryOp.SUBTRACT, left, right);
      case MULTIPLY_EXACT -> binary(BinaryOp.MULTIPLY, left, right);
      case ADD, MULTIPLY, AND, OR, XOR, MIN, MAX ->
          simplify(
              inOrder(left, right) ? terms.binary(op, left, right) : terms.binary(op, right, left));
      default -> simplify(terms.binary(op, left, right));
    };
  }

  /** Of two operands that commute, a constant goes last, and otherwise the younger does. */
  private static boolean inOrder(Term left, Term right) {
    return right instanceof Term.Constant
        || (!(left instanceof Term.Constant) && left.id() <= right.id());
  }

  /** Only EQUAL, LESS and LESS_UNSIGNED are left in the result. */
  public Term compare(Comparison op, Term left, Term right) {
    if (left instanceof Term.Constant a && right instanceof Term.Constant b) {
      return bool(op.test(left.width(), a.value(), b.value()));
    }
    return switch (op) {
      case EQUAL ->
          inOrder(left, right)
              ? simplify(terms.compare(op, left, right))
              : compare(op, right, left);
      case LESS, LESS_UNSIGNED -> simplify(terms.compare(op, left, right));
      case GREATER, GREATER_UNSIGNED -> compare(op.swapped(), right, left);
      case NOT_EQUAL,
          LESS_OR_EQUAL,
          GREATER_OR_EQUAL,
          LESS_OR_EQUAL_UNSIGNED,
          GREATER_OR_EQUAL_UNSIGNED ->
          not(compare(op.negated(), left, right));
    };
  }

  public Term resize(Term operand, @BitWidth int width, boolean unsigned) {
    return simplify(terms.resize(operand, width, unsigned));
  }

  public Term floating(FloatOp op, Term left, Term right, @BitWidth int width) {
    return simplify(terms.floating(op, left, right, width));
  }

  public Term select(Term condition, Term ifTrue, Term ifFalse) {
    if (condition instanceof Term.Constant constant) {
      return constant.value() != 0 ? ifTrue : ifFalse;
    }
    return ifTrue == ifFalse ? ifTrue : simplify(terms.select(condition, ifTrue, ifFalse));
  }

  /** Whether the fact holds of the term, spelt in comparisons. */
  public Term fits(Term operand, Fact fact) {
    return membership.fits(operand, fact);
  }

  /** Whether the term is a member of the set, spelt in comparisons. */
  public Term within(Term term, Value set) {
    return membership.within(term, set);
  }

  /** The operation at the root of a term, which may be another maker's, on other operands. */
  public Term copy(Term original, List<Term> operands) {
    return original.accept(new Copier(this, operands));
  }

  /** All that a term can be, on any path. */
  public Value rangeOf(Term term) {
    return ranges.of(term);
  }

  Ranges ranges() {
    return ranges;
  }

  private Term simplify(Term written) {
    if (written instanceof Term.Constant) {
      return written;
    }
    Term result = simplified.get(written);
    if (result == null) {
      // A rule may ask for this very term again, on its way to something else.
      simplified.put(written, written);
      result = ranges.of(written).isConstant() ? written : rewrite(written);
      if (result != written) {
        ranges.narrow(result, ranges.of(written));
      }
      Value range = ranges.of(result);
      result = range.isConstant() ? constant(range.width(), range.constant()) : result;
      simplified.put(written, result);
    }
    return result;
  }

  private Term rewrite(Term term) {
    if (term instanceof Term.Binary binary) {
      if (term.width() > 1) {
        return binaryRules.rewrite(binary);
      }
      boolean junction = binary.op() == BinaryOp.AND || binary.op() == BinaryOp.OR;
      return junction ? propositions.simplify(binary) : term;
    } else if (term instanceof Term.Unary unary) {
      return rewriteUnary(unary, unary.operand());
    } else if (term instanceof Term.Compare compare) {
      return rewriteComparison(compare, compare.left(), compare.right());
    } else if (term instanceof Term.Convert convert) {
      return rewriteConversion(convert);
    } else if (term instanceof Term.Select select) {
      return rewriteSelect(select, select.condition(), select.ifTrue(), select.ifFalse());
    }
    return term;
  }

  private Term rewriteUnary(Term.Unary term, Term operand) {
    return switch (term.op()) {
      case NOT, REVERSE, REVERSE_BYTES ->
          Objects.requireNonNullElse(BinaryRules.operandOf(term.op(), operand), term);
      case NEGATE -> term.width() > 1 ? sums.scale(term, operand, -1) : operand;
      case ABS -> ranges.isNonNegative(operand) ? operand : term;
      default -> term;
    };
  }

  private Term rewriteComparison(Term.Compare term, Term left, Term right) {
    boolean equality = term.op() == Comparison.EQUAL;
    if (left == right) {
      return bool(equality);
    }
    if (equality && left.width() > 1) {
      OptionalLong difference = sums.difference(left, right);
      return difference.isPresent() ? bool(difference.getAsLong() == 0) : term;
    }
    if (term.op() == Comparison.LESS && left.width() > 1) {
      // So a loop from n to n + 3 ends in time, wherever n + 3 cannot wrap.
      OptionalLong difference = sums.difference(left, right);
      if (difference.isPresent() && canAdd(ranges.of(right), difference.getAsLong())) {
        return bool(difference.getAsLong() < 0);
      }
    }
    return term;
  }

  private static boolean canAdd(Value value, long amount) {
    return amount < 0
        ? value.signedMin() >= Widths.minSigned(value.width()) - amount
        : value.signedMax() <= Widths.maxSigned(value.width()) - amount;
  }

  private Term rewriteConversion(Term.Convert term) {
    if (!(term.operand() instanceof Term.Convert inner)) {
      return term;
    }
    Term source = inner.operand();
    if (term.op() == Conversion.TRUNCATE || term.op() == inner.op()) {
      return resize(source, term.width(), inner.op() == Conversion.ZERO_EXTEND);
    }
    if (inner.op() == Conversion.TRUNCATE && source.width() == term.width()) {
      Value survivors = term.op().apply(Value.any(inner.width()), term.width());
      return ranges.of(source).isSubsetOf(survivors) ? source : term;
    }
    return term;
  }

  private Term rewriteSelect(Term term, Term condition, Term ifTrue, Term ifFalse) {
    Term negated = BinaryRules.operandOf(UnaryOp.NOT, condition);
    if (negated != null) {
      return select(negated, ifFalse, ifTrue);
    }
    if (term.width() == 1) {
      return or(and(condition, ifTrue), and(not(condition), ifFalse));
    }
    if (ifTrue instanceof Term.Select inner && inner.condition() == condition) {
      return select(condition, inner.ifTrue(), ifFalse);
    }
    if (ifFalse instanceof Term.Select inner && inner.condition() == condition) {
      return select(condition, ifTrue, inner.ifFalse());
    }
    return term;
  }
}
