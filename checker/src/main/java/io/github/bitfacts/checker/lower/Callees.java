package io.github.bitfacts.checker.lower;

import javax.lang.model.element.ExecutableElement;

/** What lowering may ask about a method of the same top-level class. */
public interface Callees {
  /** Whether a call that returns has written no field. */
  boolean isHarmless(ExecutableElement method);

  /** False only if every path of it throws or loops. */
  boolean mayReturn(ExecutableElement method);

  /** True only if no path of it throws or loops. */
  boolean alwaysReturns(ExecutableElement method);
}
