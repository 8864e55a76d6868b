package io.github.bitfacts.checker.lint;

import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.Tree.Kind;
import io.github.bitfacts.checker.analysis.Analysis;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.source.SourceClass;

/** What the dataflow has found. */
final class FlowKnowledge extends Knowledge {
  private final Analysis analysis;
  private final SourceClass source;

  FlowKnowledge(Sketch sketch, Analysis analysis, SourceClass source) {
    super(sketch);
    this.analysis = analysis;
    this.source = source;
  }

  @Override
  boolean isGuess() {
    return false;
  }

  @Override
  Estimate of(Formula formula) {
    if (formula.isHidden && formula.kind == Kind.TYPE_CAST) {
      return of(formula.left()).castTo(formula.type);
    }
    if (formula.isHidden && formula.tree instanceof CompoundAssignmentTree) {
      return of(formula.left()).apply(formula.kind, of(formula.right()), formula.type);
    }
    boolean isWritten =
        !formula.isHidden && formula.kind != Kind.OTHER && formula.tree instanceof ExpressionTree;
    Value value = isWritten ? analysis.valueOf(formula.tree) : null;
    return value == null || value.isEmpty() || value.width() != formula.type.width()
        ? formula.estimate
        : Estimate.of(value, formula.type);
  }

  @Override
  boolean reaches(Formula formula) {
    if (Syntax.constantOf(formula.tree) == null) {
      return analysis.reaches(formula.tree);
    }
    // The dataflow does not observe constants, so ask about the conditions around this one.
    Tree inner = formula.tree;
    for (Tree outer : source.index().pathOf(inner).getParentPath()) {
      if (isSkipped(inner, outer)) {
        return false;
      }
      inner = outer;
    }
    return true;
  }

  private boolean isSkipped(Tree inner, Tree outer) {
    if (outer instanceof IfTree branch && !inner.equals(branch.getCondition())) {
      return isNever(branch.getCondition(), inner.equals(branch.getThenStatement()));
    }
    if (outer instanceof ConditionalExpressionTree choice && !inner.equals(choice.getCondition())) {
      return isNever(choice.getCondition(), inner.equals(choice.getTrueExpression()));
    }
    return outer instanceof ExpressionTree && !analysis.reaches(outer);
  }

  private boolean isNever(Tree condition, boolean outcome) {
    boolean isKnown =
        Syntax.constantOf(condition) != null
            || analysis.ledger().observationsOf(condition).isPresent();
    Value truth = isKnown ? analysis.valueOf(condition) : null;
    return truth != null && !truth.contains(outcome ? -1 : 0);
  }
}
