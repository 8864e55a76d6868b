package io.github.bitfacts.checker.solver;

import io.github.bitfacts.checker.term.Term;
import java.util.ArrayList;
import java.util.List;

/** Some terms with all that they depend on. A term's value is its position among them. */
public final class Cone extends TermWalk<Integer> {
  private final List<Term> terms = new ArrayList<>();
  private final List<Term.Variable> variables = new ArrayList<>();

  public static Cone of(List<Term> roots) {
    Cone cone = new Cone();
    roots.forEach(cone::valueOf);
    return cone;
  }

  /** Adds a term, and says so, unless that would take the cone past a size. */
  public boolean addWithin(Term root, int maxSize) {
    walk(root, maxSize - size());
    return contains(root);
  }

  /** Operands first. */
  public List<Term> terms() {
    return terms;
  }

  public List<Term.Variable> variables() {
    return variables;
  }

  @Override
  protected Integer compute(Term term) {
    terms.add(term);
    if (term instanceof Term.Variable variable) {
      variables.add(variable);
    }
    return terms.size() - 1;
  }
}
