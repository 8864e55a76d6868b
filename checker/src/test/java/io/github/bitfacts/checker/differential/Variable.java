package io.github.bitfacts.checker.differential;

import io.github.bitfacts.checker.term.IntType;
import java.util.Optional;

/** An integer that generated code can name: a local, a field, an element or an accessor's call. */
record Variable(String name, IntType type, Kind kind, boolean isBox, Optional<Bounds> fact) {
  enum Kind {
    /** A parameter or local that is never assigned again, so that a closure may capture it. */
    FIXED,
    /** Only to be read, and not by a closure: a loop's counter, which only the loop changes. */
    COUNTER,
    LOCAL,
    FIELD,
    /** A field that is final, or that only certain statements write. */
    GUARDED_FIELD
  }

  Variable(String name, IntType type, Kind kind) {
    this(name, type, kind, false, Optional.empty());
  }

  Variable boxed() {
    return new Variable(name, type, kind, true, fact);
  }

  Variable within(Bounds bounds) {
    return new Variable(name, type, kind, isBox, Optional.of(bounds));
  }

  Variable through(String owner) {
    return new Variable(owner + "." + name, type, kind, isBox, fact);
  }

  String simpleName() {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  String declaration() {
    return fact.map(Bounds::annotation).orElse("") + (isBox ? boxOf(type) : type) + " " + name;
  }

  /** Whether it may be given any value. */
  boolean isWritable() {
    return (kind == Kind.LOCAL || kind == Kind.FIELD) && fact.isEmpty();
  }

  boolean isField() {
    return kind == Kind.FIELD || kind == Kind.GUARDED_FIELD;
  }

  boolean fitsIn(IntType promoted) {
    return type != IntType.LONG || promoted == IntType.LONG;
  }

  static String boxOf(IntType type) {
    return switch (type) {
      case BYTE -> "Byte";
      case SHORT -> "Short";
      case CHAR -> "Character";
      case INT -> "Integer";
      case LONG -> "Long";
    };
  }

  /** Java's cast. */
  static long wrap(long value, IntType type) {
    return switch (type) {
      case BYTE -> (byte) value;
      case SHORT -> (short) value;
      case CHAR -> (char) value;
      case INT -> (int) value;
      case LONG -> value;
    };
  }
}
