package io.github.bitfacts.checker.lower;

import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.term.IntType;
import java.util.List;

/**
 * How the source computes an integer or tests two, for the warnings to read. Java's hidden steps
 * are made plain: a compound assignment is an operator and a cast, and an int that becomes a long
 * is a cast.
 */
public final class Computation {
  /** An operator, a cast or a literal; or else {@code IDENTIFIER}. */
  public final Tree.Kind kind;

  /** The type of the value; for a test, the type in which it compares. */
  public final IntType type;

  /** The tree under which its values are {@link Ledger#observationsOf observed}. */
  public final Tree observed;

  /** Its operands; for a read of a variable, the value that it holds on every path, if any. */
  public final List<Computation> inputs;

  private Tree tree;

  Computation(Tree tree, Tree observed, Tree.Kind kind, IntType type, List<Computation> inputs) {
    this.tree = tree;
    this.observed = observed;
    this.kind = kind;
    this.type = type;
    this.inputs = inputs;
  }

  /** The source; a hidden step has the tree of what it belongs to. */
  public Tree tree() {
    return tree;
  }

  /** Gives the steps that the library made up for {@code x += y} to that assignment. */
  void belongTo(Tree assignment) {
    tree = assignment;
    if (kind == Tree.Kind.TYPE_CAST) {
      inputs.get(0).belongTo(assignment);
    }
  }
}
