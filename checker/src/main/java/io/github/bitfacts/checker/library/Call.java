package io.github.bitfacts.checker.library;

import io.github.bitfacts.checker.domain.BitWidth;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.term.IntType;
import io.github.bitfacts.checker.term.Term;
import io.github.bitfacts.checker.term.Terms;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One call: what its maker must tell of it, and then the words that models use. */
public abstract class Call {
  protected abstract Terms terms();

  protected abstract int arity();

  /** An argument, already of its parameter's type; null unless that is a number or a boolean. */
  protected abstract @Nullable Term argumentTerm(int i);

  /** The value of the receiver, which is a number's box. */
  protected abstract Term receiverTerm();

  /** Of a method that returns an integer. */
  protected abstract IntType resultType();

  /** The receiver, if it is a constant string. */
  protected abstract @Nullable String constantText();

  /** The first argument, if it is a constant string. */
  protected abstract @Nullable String constantArgument();

  protected abstract boolean isOnString();

  /** What the receiver's method of that name, such as size(), returns now. It is not negative. */
  protected abstract Term measureTerm(String name);

  /** Whether the code asks for that measure too. If not, a model leaves it out of examples. */
  protected abstract boolean isMeasured(String name);

  /** How many constants the receiver has, if it is an enum of the caller's top-level class. */
  protected abstract @Nullable Integer enumConstantCount();

  /** A fresh value within {@code range}. */
  protected abstract Term unknown(Value range);

  /** Likewise, for a value that is not the call's result, and that no example may name. */
  protected abstract Term hidden(Value range);

  /**
   * Records a condition that holds because the call returned normally. A model rules out zero
   * divisors and the overflow of exact operations this way, before it uses their results.
   */
  protected abstract void assumeTerm(Term condition);

  final Symbolic argument(int i) {
    return of(Objects.requireNonNull(argumentTerm(i)));
  }

  final Symbolic receiver() {
    return of(receiverTerm());
  }

  final Symbolic measure(String name) {
    return of(measureTerm(name));
  }

  final Symbolic integer(int value) {
    return of(terms().constant(Integer.SIZE, value));
  }

  final Symbolic anyOf(Value values) {
    return of(unknown(values));
  }

  final Symbolic any(@BitWidth int width) {
    return anyOf(Value.any(width));
  }

  final Symbolic anyIntFrom(int from) {
    return anyInt(from, Integer.MAX_VALUE);
  }

  final Symbolic anyInt(int from, int to) {
    return anyOf(Value.signedRange(Integer.SIZE, from, to));
  }

  final void assume(Symbolic condition) {
    assumeTerm(condition.term());
  }

  /** For a name that a family has in its rows and lacks in its code. */
  static IllegalStateException noModel(String name) {
    return new IllegalStateException("no model of " + name);
  }

  private Symbolic of(Term term) {
    return new Symbolic(terms(), term);
  }
}
