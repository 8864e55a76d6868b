package io.github.bitfacts.checker.solver;

import io.github.bitfacts.checker.domain.BinaryOp;
import io.github.bitfacts.checker.domain.UnaryOp;
import io.github.bitfacts.checker.term.Term;
import io.github.bitfacts.checker.term.Terms;
import java.util.HashMap;
import java.util.Map;

/**
 * Simplifies AND and OR of booleans as a circuit over their comparisons. Above all, it sees that
 * the branches of a condition together are always taken, which keeps path conditions short.
 */
final class Propositions {
  private final Terms terms;
  private final Gates gates = new Gates();
  private final Map<Term, Integer> wires = new HashMap<>();
  private final Map<Integer, Term> propositions = new HashMap<>();

  Propositions(Terms terms) {
    this.terms = terms;
  }

  Term simplify(Term.Binary junction) {
    int left = wireOf(junction.left());
    int right = wireOf(junction.right());
    int wire = junction.op() == BinaryOp.AND ? gates.and(left, right) : gates.or(left, right);
    if (Gates.isConstant(wire)) {
      return terms.bool(wire == Gates.TRUE);
    }
    Term earlier = propositions.putIfAbsent(wire, junction);
    wires.put(junction, wire);
    return earlier != null ? earlier : junction;
  }

  private int wireOf(Term term) {
    Integer wire = wires.get(term);
    if (wire == null) {
      if (term instanceof Term.Constant constant) {
        wire = constant.value() != 0 ? Gates.TRUE : Gates.FALSE;
      } else if (term instanceof Term.Unary unary && unary.op() == UnaryOp.NOT) {
        wire = Gates.not(wireOf(unary.operand()));
      } else {
        wire = gates.input();
      }
      wires.put(term, wire);
      propositions.putIfAbsent(wire, term);
    }
    return wire;
  }
}
