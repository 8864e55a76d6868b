package io.github.bitfacts.checker.lower;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.lower.Paths.Label;
import org.jspecify.annotations.Nullable;

/** The operators that choose what to evaluate: {@code && || !} and {@code ?:} (JLS 15.23-25). */
final class Branches {
  private final Lowering code;

  Branches(Lowering code) {
    this.code = code;
  }

  static boolean isShortCircuit(Tree tree) {
    return tree.getKind() == Tree.Kind.CONDITIONAL_AND
        || tree.getKind() == Tree.Kind.CONDITIONAL_OR;
  }

  /** Jumps straight from each operand to its outcome. */
  void branch(Tree written, Label ifTrue, Label ifFalse) {
    Tree tree = Syntax.withoutParentheses(written);
    Long constant = Syntax.constantOf(tree);
    if (constant != null) {
      code.paths.jump(constant != 0 ? ifTrue : ifFalse);
    } else if (tree instanceof UnaryTree not && not.getKind() == Tree.Kind.LOGICAL_COMPLEMENT) {
      branch(not.getExpression(), ifFalse, ifTrue);
    } else if (tree instanceof BinaryTree both && isShortCircuit(tree)) {
      boolean isAnd = tree.getKind() == Tree.Kind.CONDITIONAL_AND;
      Label right = new Label();
      branch(both.getLeftOperand(), isAnd ? right : ifTrue, isAnd ? ifFalse : right);
      code.paths.start(right);
      branch(both.getRightOperand(), ifTrue, ifFalse);
    } else {
      code.paths.branch(code.out.truthOf(code.value(tree), tree), ifTrue, ifFalse);
    }
  }

  /** Goes on if the condition is true or absent. */
  void require(@Nullable Tree condition, Label otherwise) {
    if (condition != null) {
      Label next = new Label();
      branch(condition, next, otherwise);
      code.paths.start(next);
    }
  }

  /** Ends one branch and starts the other; returns the label where they will meet. */
  Label switchTo(Label otherBranch) {
    Label end = new Label();
    code.paths.jump(end);
    code.paths.start(otherBranch);
    return end;
  }

  Operand shortCircuit(Tree tree) {
    Label otherwise = new Label();
    require(tree, otherwise);
    save(tree, new Operand.Bool(code.out.terms.bool(true)));
    Label end = switchTo(otherwise);
    save(tree, new Operand.Bool(code.out.terms.bool(false)));
    code.paths.start(end);
    return load(tree);
  }

  Operand conditional(ConditionalExpressionTree tree) {
    Label otherwise = new Label();
    require(tree.getCondition(), otherwise);
    Operand ifTrue = save(tree, code.value(tree.getTrueExpression()));
    Label end = switchTo(otherwise);
    Operand ifFalse = save(tree, code.value(tree.getFalseExpression()));
    code.paths.start(end);
    return code.out.notes.operation(tree, tree.getKind(), load(tree), ifTrue, ifFalse);
  }

  /** Keeps one of the values that an expression can have, until its branches meet. */
  Operand save(Tree expression, Operand value) {
    code.paths.mayBox(Syntax.typeOf(expression), expression);
    Operand converted = code.out.convert(value, Syntax.typeOf(expression), expression);
    code.out.set(expression, converted);
    return converted;
  }

  Operand load(Tree expression) {
    Operand saved = code.out.get(expression);
    code.out.set(expression, null);
    return saved == null ? new Operand.Ref() : saved;
  }
}
