package io.github.bitfacts.checker.lint;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.Tree.Kind;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import io.github.bitfacts.checker.contract.Contracts;
import io.github.bitfacts.checker.domain.Widths;
import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.OperatorKinds;
import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.lint.Glance.Side;
import io.github.bitfacts.checker.source.Body;
import io.github.bitfacts.checker.source.SourceClass;
import io.github.bitfacts.checker.term.IntType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Lists the operations of a body, in one pass that knows nothing of its control flow. */
final class Glances extends TreeScanner<@Nullable Side, @Nullable Void> {
  final List<Glance> operations = new ArrayList<>();

  /** Whether any value, variable, parameter or result in the body is a long. */
  boolean meetsLong;

  private final Contracts contracts;

  /** What each local was last given, and each variable compared with, in the order of the text. */
  private final Map<Element, Side> locals = new HashMap<>();

  Glances(Body body, SourceClass source) {
    this.contracts = source.contracts();
    for (int position : body.signature().parameters().keySet()) {
      set(body.parameters().get(position), Side.unclear(IntType.INT));
    }
    scan(body.code(), null);
    if (!operations.isEmpty() && body.kind() != Body.Kind.INITIALIZER_BLOCK) {
      note(
          body.kind() == Body.Kind.FIELD_INITIALIZER
              ? Syntax.typeOf(body.tree())
              : body.resultType(source.compilation().hierarchy()));
    }
  }

  /** Null for anything but an integer. */
  @Override
  public @Nullable Side scan(@Nullable Tree tree, @Nullable Void unused) {
    if (tree == null || tree instanceof ClassTree || tree instanceof LambdaExpressionTree) {
      return null;
    }
    Side computed = Syntax.isLeaf(tree) ? null : super.scan(tree, null);
    IntType type = JavaTypes.integer(Syntax.typeOf(tree));
    if (type == null || type == IntType.LONG) {
      note(Syntax.typeOf(tree));
    }
    if (type == null) {
      return null;
    }
    Long constant = Syntax.constantOf(tree);
    if (constant != null) {
      return Side.constant(type, constant);
    }
    return switch (tree.getKind()) {
      case IDENTIFIER, MEMBER_SELECT, ARRAY_ACCESS, METHOD_INVOCATION -> read(tree, type);
      case SWITCH_EXPRESSION, BITWISE_COMPLEMENT, UNARY_MINUS -> Side.plain(type, 0);
      default -> computed == null ? Side.plain(type, 0) : computed;
    };
  }

  private void note(TypeMirror type) {
    meetsLong |= JavaTypes.innermost(type).getKind() == TypeKind.LONG;
    if (type instanceof ExecutableType method) {
      for (TypeMirror parameter : method.getParameterTypes()) {
        note(parameter);
      }
    }
  }

  private Side read(Tree tree, IntType type) {
    if (tree instanceof MethodInvocationTree call
        && call.getArguments().size() == 1
        && JavaTypes.integer(Syntax.typeOf(call.getArguments().get(0))) != null
        && type != IntType.CHAR) {
      IntType box = JavaTypes.integer(Symbols.owner(Syntax.calleeOf(call)).asType());
      if (box != null) {
        // One that widens is a mask, as Byte.toUnsignedInt is.
        return new Side(type, 0, Glance.MAX_LIMIT, false, box.width() < type.width());
      }
    }
    Tree named = tree instanceof ArrayAccessTree element ? element.getExpression() : tree;
    return contracts.declaredFor(tree) != null
        ? Side.unclear(type)
        : locals.getOrDefault(Syntax.elementOf(named), Side.plain(type, 0));
  }

  @Override
  public @Nullable Side visitBinary(BinaryTree tree, @Nullable Void unused) {
    return add(tree, tree.getKind(), tree.getLeftOperand(), tree.getRightOperand());
  }

  @Override
  public @Nullable Side visitCompoundAssignment(
      CompoundAssignmentTree tree, @Nullable Void unused) {
    Side result = add(tree, OperatorKinds.of(tree), tree.getVariable(), tree.getExpression());
    return set(tree.getVariable(), result);
  }

  @Override
  public @Nullable Side visitUnary(UnaryTree tree, @Nullable Void unused) {
    Side operand = scan(tree.getExpression(), null);
    if (Syntax.isIncrement(tree)) {
      noteCounter(tree.getExpression());
    }
    return operand;
  }

