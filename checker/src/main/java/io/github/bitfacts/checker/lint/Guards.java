package io.github.bitfacts.checker.lint;

import com.sun.source.tree.AssertTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree.Kind;
import org.jspecify.annotations.Nullable;

/** Tells the tests that are written to be safe, and are expected never to fail. */
final class Guards {
  private Guards() {}

  /** Whether the outcome is the one with which an assertion, a check or an early exit passes. */
  static boolean passes(Formula test, boolean outcome) {
    if (test.user != null) {
      return passes(test.user, outcome != (test.user.kind == Kind.LOGICAL_COMPLEMENT));
    }
    if (test.owner instanceof IfTree branch) {
      return outcome
          ? jumps(branch.getElseStatement()) || branch.getElseStatement() == null
          : jumps(branch.getThenStatement());
    }
    return outcome
        && (test.owner instanceof AssertTree || test.owner instanceof MethodInvocationTree);
  }

  /** Whether the test is part of an assertion, or of a condition that leads to a throw. */
  static boolean validates(Formula test) {
    if (test.user != null) {
      return validates(test.user);
    }
    return test.owner instanceof AssertTree
        || (test.owner instanceof IfTree branch
            && lastOf(branch.getThenStatement()) instanceof ThrowTree);
  }

  static boolean isAsserted(Formula test) {
    return test.user == null ? test.owner instanceof AssertTree : isAsserted(test.user);
  }

  /** Whether this is the idle half of {@code c >= 0 && c < 128} or {@code c < 0 || c > 127}. */
  static boolean isHalfOfRangeCheck(Formula test, Formula tested, boolean outcome) {
    Kind junction = outcome ? Kind.CONDITIONAL_AND : Kind.CONDITIONAL_OR;
    Formula whole = test;
    while (whole.user != null && whole.user.kind == junction) {
      whole = whole.user;
    }
    return test.isOrdering() && hasOtherBound(whole, test, tested);
  }

  private static boolean hasOtherBound(Formula part, Formula test, Formula tested) {
    if (part.isComparison()) {
      return !part.equals(test)
          && part.isOrdering()
          && (part.left().isSameAs(tested) || part.right().isSameAs(tested));
    }
    for (Formula inner : part.inputs()) {
      if (hasOtherBound(inner, test, tested)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a statement plainly ends by going elsewhere. */
  static boolean jumps(@Nullable StatementTree statement) {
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
