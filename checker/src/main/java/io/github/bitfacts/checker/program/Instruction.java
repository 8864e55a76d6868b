package io.github.bitfacts.checker.program;

import io.github.bitfacts.checker.term.Term;
import org.jspecify.annotations.Nullable;

/** A step of a {@link BasicBlock}. Instructions are compared by identity. */
public sealed interface Instruction {

  /**
   * Gives a variable a new value within its range, each time that it runs.
   *
   * @param origin what the value is, in the user's words
   * @param call how to follow the value further, where it is the result of a private method
   */
  record Input(Term.Variable variable, Origin origin, @Nullable Call call) implements Instruction {}

  /** Execution goes on only if the condition is true; otherwise the code throws. */
  record Assume(Term condition) implements Instruction {}

  /** Execution may stop here. That changes no proof, but an example must own up to it. */
  record Suppose(Doubt doubt) implements Instruction {}

  /**
   * Marks a value that someone will ask about.
   *
   * @param index dense within the program
   */
  record Observe(int index, Term value) implements Instruction {}
}