  @Override
  public @Nullable Side visitTypeCast(TypeCastTree tree, @Nullable Void unused) {
    Side operand = scan(tree.getExpression(), null);
    IntType type = JavaTypes.integer(Syntax.typeOf(tree));
    if (operand == null || type == null || type == IntType.LONG) {
      return operand;
    }
    Side mask = Side.constant(type, Widths.mask(type.width()));
    return add(new Glance(tree, Kind.AND, type, operand, mask));
  }

  @Override
  public @Nullable Side visitConditionalExpression(
      ConditionalExpressionTree tree, @Nullable Void unused) {
    scan(tree.getCondition(), null);
    Side one = scan(tree.getTrueExpression(), null);
    Side other = scan(tree.getFalseExpression(), null);
    return one == null || other == null
        ? null
        : new Side(
            (one.isConstant() ? other : one).type(),
            one.bits() | other.bits(),
            Math.max(one.limit(), other.limit()),
            false,
            one.isBitwise() && other.isBitwise());
  }

  @Override
  public @Nullable Side visitVariable(VariableTree tree, @Nullable Void unused) {
    return set(tree, scan(tree.getInitializer(), null));
  }

  @Override
  public @Nullable Side visitAssignment(AssignmentTree tree, @Nullable Void unused) {
    scan(tree.getVariable(), null);
    return set(tree.getVariable(), scan(tree.getExpression(), null));
  }

  /** The update goes last, as it runs. */
  @Override
  public @Nullable Side visitForLoop(ForLoopTree tree, @Nullable Void unused) {
    for (Tree start : tree.getInitializer()) {
      scan(start, null);
      if (!tree.getUpdate().isEmpty()) {
        noteCounter(start);
      }
    }
    scan(tree.getCondition(), null);
    scan(tree.getStatement(), null);
    return scan(tree.getUpdate(), null);
  }

  @Override
  public @Nullable Side visitEnhancedForLoop(EnhancedForLoopTree tree, @Nullable Void unused) {
    IntType element = JavaTypes.integer(JavaTypes.innermost(Syntax.typeOf(tree.getExpression())));
    set(tree.getVariable(), element == null ? null : read(tree.getExpression(), element));
    return super.visitEnhancedForLoop(tree, null);
  }

  @Override
  public @Nullable Side visitSwitch(SwitchTree tree, @Nullable Void unused) {
    return cases(tree.getExpression(), tree.getCases());
  }

  @Override
  public @Nullable Side visitSwitchExpression(SwitchExpressionTree tree, @Nullable Void unused) {
    return cases(tree.getExpression(), tree.getCases());
  }

  private @Nullable Side cases(Tree selector, List<? extends CaseTree> cases) {
    scan(selector, null);
    for (CaseTree clause : cases) {
      for (Tree label : clause.getExpressions()) {
        add(label, Kind.EQUAL_TO, selector, label);
      }
    }
    return scan(cases, null);
  }

  private @Nullable Side add(Tree tree, Kind operator, Tree first, Tree second) {
    Side left = scan(first, null);
    Side right = scan(second, null);
    IntType own = JavaTypes.integer(Syntax.typeOf(first));
    IntType other = JavaTypes.integer(Syntax.typeOf(second));
    if (left == null || right == null || own == null || other == null) {
      return null;
    }
    if (OperatorKinds.isOrdering(operator) || operator == Kind.NOT_EQUAL_TO) {
      noteComparison(first, left, right);
      noteComparison(second, right, left);
    }
    IntType type = OperatorKinds.isShift(operator) ? own.promoted() : own.promotedWith(other);
    return add(new Glance(tree, operator, type, left, right));
  }

  private Side add(Glance operation) {
    operations.add(operation);
    return operation.result();
  }

  /** A local that starts as a number is a counter or a sum; only a negative long may be a mask. */
  private @Nullable Side set(Tree target, @Nullable Side value) {
    Element local = Syntax.elementOf(target);
    IntType type = JavaTypes.integer(JavaTypes.innermost(Syntax.typeOf(target)));
    if (value != null && type != null && local != null && !local.getKind().isField()) {
      boolean isNumber = value.isConstant() && (value.bits() >= 0 || type != IntType.LONG);
      locals.put(local, isNumber ? Side.plain(type, value.limit()) : value);
    }
    return value;
  }

  private void noteComparison(Tree tree, Side side, Side other) {
    if (!side.isConstant() && Syntax.elementOf(tree) instanceof VariableElement variable) {
      locals.put(variable, side.comparedWith(other));
    }
  }

  /** A counter keeps nothing of its first value but its limit. */
  private void noteCounter(Tree tree) {
    Element counter = Syntax.elementOf(tree);
    Side first = locals.get(counter);
    if (counter != null && first != null) {
      locals.put(counter, Side.plain(first.type(), first.limit()));
    }
  }
}
