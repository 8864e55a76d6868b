package io.github.bitfacts.checker.lint;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.Tree.Kind;
import com.sun.source.tree.TypeCastTree;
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
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Lists the operations of a body, in one pass that knows nothing of its control flow. */
final class Glances extends TreeScanner<@Nullable Side, @Nullable Void> {
  private static final int MAX_LIMIT = 512;

  final List<Glance> operations = new ArrayList<>();

  /** Whether any value, variable, parameter or result in the body is a long. */
  boolean meetsLong;

  /** Whether it masks, shifts, flips or narrows anything. */
  boolean worksOnBits;

  /** The largest small number that a counter starts at, or that a loop or a check compares with. */
  long limit;

  private final Contracts contracts;

  /** What each local was last given, in the order of the text. */
  private final Map<Element, Side> locals = new HashMap<>();

  Glances(Body body, SourceClass source) {
    this.contracts = source.contracts();
    for (int position : body.signature().parameters().keySet()) {
      set(body.parameters().get(position), new Side(IntType.INT, 0, false));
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
    Side computed = super.scan(tree, null);
    note(Syntax.typeOf(tree));
    IntType type = JavaTypes.integer(Syntax.typeOf(tree));
    if (type == null) {
      return null;
    }
    Long constant = Syntax.constantOf(tree);
    if (constant != null) {
      return new Side(type, constant, true);
    }
    return switch (tree.getKind()) {
      case IDENTIFIER, MEMBER_SELECT, ARRAY_ACCESS, METHOD_INVOCATION -> read(tree, type);
      case SWITCH_EXPRESSION, BITWISE_COMPLEMENT, UNARY_MINUS -> plain(type);
      default -> computed == null ? plain(type) : computed;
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
    boolean isBitMethod =
        tree instanceof MethodInvocationTree call
            && call.getArguments().size() == 1
            && JavaTypes.integer(Syntax.typeOf(call.getArguments().get(0))) != null
            && JavaTypes.integer(Symbols.owner(Syntax.calleeOf(call)).asType()) != null
            && type != IntType.CHAR;
    Tree named = tree instanceof ArrayAccessTree element ? element.getExpression() : tree;
    return isBitMethod || contracts.declaredFor(tree) != null
        ? new Side(type, 0, false)
        : locals.getOrDefault(Syntax.elementOf(named), plain(type));
  }

  private static Side plain(IntType type) {
    return new Side(type, Widths.mask(type.width()), false);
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
  public @Nullable Side visitTypeCast(TypeCastTree tree, @Nullable Void unused) {
    Side operand = scan(tree.getExpression(), null);
    IntType type = JavaTypes.integer(Syntax.typeOf(tree));
    if (operand == null || type == null || type == IntType.LONG) {
      return operand;
    }
    Side mask = new Side(type, Widths.mask(type.width()), true);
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
        : new Side((one.isConstant() ? other : one).type(), one.bits() | other.bits(), false);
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
    if (OperatorKinds.isOrdering(operator)) {
      noteLimit(right);
    }

    IntType type = OperatorKinds.isShift(operator) ? own.promoted() : own.promotedWith(other);
    return add(new Glance(tree, operator, type, left, right));
  }

  private Side add(Glance operation) {
    operations.add(operation);
    worksOnBits |= operation.isBitwise();
    // A byte that is moved takes its sign along.
    boolean keepsSign = operation.operator() == Kind.LEFT_SHIFT && operation.left().isPlain();
    return new Side(
        keepsSign ? operation.left().type() : operation.type(), operation.bits(), false);
  }

  /** A local that starts as a number is a counter or a sum; only a negative long may be a mask. */
  private @Nullable Side set(Tree target, @Nullable Side value) {
    Element local = Syntax.elementOf(target);
    IntType type = JavaTypes.integer(JavaTypes.innermost(Syntax.typeOf(target)));
    if (value != null && type != null && local != null && !local.getKind().isField()) {
      boolean isNumber = value.isConstant() && (value.bits() >= 0 || type != IntType.LONG);
      noteLimit(value);
      locals.put(local, isNumber ? plain(type) : value);
    }
    return value;
  }

  private void noteLimit(Side bound) {
    if (bound.isUnclear() || (bound.isConstant() && bound.bits() <= MAX_LIMIT)) {
      limit = Math.max(limit, bound.isConstant() ? bound.bits() : MAX_LIMIT);
    }
  }
}
