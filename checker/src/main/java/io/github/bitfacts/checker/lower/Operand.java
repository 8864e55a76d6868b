package io.github.bitfacts.checker.lower;

import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.term.FloatType;
import io.github.bitfacts.checker.term.IntType;
import io.github.bitfacts.checker.term.NumberType;
import io.github.bitfacts.checker.term.Term;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** What an expression evaluates to, or a variable holds. */
sealed interface Operand {

  /** An integer, boxed or not. */
  record Int(Term term, IntType type, @Nullable Computation computation) implements Operand {
    Int(Term term, IntType type) {
      this(term, type, null);
    }

    Int computedBy(@Nullable Computation source) {
      return new Int(term, type, source);
    }
  }

  /** A float or a double, boxed or not. */
  record Real(Term term, FloatType type) implements Operand {}

  /** A primitive boolean. */
  record Bool(Term term) implements Operand {}

  /** Anything else. One instance stands for one object; two may still stand for the same. */
  final class Ref implements Operand {
    static final Ref NULL = new Ref();
  }

  static @Nullable Term termOf(@Nullable Operand operand) {
    if (operand instanceof Int integer) {
      return integer.term();
    }
    if (operand instanceof Bool bool) {
      return bool.term();
    }
    return operand instanceof Real real ? real.term() : null;
  }

  /** Null for a boolean or an object. */
  static @Nullable Term numberOf(@Nullable Operand operand) {
    return operand instanceof Bool ? null : termOf(operand);
  }

  /** Likewise. */
  static @Nullable NumberType typeOf(Operand operand) {
    if (operand instanceof Int integer) {
      return integer.type();
    }
    return operand instanceof Real real ? real.type() : null;
  }

  /** The object behind a receiver. Nothing is remembered of a box, which is any object. */
  static Ref identityOf(Operand operand) {
    return operand instanceof Ref known ? known : new Ref();
  }

  /** The result of a model or of a followed method, which has the given type. */
  static Operand of(Term term, TypeMirror type) {
    return of(term, JavaTypes.number(type));
  }

  /** With no type, a boolean. */
  static Operand of(Term term, @Nullable NumberType type) {
    if (type == null) {
      return new Bool(term);
    }
    return type instanceof IntType integer
        ? new Int(term, integer)
        : new Real(term, (FloatType) type);
  }

  /** An operand of the same type as a number or a boolean. */
  static Operand like(Operand model, Term term) {
    return of(term, typeOf(model));
  }
}
