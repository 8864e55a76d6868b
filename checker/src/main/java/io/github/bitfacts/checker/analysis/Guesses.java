package io.github.bitfacts.checker.analysis;

import io.github.bitfacts.checker.domain.Fact;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.flow.Trace;
import io.github.bitfacts.checker.term.IntType;
import io.github.bitfacts.checker.term.Term;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Guesses which facts the inputs of a value would need, for the value to fit a fact of its own. */
final class Guesses {
  private static final int REACH = 100;

  private final Map<Term, Fact> facts = new LinkedHashMap<>();
  private final Set<Term> seen = new HashSet<>();

  private Guesses() {}

  static Map<Term, Fact> behind(Trace value, Fact fact) {
    Guesses guesses = new Guesses();
    guesses.need(value, fact);
    return guesses.facts;
  }

  private void need(Trace value, Fact fact) {
    if (fact.isProvedBy(value.value()) || seen.size() == REACH || !seen.add(value.term())) {
      return;
    }
    if (!(value.term() instanceof Term.Variable)) {
      Trace fitting = value.given(fact.value());
      for (int i = 0; fitting != null && i < value.term().operands().size(); i++) {
        need(value.operand(i), fitting.operand(i).value());
      }
    } else if (value.branches().isEmpty()) {
      facts.put(value.term(), fact);
    } else {
      value.branches().forEach(branch -> need(branch, fact));
    }
  }

  /** Asks only for what is missing, since tests on the way here have seen to the rest. */
  private void need(Trace operand, Value fitting) {
    Value now = operand.value();
    if (now.isEmpty()
        || fitting.isEmpty()
        || operand.term().isFloat()
        || IntType.of(now.width(), false) == null) {
      return;
    }
    Value any = Value.any(now.width());
    long from = (fitting.signedMin() > now.signedMin() ? fitting : any).signedMin();
    long to = (fitting.signedMax() < now.signedMax() ? fitting : any).signedMax();
    need(operand, new Fact.Bounds(now.width(), from, to, false));
  }
}
