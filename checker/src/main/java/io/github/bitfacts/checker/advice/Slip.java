package io.github.bitfacts.checker.advice;

import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.term.Term;
import java.util.List;
import java.util.function.Function;

/**
 * One operation that may not do what its author meant.
 *
 * @param meant what it would give instead, from the values of its operands
 * @param advice what it does, and what to write
 */
record Slip(Kind kind, Term term, Function<List<Value>, Value> meant, String advice) {
  /** In the order in which they are suspected. */
  enum Kind {
    NEGATIVE_REMAINDER,
    WRAP_AROUND,
    EXTENDED_SIGN,
    SHIFTED_SIGN
  }
}
