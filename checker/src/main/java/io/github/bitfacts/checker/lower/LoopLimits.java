package io.github.bitfacts.checker.lower;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.javac.OperatorKinds;
import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.source.Body;
import java.util.List;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/**
 * Reads the lengths and fields that a loop tests before it begins. What is first read inside would
 * be a new value in each round, and no counter could be known to stay below that.
 */
final class LoopLimits {
  private final Lowering code;

  LoopLimits(Lowering code) {
    this.code = code;
  }

  void readAhead(List<? extends @Nullable Tree> repeated) {
    for (Tree part : repeated) {
      if (part != null) {
        Syntax.forEach(
            part,
            tree -> tree instanceof ClassTree || tree instanceof LambdaExpressionTree,
            this::visit);
      }
    }
  }

  private void visit(Tree tree) {
    if (tree instanceof BinaryTree test && OperatorKinds.isOrdering(test.getKind())) {
      valueOf(test.getLeftOperand());
      valueOf(test.getRightOperand());
    } else if (isOwnName(tree)
        && (Syntax.typeOf(tree).getKind() == TypeKind.ARRAY || Lengths.isString(tree))
        && code.lengths.isMeasured(tree)
        && valueOf(tree) instanceof Operand.Ref object
        && object != Operand.Ref.NULL) {
      code.lengths.of(object, tree);
    }
  }

  /** Null unless the tree names a variable whose reading has no effect. */
  private @Nullable Operand valueOf(Tree tree) {
    if (!isOwnName(tree) || !(Syntax.elementOf(tree) instanceof VariableElement variable)) {
      return null;
    }
    if (!variable.getKind().isField()) {
      return code.out.get(variable);
    }
    // While an object is being made, it matters whether a field is read before it is set.
    boolean isMade = code.root.kind() == Body.Kind.METHOD && !code.root.isConstructor();
    if (!isMade || Symbols.isStatic(variable) || Symbols.isVolatile(variable)) {
      return null;
    }
    Operand receiver =
        tree instanceof MemberSelectTree select
            ? code.receiver(select)
            : code.fields.implicitReceiver(variable);
    return code.fields.read(receiver, variable, tree);
  }

  private static boolean isOwnName(Tree tree) {
    return tree instanceof MemberSelectTree select
        ? Syntax.isThis(select.getExpression())
        : tree instanceof IdentifierTree;
  }
}
