package io.github.bitfacts.checker.solver;

import io.github.bitfacts.checker.domain.BitWidth;
import io.github.bitfacts.checker.domain.Widths;
import io.github.bitfacts.checker.term.Term;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A constant plus multiples of terms, modulo two to the width. Equal sums have equal forms. */
final class LinearForm {
  final @BitWidth int width;
  final long constant;

  /** In order of id. */
  private final Term[] atoms;

  /** Sign-extended, and never 0. */
  private final long[] factors;

  private LinearForm(@BitWidth int width, long constant, Term[] atoms, long[] factors) {
    this.width = width;
    this.constant = Widths.signExtend(width, constant);
    this.atoms = atoms;
    this.factors = factors;
  }

  static LinearForm constant(@BitWidth int width, long value) {
    return new LinearForm(width, value, new Term[0], new long[0]);
  }

  static LinearForm of(Term term) {
    return term instanceof Term.Constant constant
        ? constant(term.width(), constant.value())
        : new LinearForm(term.width(), 0, new Term[] {term}, new long[] {1});
  }

  int size() {
    return atoms.length;
  }

  Term atom(int i) {
    return atoms[i];
  }

  long factor(int i) {
    return factors[i];
  }

  LinearForm times(long factor) {
    return constant(width, 0).plus(factor, this);
  }

  /** This plus a multiple of another. */
  LinearForm plus(long factor, LinearForm other) {
    Term[] sumAtoms = new Term[size() + other.size()];
    long[] sumFactors = new long[sumAtoms.length];
    int size = 0;
    for (int i = 0, j = 0; i < size() || j < other.size(); ) {
      int mine = i < size() ? atoms[i].id() : Integer.MAX_VALUE;
      int theirs = j < other.size() ? other.atoms[j].id() : Integer.MAX_VALUE;
      sumAtoms[size] = mine <= theirs ? atoms[i] : other.atoms[j];
      long sum = mine <= theirs ? factors[i++] : 0;
      sum += theirs <= mine ? factor * other.factors[j++] : 0;
      sumFactors[size] = Widths.signExtend(width, sum);
      size += sumFactors[size] == 0 ? 0 : 1;
    }
    return new LinearForm(
        width,
        constant + factor * other.constant,
        Arrays.copyOf(sumAtoms, size),
        Arrays.copyOf(sumFactors, size));
  }

  /** The form that gives this one when multiplied by the divisor, if it divides every number. */
  @Nullable LinearForm dividedBy(long divisor) {
    long[] quotients = new long[size()];
    for (int i = 0; i < size(); i++) {
      if (factors[i] % divisor != 0) {
        return null;
      }
      quotients[i] = factors[i] / divisor;
    }
    return constant % divisor == 0
        ? new LinearForm(width, constant / divisor, atoms, quotients)
        : null;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LinearForm that
        && width == that.width
        && constant == that.constant
        && Arrays.equals(atoms, that.atoms)
        && Arrays.equals(factors, that.factors);
  }

  @Override
  public int hashCode() {
    return (Long.hashCode(constant) * 31 + Arrays.hashCode(atoms)) * 31 + Arrays.hashCode(factors);
  }
}
