package io.github.bitfacts.checker.arrays;

import io.github.bitfacts.checker.contract.Contract;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/**
 * What becomes of an array at one place where it is mentioned.
 *
 * @param contract what the place holds the array's elements to
 * @param variable the local or parameter that receives it, if all its uses are in view
 * @param name how messages speak of the place
 */
record Use(Kind kind, @Nullable Contract contract, @Nullable Element variable, String name) {

  /** The ways to use an array. */
  enum Kind {
    /** It is read, and then forgotten. */
    READ,
    /** It is not used at all: the variable is given another array. */
    REBOUND,
    /** It goes on to a variable, a method, a caller or a write of its elements. */
    PASSED
  }

  static final Use READ = new Use(Kind.READ, null, null, "");
  static final Use REBOUND = new Use(Kind.REBOUND, null, null, "");
  static final Use UNKNOWN = passed(null, "code that the checker does not follow");

  static Use written(@Nullable Contract contract) {
    return passed(contract, "a write");
  }

  static Use passed(@Nullable Contract contract, String name) {
    return new Use(Kind.PASSED, contract, null, name);
  }
}
