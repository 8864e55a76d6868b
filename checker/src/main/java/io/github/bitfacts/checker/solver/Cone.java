package io.github.bitfacts.checker.solver;

import io.github.bitfacts.checker.term.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Some terms with all that they depend on, laid out to be evaluated many times over. */
public final class Cone extends TermWalk {
  private final List<Term> terms = new ArrayList<>();
  private final Map<Term, Integer> positions = new HashMap<>();
  private final List<Term.Variable> variables = new ArrayList<>();
  private int[] operands = new int[3 * 16];

  public static Cone of(List<Term> roots) {
    Cone cone = new Cone();
    for (Term root : roots) {
      cone.walk(root);
    }
    return cone;
  }

  /** Adds a term, and says so, unless that would take the cone past a size. */
  public boolean addWithin(Term root, int maxSize) {
    walk(root, maxSize - size());
    return contains(root);
  }

  public int size() {
    return terms.size();
  }

  public boolean contains(Term term) {
    return positions.containsKey(term);
  }

  /** Operands first. */
  public List<Term> terms() {
    return terms;
  }

  public List<Term.Variable> variables() {
    return variables;
  }

  int position(Term term) {
    return Objects.requireNonNull(positions.get(term));
  }

  /** Fills in, by position, every value but those of the variables. */
  void evaluate(long[] values) {
    for (int i = 0; i < values.length; i++) {
      Term term = terms.get(i);
      if (!(term instanceof Term.Variable)) {
        int at = 3 * i;
        values[i] =
            term.evaluate(values[operands[at]], values[operands[at + 1]], values[operands[at + 2]]);
      }
    }
  }

  @Override
  protected boolean isDone(Term term) {
    return contains(term);
  }

  @Override
  protected void visit(Term term) {
    int at = 3 * terms.size();
    if (at == operands.length) {
      operands = Arrays.copyOf(operands, 2 * at);
    }
    for (Term operand : term.operands()) {
      operands[at++] = position(operand);
    }
    positions.put(term, terms.size());
    terms.add(term);
    if (term instanceof Term.Variable variable) {
      variables.add(variable);
    }
  }
}
