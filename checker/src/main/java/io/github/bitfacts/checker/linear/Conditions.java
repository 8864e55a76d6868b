package io.github.bitfacts.checker.linear;

import io.github.bitfacts.checker.domain.BinaryOp;
import io.github.bitfacts.checker.domain.Comparison;
import io.github.bitfacts.checker.domain.UnaryOp;
import io.github.bitfacts.checker.term.Term;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;

/** The formula that says that a boolean term is true, or that it is false. */
final class Conditions {
  final FloatCasts floats;
  private final Constraints constraints;
  private final Numbers numbers;
  private final Map<Term, Formula> whereTrue = new HashMap<>();
  private final Map<Term, Formula> whereFalse = new HashMap<>();

  /** For each term that is not understood, an unknown that is 1 where it is true. */
  private final Map<Term, Sum> flags = new HashMap<>();

  Conditions(Constraints constraints, Numbers numbers) {
    this.constraints = constraints;
    this.numbers = numbers;
    this.floats = new FloatCasts(constraints, numbers, this);
  }

  Formula of(Term term, boolean outcome) {
    Map<Term, Formula> known = outcome ? whereTrue : whereFalse;
    Formula formula = known.get(term);
    if (formula == null) {
      formula = translate(term, outcome);
      known.put(term, formula);
    }
    return formula;
  }

  private Formula translate(Term term, boolean outcome) {
    if (term instanceof Term.Constant constant) {
      return (constant.value() != 0) == outcome ? Formula.TRUE : Formula.FALSE;
    } else if (term instanceof Term.Unary unary && unary.op() == UnaryOp.NOT) {
      return of(unary.operand(), !outcome);
    } else if (term instanceof Term.Compare test) {
      return compare(outcome ? test.op() : test.op().negated(), test.left(), test.right());
    } else if (term instanceof Term.Binary both
        && (both.op() == BinaryOp.AND || both.op() == BinaryOp.OR)) {
      Formula left = of(both.left(), outcome);
      Formula right = of(both.right(), outcome);
      return (both.op() == BinaryOp.AND) == outcome
          ? Formula.all(left, right)
          : Formula.any(left, right);
    }
    floats.note(term);
    Sum flag =
        flags.computeIfAbsent(term, unused -> constraints.number(BigInteger.ZERO, BigInteger.ONE));
    return outcome ? constraints.less(Sum.ZERO, flag) : constraints.atMost(flag, Sum.ZERO);
  }

  private Formula compare(Comparison op, Term left, Term right) {
    Sum a = numbers.read(left, op.isUnsigned());
    Sum b = numbers.read(right, op.isUnsigned());
    return switch (op) {
      case EQUAL -> constraints.equal(a, b);
      case NOT_EQUAL -> constraints.unequal(a, b);
      case LESS, LESS_UNSIGNED -> constraints.less(a, b);
      case LESS_OR_EQUAL, LESS_OR_EQUAL_UNSIGNED -> constraints.atMost(a, b);
      case GREATER, GREATER_UNSIGNED -> constraints.less(b, a);
      case GREATER_OR_EQUAL, GREATER_OR_EQUAL_UNSIGNED -> constraints.atMost(b, a);
    };
  }
}
