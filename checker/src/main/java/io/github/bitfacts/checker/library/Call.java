package io.github.bitfacts.checker.library;

import io.github.bitfacts.checker.domain.BitWidth;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.term.Term;
import org.jspecify.annotations.Nullable;

/** An {@link Invocation} in the words that models use. */
final class Call {
  private final Invocation invocation;
  private final String parameters;

  Call(Invocation invocation, String parameters) {
    this.invocation = invocation;
    this.parameters = parameters;
  }

  int arity() {
    return parameters.isEmpty() ? 0 : parameters.split(",", -1).length;
  }

  Expression argument(int i) {
    return of(invocation.argument(i));
  }

  Expression receiver() {
    return of(invocation.receiver());
  }

  @Nullable String constantText() {
    return invocation.constantText();
  }

  /** Whether the first parameter is a primitive. */
  boolean takesNumber() {
    return parameters.startsWith("int");
  }

  Expression anyOf(Value values) {
    return of(invocation.unknown(values));
  }

  int enumConstantCount() {
    return invocation.enumConstantCount();
  }

  Expression integer(int value) {
    return of(invocation.terms().constant(Integer.SIZE, value));
  }

  Expression any(@BitWidth int width) {
    return of(invocation.unknown(Value.any(width)));
  }

  Expression anyBetween(@BitWidth int width, long from, long to) {
    return of(invocation.unknown(Value.signedRange(width, from, to)));
  }

  Expression anyIntFrom(int from) {
    return anyInt(from, Integer.MAX_VALUE);
  }

  Expression anyInt(int from, int to) {
    return anyBetween(Integer.SIZE, from, to);
  }

  void assume(Expression condition) {
    invocation.assume(condition.term());
  }

  /** For a name that the {@link Table} has and its family lacks. */
  static IllegalStateException noModel(String name) {
    return new IllegalStateException("no model of " + name);
  }

  private Expression of(Term term) {
    return new Expression(invocation.terms(), term);
  }
}
