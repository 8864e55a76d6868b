package io.github.bitfacts.checker.solver;

import io.github.bitfacts.checker.term.Term;
import java.util.List;

/** Applies the operation at the root of a term to other operands, which are simplified. */
record Copier(Simplifier simplifier, List<Term> operands) implements Term.Visitor<Term> {
  @Override
  public Term visitConstant(Term.Constant constant) {
    return simplifier.constant(constant.width(), constant.value());
  }

  @Override
  public Term visitVariable(Term.Variable variable) {
    throw new IllegalArgumentException(variable + " is no operation");
  }

  @Override
  public Term visitUnary(Term.Unary unary) {
    return simplifier.unary(unary.op(), operands.get(0));
  }

  @Override
  public Term visitConvert(Term.Convert convert) {
    return switch (convert.op()) {
      case SIGN_EXTEND, TRUNCATE -> simplifier.resize(operands.get(0), convert.width(), false);
      case ZERO_EXTEND -> simplifier.resize(operands.get(0), convert.width(), true);
    };
  }

  @Override
  public Term visitFits(Term.Fits fits) {
    return simplifier.fits(operands.get(0), fits.fact());
  }

  @Override
  public Term visitBinary(Term.Binary binary) {
    return simplifier.binary(binary.op(), operands.get(0), operands.get(1));
  }

  @Override
  public Term visitCompare(Term.Compare compare) {
    return simplifier.compare(compare.op(), operands.get(0), operands.get(1));
  }

  @Override
  public Term visitFloating(Term.Floating floating) {
    return simplifier.floating(floating.op(), operands.get(0), operands.get(1), floating.width());
  }

  @Override
  public Term visitSelect(Term.Select select) {
    Term copy = simplifier.select(operands.get(0), operands.get(1), operands.get(2));
    if (select.condition() instanceof Term.Fits check
        && check.operand() == select.ifTrue()
        && !Membership.mayBeNull(operands.get(1))) {
      Ranges ranges = simplifier.ranges();
      ranges.narrow(copy, check.fact().value().join(ranges.of(operands.get(2))));
    }
    return copy;
  }
}
