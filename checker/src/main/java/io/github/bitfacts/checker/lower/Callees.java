package io.github.bitfacts.checker.lower;

import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** What lowering may ask about other code of the same top-level class. */
public interface Callees {
  /** Whether a call that returns has written no field. */
  boolean isHarmless(ExecutableElement method);

  /**
   * Whether no other code can have an object of the class when its constructor's own code begins.
   */
  boolean startsUnseen(TypeElement type);

  /** False only if every path of it throws or loops. */
  boolean mayReturn(ExecutableElement method);

  /** True only if no path of it throws or loops. */
  boolean alwaysReturns(ExecutableElement method);
}
