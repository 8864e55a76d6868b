package io.github.bitfacts.checker.solver;

import io.github.bitfacts.checker.domain.BitWidth;
import io.github.bitfacts.checker.domain.Widths;
import io.github.bitfacts.checker.term.Term;
import java.util.Comparator;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A constant plus multiples of terms, modulo two to the width. Equal sums have equal forms.
 *
 * @param factors by term, in order of id; each is sign-extended and never 0
 */
record LinearForm(@BitWidth int width, long constant, SortedMap<Term, Long> factors) {
  static LinearForm constant(@BitWidth int width, long value) {
    return new LinearForm(
        width, Widths.signExtend(width, value), new TreeMap<>(Comparator.comparingInt(Term::id)));
  }

  static LinearForm of(Term term) {
    if (term instanceof Term.Constant constant) {
      return constant(term.width(), constant.value());
    }
    LinearForm form = constant(term.width(), 0);
    form.factors.put(term, 1L);
    return form;
  }

  int size() {
    return factors.size();
  }

  LinearForm times(long factor) {
    return constant(width, 0).plus(factor, this);
  }

  /** This plus a multiple of another. */
  LinearForm plus(long factor, LinearForm other) {
    SortedMap<Term, Long> sum = new TreeMap<>(factors);
    other.factors.forEach(
        (atom, theirs) ->
            sum.put(atom, Widths.signExtend(width, sum.getOrDefault(atom, 0L) + factor * theirs)));
    sum.values().removeIf(total -> total == 0);
    return new LinearForm(width, Widths.signExtend(width, constant + factor * other.constant), sum);
  }

  /** The form that gives this one when multiplied by the divisor, if it divides every number. */
  @Nullable LinearForm dividedBy(long divisor) {
    if (constant % divisor != 0 || factors.values().stream().anyMatch(f -> f % divisor != 0)) {
      return null;
    }
    SortedMap<Term, Long> quotients = new TreeMap<>(factors);
    quotients.replaceAll((atom, factor) -> factor / divisor);
    return new LinearForm(width, constant / divisor, quotients);
  }
}
