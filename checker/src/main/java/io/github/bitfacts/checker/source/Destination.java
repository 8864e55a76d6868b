package io.github.bitfacts.checker.source;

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
public record Destination(
    Kind kind, @Nullable Contract contract, @Nullable Element variable, String name) {

  /** The ways to use an array. */
  public enum Kind {
    /** It is read, and then forgotten. */
    READ,
    /** It is not used at all: the variable is given another array. */
    REBOUND,
    /** Its elements are written. */
    WRITTEN,
    /** It goes on to a variable, a method or a caller. */
    PASSED
  }

  static final Destination READ = new Destination(Kind.READ, null, null, "");
  static final Destination REBOUND = new Destination(Kind.REBOUND, null, null, "");
  static final Destination UNKNOWN = passed(null, "code that the checker does not follow");

  static Destination written(@Nullable Contract contract) {
    return new Destination(Kind.WRITTEN, contract, null, "a write");
  }

  static Destination passed(@Nullable Contract contract, String name) {
    return new Destination(Kind.PASSED, contract, null, name);
  }
}
