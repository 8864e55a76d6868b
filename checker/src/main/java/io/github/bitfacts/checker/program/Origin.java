package io.github.bitfacts.checker.program;

import io.github.bitfacts.checker.term.NumberType;
import org.jspecify.annotations.Nullable;

/**
 * Where an input comes from, for examples in messages.
 *
 * @param source its {@code toString} is the user's text, such as {@code blue} or {@code next()};
 *     printing a tree is slow, so that is put off until needed
 * @param type null for a boolean
 */
public record Origin(Kind kind, Object source, @Nullable NumberType type) {

  /** How far an example that rests on the input can be trusted. */
  public enum Kind {
    /** The caller chooses it freely, within its fact: "b = 248". */
    PARAMETER,
    /** A field, an element, a captured local or another value that is not followed: "if f is 3". */
    READ,
    /** The result of a call: "if next() returns 248". */
    RESULT,
    /** True when the source throws to a handler: "if read() throws". */
    THROWS,
    /** A call that is not followed returns at all: "if validate(n) returns". */
    RETURNS,
    /** An array of unknown length has the element: "if table[i] is in bounds". */
    IN_BOUNDS,
    /** Cleanup lets a return stand: "if the finally block completes normally". */
    COMPLETES,
    /** Stands for something the user never wrote, such as the stand-in after a failed check. */
    HIDDEN
  }
}
