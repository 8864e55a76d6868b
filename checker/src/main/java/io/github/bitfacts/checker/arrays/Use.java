package io.github.bitfacts.checker.arrays;

import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.contract.Contract;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/**
 * What becomes of an array at one place where it is mentioned.
 *
 * @param contract what the place holds the array's elements to
 * @param holder the variable that gets the array or has it as a row, or the method that returns it
 * @param site the element that is written, or the call that writes
 * @param name how messages speak of the place
 */
record Use(
    Kind kind,
    @Nullable Contract contract,
    @Nullable Element holder,
    @Nullable Tree site,
    String name) {
  /** The ways to use an array. */
  enum Kind {
    /** It is read, and then forgotten. */
    READ,
    /** It is not used at all: the variable is given another array. */
    REBOUND,
    /** Its elements are written. */
    WRITTEN,
    /** It goes to a new local, or to a parameter whose method is in view. */
    BOUND,
    /** It goes on in any other way. */
    PASSED
  }

  static final Use READ = new Use(Kind.READ, null, null, null, "");
  static final Use UNKNOWN = passed(null, null, "code that the checker does not follow");

  static Use rebound(Tree assignment) {
    return new Use(Kind.REBOUND, null, null, assignment, "");
  }

  static Use written(@Nullable Contract contract, Tree site) {
    return new Use(Kind.WRITTEN, contract, null, site, "a write");
  }

  static Use bound(@Nullable Contract contract, Element variable, String name) {
    return new Use(Kind.BOUND, contract, variable, null, name);
  }

  static Use passed(@Nullable Contract contract, @Nullable Element holder, String name) {
    return new Use(Kind.PASSED, contract, holder, null, name);
  }

  /** The local or parameter that receives the array, if all its uses are in view. */
  @Nullable Element variable() {
    return kind == Kind.BOUND ? holder : null;
  }
}
