package io.github.bitfacts.checker.differential;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import io.github.bitfacts.checker.analysis.Analysis;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.javac.Syntax;
import java.util.Map;
import javax.lang.model.element.TypeElement;

/** Collects what the checker infers for each integer or boolean that a body computes. */
final class Inferences extends TreeScanner<Void, Tree> {
  private final Analysis analysis;
  private final Map<Tree, Value> values;

  private Inferences(Analysis analysis, Map<Tree, Value> values) {
    this.analysis = analysis;
    this.values = values;
  }

  static void collect(Analysis analysis, Map<Tree, Value> into) {
    new Inferences(analysis, into).scan(analysis.body().code().getLeaf(), analysis.body().tree());
  }

  @Override
  public Void scan(Tree tree, Tree parent) {
    if (tree == null
        || tree instanceof ClassTree
        || tree instanceof LambdaExpressionTree
        || tree instanceof ModifiersTree
        || tree instanceof PrimitiveTypeTree
        || (tree instanceof ExpressionTree && Syntax.constantOf(tree) != null)) {
      return null;
    }
    Value value = isComputed(tree, parent) ? analysis.valueOf(tree) : null;
    if (value != null) {
      values.put(tree, value);
    }
    return super.scan(tree, tree);
  }

  @SuppressWarnings("ReferenceEquality") // trees are compared by identity
  private static boolean isComputed(Tree tree, Tree parent) {
    return tree instanceof ExpressionTree
        && !(tree instanceof ParenthesizedTree)
        && !(parent instanceof ExpressionStatementTree)
        && !(Syntax.elementOf(tree) instanceof TypeElement)
        && Syntax.writtenBy(parent) != tree;
  }
}
