package io.github.bitfacts.checker.library;

import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.term.Term;
import io.github.bitfacts.checker.term.Terms;
import org.jspecify.annotations.Nullable;

/** One call, as a {@link Model} sees it. */
public interface Invocation {
  Terms terms();

  /** An argument, already of its parameter's type, which is an integer, its box or a boolean. */
  Term argument(int i);

  /** The value of the receiver, which is an integer's box. */
  Term receiver();

  /** The receiver, if it is a constant string. */
  @Nullable String constantText();

  /** A fresh value within {@code range}. */
  Term unknown(Value range);

  /**
   * Records a condition that holds because the call returned normally. A model rules out zero
   * divisors and the overflow of exact operations this way, before it uses their results.
   */
  void assume(Term condition);

  /**
   * How many constants the receiver's static type has, if it is an enum declared in the same
   * top-level class as the call; otherwise -1.
   */
  int enumConstantCount();
}
