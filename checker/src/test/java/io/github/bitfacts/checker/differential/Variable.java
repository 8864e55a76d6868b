package io.github.bitfacts.checker.differential;

import io.github.bitfacts.checker.term.IntType;

/** An integer that generated code can name: a local, a field or an element. */
record Variable(String name, IntType type, Kind kind) {
  enum Kind {
    /** A parameter or local that is never assigned again, so that a closure may capture it. */
    FIXED,
    /** A loop's counter, which only the loop changes. */
    COUNTER,
    LOCAL,
    BOX,
    FIELD,
    /** A field that is final, or has a fact that an arbitrary write would break. */
    GUARDED_FIELD
  }

  boolean isWritable() {
    return kind == Kind.LOCAL || kind == Kind.BOX || kind == Kind.FIELD;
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
}
