package io.github.bitfacts.checker.library;

import io.github.bitfacts.checker.term.Term;
import org.jspecify.annotations.Nullable;

/** What is known of one library method. */
public interface Model {
  /**
   * Describes a call that returns normally.
   *
   * @return the result, at the width of the return type (a box as its primitive, a boolean as one
   *     bit), or null if there is none or nothing is known of it
   */
  @Nullable Term apply(Invocation call);

  /** Whether {@link #apply} assumes away every argument for which the method throws. */
  boolean statesWhenItThrows();

  /** Whether the method is certain to run no user code and write no field. */
  boolean isHarmless();

  /**
   * Whether a call that returns normally was harmless. Guava's checks run the {@code toString} of
   * their message arguments, but only on the way to an exception.
   */
  boolean isHarmlessOnReturn();
}
