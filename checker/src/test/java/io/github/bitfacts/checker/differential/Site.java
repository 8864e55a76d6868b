package io.github.bitfacts.checker.differential;

import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.term.IntType;
import javax.lang.model.element.Element;

/**
 * An expression whose value goes to, or comes from, a variable or the result of a method.
 *
 * @param step what a postfix operator adds to the expression's value before it stores it
 */
record Site(Tree expression, Element holder, Role role, int step) {
  enum Role {
    READ,
    WRITE,
    /** Unlike a write, it may come to nothing: a finally block can overrule it. */
    RETURN,
    /** A whole array goes to or comes from the holder, and each of its elements is reported. */
    HANDOVER
  }

  /** What the holder has, or gets, when the expression has this value. */
  long held(long value, IntType type) {
    return Variable.wrap(value + step, type);
  }
}
