package io.github.bitfacts.checker.specs;

import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.javac.Syntax;

/** A mistake in a spec. The message names the cause and the fix. */
final class SpecException extends Exception {
  private static final long serialVersionUID = 1L;

  /** An offset into the text of the file. */
  final int position;

  SpecException(int position, String message) {
    super(message, null, false, false);
    this.position = position;
  }

  SpecException(Tree where, String message) {
    this(Syntax.positionOf(where), message);
  }
}
