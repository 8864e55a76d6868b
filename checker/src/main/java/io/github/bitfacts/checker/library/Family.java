package io.github.bitfacts.checker.library;

import org.jspecify.annotations.Nullable;

/**
 * The classes that compute results. Their rows are constants, which javac copies to here, so that
 * each is loaded only when a call needs it.
 */
enum Family {
  BOXES(Boxes.ROWS),
  CHARACTERS(Characters.ROWS),
  ARITHMETIC(Arithmetic.ROWS),
  FLOATS(Floats.ROWS),
  CHECKS(Checks.ROWS),
  MEASURES(Measures.ROWS),
  QUERIES(Queries.ROWS);

  final String rows;

  Family(String rows) {
    this.rows = rows;
  }

  @Nullable Symbolic result(String name, Call call) {
    return switch (this) {
      case BOXES -> Boxes.result(name, call);
      case CHARACTERS -> Characters.result(name, call);
      case ARITHMETIC -> Arithmetic.result(name, call);
      case FLOATS -> Floats.result(name, call);
      case CHECKS -> Checks.result(name, call);
      case MEASURES -> Measures.result(name, call);
      case QUERIES -> Queries.result(name, call);
    };
  }
}
