package io.github.bitfacts.checker.lower;

import io.github.bitfacts.checker.term.IntType;
import io.github.bitfacts.checker.term.Term;
import org.jspecify.annotations.Nullable;

/** What an expression evaluates to, or a variable holds. */
sealed interface Datum {

  /** An integer, boxed or not. */
  record Int(Term term, IntType type, @Nullable Computation computation) implements Datum {
    Int(Term term, IntType type) {
      this(term, type, null);
    }

    Int computedBy(@Nullable Computation source) {
      return new Int(term, type, source);
    }
  }

  /** A primitive boolean. */
  record Bool(Term term) implements Datum {}

  /** Anything else. One instance stands for one object; two may still stand for the same. */
  final class Ref implements Datum {
    static final Ref NULL = new Ref();
  }

  static @Nullable Term termOf(@Nullable Datum datum) {
    if (datum instanceof Int integer) {
      return integer.term();
    }
    return datum instanceof Bool bool ? bool.term() : null;
  }

  /** The object behind a receiver. Nothing is remembered of a box, which is any object. */
  static Ref identityOf(Datum datum) {
    return datum instanceof Ref known ? known : new Ref();
  }

  /** A datum of the same type as an integer or boolean one. */
  static Datum like(Datum model, Term term) {
    return model instanceof Int integer ? new Int(term, integer.type()) : new Bool(term);
  }
}
