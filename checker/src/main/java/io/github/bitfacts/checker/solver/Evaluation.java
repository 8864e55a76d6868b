package io.github.bitfacts.checker.solver;

import io.github.bitfacts.checker.term.Term;
import java.util.List;

/** The value of each term of a cone, by position, laid out to be worked out many times over. */
final class Evaluation {
  private static final int MAX_OPERANDS = 3;

  final long[] values;
  private final List<Term> terms;
  private final int[] operands;

  Evaluation(Cone cone) {
    terms = cone.terms();
    values = new long[terms.size()];
    operands = new int[MAX_OPERANDS * terms.size()];
    for (int i = 0; i < terms.size(); i++) {
      int at = MAX_OPERANDS * i;
      for (Term operand : terms.get(i).operands()) {
        operands[at++] = cone.valueOf(operand);
      }
    }
  }

  /** Fills in every value from those of the variables. */
  void run() {
    for (int i = 0, at = 0; i < values.length; i++, at += MAX_OPERANDS) {
      Term term = terms.get(i);
      if (!(term instanceof Term.Variable)) {
        values[i] =
            term.evaluate(values[operands[at]], values[operands[at + 1]], values[operands[at + 2]]);
      }
    }
  }
}
