package io.github.bitfacts.checker.library;

import io.github.bitfacts.checker.domain.BinaryOp;
import io.github.bitfacts.checker.domain.BitWidth;
import io.github.bitfacts.checker.domain.Comparison;
import io.github.bitfacts.checker.domain.UnaryOp;
import io.github.bitfacts.checker.domain.Widths;
import io.github.bitfacts.checker.term.Term;
import io.github.bitfacts.checker.term.Terms;

/** A term with operators, so that a model reads from left to right. Comparisons are signed. */
record Expression(Terms terms, Term term) {
  @BitWidth
  int width() {
    return term.width();
  }

  /** A constant of this width. */
  Expression constant(long value) {
    return with(terms.constant(width(), value));
  }

  Expression minValue() {
    return constant(Widths.minSigned(width()));
  }

  Expression maxValue() {
    return constant(Widths.maxSigned(width()));
  }

  /** Java's cast of a signed value. */
  Expression resize(@BitWidth int width) {
    return with(terms.resize(term, width, false));
  }

  Expression zeroExtend(@BitWidth int width) {
    return with(terms.resize(term, width, true));
  }

  Expression apply(UnaryOp op) {
    return with(terms.unary(op, term));
  }

  Expression apply(BinaryOp op, Expression right) {
    return with(terms.binary(op, term, right.term));
  }

  Expression apply(BinaryOp op, long right) {
    return apply(op, constant(right));
  }

  Expression plus(long right) {
    return apply(BinaryOp.ADD, right);
  }

  Expression minus(Expression right) {
    return apply(BinaryOp.SUBTRACT, right);
  }

  Expression and(Expression right) {
    return apply(BinaryOp.AND, right);
  }

  Expression or(Expression right) {
    return apply(BinaryOp.OR, right);
  }

  Expression is(Expression right) {
    return compare(Comparison.EQUAL, right);
  }

  Expression is(long right) {
    return is(constant(right));
  }

  Expression isNot(Expression right) {
    return compare(Comparison.NOT_EQUAL, right);
  }

  Expression isNot(long right) {
    return isNot(constant(right));
  }

  Expression isBelow(Expression right) {
    return compare(Comparison.LESS, right);
  }

  Expression isBelow(long right) {
    return isBelow(constant(right));
  }

  Expression isAtMost(Expression right) {
    return compare(Comparison.LESS_OR_EQUAL, right);
  }

  Expression isAtLeast(Expression right) {
    return compare(Comparison.GREATER_OR_EQUAL, right);
  }

  Expression isAtLeast(long right) {
    return isAtLeast(constant(right));
  }

  Expression isBelowUnsigned(Expression right) {
    return compare(Comparison.LESS_UNSIGNED, right);
  }

  Expression isBetween(long from, long to) {
    return isAtLeast(from).and(isAtMost(constant(to)));
  }

  /** Java's {@code this ? ifTrue : ifFalse}. */
  Expression select(Expression ifTrue, Expression ifFalse) {
    return with(terms.select(term, ifTrue.term, ifFalse.term));
  }

  private Expression compare(Comparison op, Expression right) {
    return with(terms.compare(op, term, right.term));
  }

  private Expression with(Term other) {
    return new Expression(terms, other);
  }
}
