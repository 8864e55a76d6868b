package io.github.bitfacts.checker.proof;

import io.github.bitfacts.checker.domain.BinaryOp;
import io.github.bitfacts.checker.solver.Simplifier;
import io.github.bitfacts.checker.solver.TermWalk;
import io.github.bitfacts.checker.term.Term;

/** Says, as a condition, when the value of a term rests on a variable that no example can name. */
final class HiddenDependence extends TermWalk<Term> {
  private final Unknowns unknowns;
  private final Simplifier simplifier;

  HiddenDependence(Unknowns unknowns) {
    this.unknowns = unknowns;
    this.simplifier = unknowns.simplifier;
  }

  @Override
  protected Term compute(Term term) {
    if (term instanceof Term.Variable variable) {
      return simplifier.bool(unknowns.originOf(variable) == null);
    }
    if (term instanceof Term.Select select) {
      Term arm =
          simplifier.select(
              select.condition(), valueOf(select.ifTrue()), valueOf(select.ifFalse()));
      return simplifier.or(valueOf(select.condition()), arm);
    }
    Term any = simplifier.bool(false);
    for (Term operand : term.operands()) {
      any = simplifier.or(any, valueOf(operand));
    }
    if (term.width() == 1
        && term instanceof Term.Binary junction
        && (junction.op() == BinaryOp.AND || junction.op() == BinaryOp.OR)) {
      Term settled =
          simplifier.or(settles(junction, junction.left()), settles(junction, junction.right()));
      return simplifier.and(any, simplifier.not(settled));
    }
    return any;
  }

  /** Whether one side, on nameable inputs alone, decides an AND or an OR. */
  private Term settles(Term.Binary junction, Term side) {
    Term decisive = junction.op() == BinaryOp.OR ? side : simplifier.not(side);
    return simplifier.and(decisive, simplifier.not(valueOf(side)));
  }
}
