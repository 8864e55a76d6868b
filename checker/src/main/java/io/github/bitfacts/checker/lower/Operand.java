package io.github.bitfacts.checker.lower;

import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.term.IntType;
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
    return operand instanceof Bool bool ? bool.term() : null;
  }

  /** The object behind a receiver. Nothing is remembered of a box, which is any object. */
  static Ref identityOf(Operand operand) {
    return operand instanceof Ref known ? known : new Ref();
  }

  /** The result of a model or of a followed method, which has the given type. */
  static Operand of(Term term, TypeMirror type) {
    IntType integer = JavaTypes.integer(type);
    return integer == null ? new Bool(term) : new Int(term, integer);
  }

  /** An operand of the same type as an integer or boolean one. */
  static Operand like(Operand model, Term term) {
    return model instanceof Int integer ? new Int(term, integer.type()) : new Bool(term);
  }
}
