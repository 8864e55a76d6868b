package io.github.bitfacts.checker.solver;

import io.github.bitfacts.checker.term.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Some terms with all that they depend on. */
public final class Cone extends TermWalk {
  private final List<Term> terms = new ArrayList<>();
  private final Map<Term, Integer> positions = new HashMap<>();
  private final List<Term.Variable> variables = new ArrayList<>();

  public static Cone of(List<Term> roots) {
    Cone cone = new Cone();
    roots.forEach(cone::walk);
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

  @Override
  protected boolean isDone(Term term) {
    return contains(term);
  }

  @Override
  protected void visit(Term term) {
    positions.put(term, terms.size());
    terms.add(term);
    if (term instanceof Term.Variable variable) {
      variables.add(variable);
    }
  }
}
