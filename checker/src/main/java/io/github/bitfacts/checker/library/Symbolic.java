package io.github.bitfacts.checker.library;

import io.github.bitfacts.checker.domain.BinaryOp;
import io.github.bitfacts.checker.domain.BitWidth;
import io.github.bitfacts.checker.domain.Comparison;
import io.github.bitfacts.checker.domain.FloatOp;
import io.github.bitfacts.checker.domain.UnaryOp;
import io.github.bitfacts.checker.domain.Widths;
import io.github.bitfacts.checker.term.FloatType;
import io.github.bitfacts.checker.term.IntType;
import io.github.bitfacts.checker.term.NumberType;
import io.github.bitfacts.checker.term.Term;
import io.github.bitfacts.checker.term.Terms;
import java.util.Objects;

/** A term with operators, so that a model reads from left to right. Comparisons are signed. */
record Symbolic(Terms terms, Term term) {
  @BitWidth
  int width() {
    return term.width();
  }

  /** A constant of this width. */
  Symbolic constant(long value) {
    return with(terms.constant(width(), value));
  }

  Symbolic minValue() {
    return constant(Widths.minSigned(width()));
  }

  Symbolic maxValue() {
    return constant(Widths.maxSigned(width()));
  }

  /** Java's cast of a signed value. */
  Symbolic resize(@BitWidth int width) {
    return with(terms.resize(term, width, false));
  }

  Symbolic zeroExtend(@BitWidth int width) {
    return with(terms.resize(term, width, true));
  }

  Symbolic apply(UnaryOp op) {
    return with(terms.unary(op, term));
  }

  Symbolic apply(BinaryOp op, Symbolic right) {
    return with(terms.binary(op, term, right.term));
  }

  Symbolic apply(BinaryOp op, long right) {
    return apply(op, constant(right));
  }

  Symbolic plus(long right) {
    return apply(BinaryOp.ADD, right);
  }

  Symbolic minus(Symbolic right) {
    return apply(BinaryOp.SUBTRACT, right);
  }

  Symbolic and(Symbolic right) {
    return apply(BinaryOp.AND, right);
  }

  Symbolic or(Symbolic right) {
    return apply(BinaryOp.OR, right);
  }

  Symbolic is(Symbolic right) {
    return compare(Comparison.EQUAL, right);
  }

  Symbolic is(long right) {
    return is(constant(right));
  }

  Symbolic isNot(Symbolic right) {
    return compare(Comparison.NOT_EQUAL, right);
  }

  Symbolic isNot(long right) {
    return isNot(constant(right));
  }

  Symbolic isBelow(Symbolic right) {
    return compare(Comparison.LESS, right);
  }

  Symbolic isBelow(long right) {
    return isBelow(constant(right));
  }

  Symbolic isAtMost(Symbolic right) {
    return compare(Comparison.LESS_OR_EQUAL, right);
  }

  Symbolic isAtLeast(Symbolic right) {
    return compare(Comparison.GREATER_OR_EQUAL, right);
  }

  Symbolic isAtLeast(long right) {
    return isAtLeast(constant(right));
  }

  Symbolic isBelowUnsigned(Symbolic right) {
    return compare(Comparison.LESS_UNSIGNED, right);
  }

  Symbolic isBetween(long from, long to) {
    return isAtLeast(from).and(isAtMost(constant(to)));
  }

  /** Java's {@code this ? ifTrue : ifFalse}. */
  Symbolic select(Symbolic ifTrue, Symbolic ifFalse) {
    return with(terms.select(term, ifTrue.term, ifFalse.term));
  }

  /** A float or a double, as this is. */
  Symbolic floatConstant(double number) {
    return with(terms.constant(FloatType.of(width()), number));
  }

  /** Java's cast of a float, a double or a signed integer. */
  Symbolic castTo(NumberType target) {
    NumberType own = term.isFloat() ? FloatType.of(width()) : IntType.of(width(), false);
    return with(Objects.requireNonNull(own).cast(terms, term, target));
  }

  /** The result has this width. A unary operation takes this twice. */
  Symbolic apply(FloatOp op, Symbolic right) {
    return with(terms.floating(op, term, right.term, width()));
  }

  Symbolic compareFloats(Comparison op, Symbolic right) {
    return with(terms.compareFloats(op, term, right.term));
  }

  private Symbolic compare(Comparison op, Symbolic right) {
    return with(terms.compare(op, term, right.term));
  }

  private Symbolic with(Term other) {
    return new Symbolic(terms, other);
  }
}
