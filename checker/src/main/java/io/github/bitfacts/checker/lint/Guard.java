package io.github.bitfacts.checker.lint;

import com.sun.source.tree.AssertTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.Tree.Kind;
import com.sun.source.util.TreePath;
import io.github.bitfacts.checker.javac.OperatorKinds;
import io.github.bitfacts.checker.javac.Syntax;
import org.jspecify.annotations.Nullable;

/**
 * The place of a test in a condition, which tells whether it is written to be safe and is expected
 * never to fail.
 *
 * @param owner the statement, call or other code that the whole condition belongs to
 * @param isNegated whether an odd number of {@code !} stand between the two
 */
record Guard(TreePath test, Tree owner, boolean isNegated) {
  static Guard around(TreePath test) {
    TreePath outer = test.getParentPath();
    boolean isNegated = false;
    for (; isLogic(outer.getLeaf().getKind()); outer = outer.getParentPath()) {
      isNegated ^= outer.getLeaf().getKind() == Kind.LOGICAL_COMPLEMENT;
    }
    return new Guard(test, outer.getLeaf(), isNegated);
  }

  private static boolean isLogic(Kind kind) {
    return kind == Kind.LOGICAL_COMPLEMENT || joins(kind, true) || joins(kind, false);
  }

  /** Whether this is an "and", or else an "or"; parentheses pass for either. */
  private static boolean joins(Kind kind, boolean isAnd) {
    return kind == Kind.PARENTHESIZED
        || kind == (isAnd ? Kind.CONDITIONAL_AND : Kind.CONDITIONAL_OR)
        || kind == (isAnd ? Kind.AND : Kind.OR);
  }

  /** Whether the outcome is the one with which an assertion, a check or an early exit passes. */
  boolean passes(boolean outcome) {
    boolean holds = outcome != isNegated;
    if (owner instanceof IfTree branch) {
      return holds
          ? jumps(branch.getElseStatement()) || branch.getElseStatement() == null
          : jumps(branch.getThenStatement());
    }
    return holds && (isAsserted() || owner instanceof MethodInvocationTree);
  }

  /** Whether the test is part of an assertion, or of a condition that leads to a throw. */
  boolean validates() {
    return isAsserted()
        || (owner instanceof IfTree branch
            && lastOf(branch.getThenStatement()) instanceof ThrowTree);
  }

  boolean isAsserted() {
    return owner instanceof AssertTree;
  }

  /** Whether this is the idle half of {@code c >= 0 && c < 128} or {@code c < 0 || c > 127}. */
  boolean isHalfOfRangeCheck(Expression tested, boolean outcome) {
    TreePath whole = test;
    while (joins(whole.getParentPath().getLeaf().getKind(), outcome)) {
      whole = whole.getParentPath();
    }
    return Syntax.contains(
        whole.getLeaf(),
        part ->
            part != test.getLeaf()
                && part instanceof BinaryTree other
                && OperatorKinds.isOrdering(other.getKind())
                && (tested.isSpelt(other.getLeftOperand())
                    || tested.isSpelt(other.getRightOperand())));
  }

  /** Whether a statement plainly ends by going elsewhere. */
  private static boolean jumps(@Nullable StatementTree statement) {
    StatementTree last = lastOf(statement);
    return last instanceof ThrowTree
        || last instanceof ReturnTree
        || last instanceof BreakTree
        || last instanceof ContinueTree;
  }

  private static @Nullable StatementTree lastOf(@Nullable StatementTree statement) {
    if (statement instanceof BlockTree block && !block.getStatements().isEmpty()) {
      return lastOf(block.getStatements().get(block.getStatements().size() - 1));
    }
    return statement;
  }
}
