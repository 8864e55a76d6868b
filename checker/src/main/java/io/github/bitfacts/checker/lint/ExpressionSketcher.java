package io.github.bitfacts.checker.lint;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.Tree.Kind;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import io.github.bitfacts.checker.contract.Contract;
import io.github.bitfacts.checker.contract.Contracts;
import io.github.bitfacts.checker.domain.Widths;
import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.source.SourceClass;
import io.github.bitfacts.checker.term.IntType;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Turns expressions into formulas. */
abstract class ExpressionSketcher extends TreeScanner<@Nullable Formula, @Nullable Void> {
  final Sketch sketch = new Sketch();
  Definitions definitions = new Definitions();
  private final SourceClass source;
  private final Contracts contracts;

  ExpressionSketcher(SourceClass source) {
    this.source = source;
    this.contracts = source.contracts();
  }

  /** Null for an expression that is neither an integer nor a test of integers. */
  final @Nullable Formula formulaOf(Tree expression) {
    Tree tree = Syntax.withoutParentheses(expression);
    Formula formula = scan(tree, null);
    if (formula != null && formula.tree.equals(tree)) {
      return formula;
    }
    IntType type = typeOf(tree);
    return type == null ? null : leaf(tree, type);
  }

  /** The formula of an expression that Java converts to {@code target} for its destination. */
  final @Nullable Formula formulaOf(Tree expression, @Nullable IntType target) {
    Formula formula = formulaOf(expression);
    return formula == null || target == null ? null : widened(formula, target);
  }

  static @Nullable IntType typeOf(Tree tree) {
    return JavaTypes.integer(Syntax.typeOf(tree));
  }

  private Formula leaf(Tree tree, IntType type) {
    Long constant = Syntax.constantOf(tree);
    if (constant != null) {
      Formula formula = new Formula(tree, type, Estimate.constant(constant));
      formula.isExtendedMask = constant == -1 && type == IntType.LONG && isDeclaredAsInt(tree);
      return formula;
    }
    Element variable = Syntax.elementOf(tree);
    Formula definition = variable == null ? null : definitions.of(variable);
    return definition == null
        ? declared(tree, type, contractOf(tree))
        : definition.readAt(tree, type);
  }

  /** Whether a named constant is declared in this top-level class, with an int as its value. */
  private boolean isDeclaredAsInt(Tree name) {
    return Syntax.elementOf(name) instanceof VariableElement constant
        && source.index().declarationOf(constant) instanceof VariableTree declaration
        && declaration.getInitializer() instanceof LiteralTree literal
        && literal.getKind() == Kind.INT_LITERAL;
  }

  static Formula declared(Tree tree, IntType type, @Nullable Contract contract) {
    if (contract == null || contract.type() != type || contract.value().isEmpty()) {
      return new Formula(tree, type, Estimate.any(type));
    }
    Formula formula = new Formula(tree, type, Estimate.of(contract.value(), type));
    formula.restsOnFact = true;
    formula.hasStatedLimit = formula.estimate.max < type.max();
    return formula;
  }

  final @Nullable Contract contractOf(Tree tree) {
    if (tree instanceof MethodInvocationTree) {
      return contracts.signature(Syntax.calleeOf(tree)).result();
    }
    if (tree instanceof ArrayAccessTree element) {
      return contractOf(element.getExpression());
    }
    return Syntax.elementOf(tree) instanceof VariableElement variable
        ? contracts.declared(variable)
        : null;
  }

  private Formula widened(Formula operand, IntType target) {
    return target == IntType.LONG && operand.type != target
        ? hidden(cast(operand.tree, operand, target))
        : operand;
  }

  private Formula cast(Tree tree, Formula operand, IntType target) {
    Formula cast =
        new Formula(tree, Kind.TYPE_CAST, target, operand.estimate.castTo(target), operand, null);
    cast.hasStatedLimit = operand.hasStatedLimit && operand.estimate.fits(target);
    return sketch.add(cast);
  }

  private static Formula hidden(Formula formula) {
    formula.isHidden = true;
    return formula;
  }

  final Formula operation(Tree tree, Kind operator, Formula left, Formula right) {
    boolean shifts =
        operator == Kind.LEFT_SHIFT
            || operator == Kind.RIGHT_SHIFT
            || operator == Kind.UNSIGNED_RIGHT_SHIFT;
    IntType type = !shifts && right.type == IntType.LONG ? IntType.LONG : left.type.promoted();
    Long constant = Syntax.constantOf(tree);
    Estimate estimate =
        constant == null
            ? left.estimate.apply(operator, right.estimate, type)
            : Estimate.constant(constant);
    Formula result =
        new Formula(
            tree,
            operator,
            type,
            estimate,
            widened(left, type),
            shifts ? right : widened(right, type));
    // Two limits may never be reached together, unless they are those of separate fields.
    boolean arePacked = result.isJoin() && (left.estimate.ones & right.estimate.ones) == 0;
    result.hasStatedLimit =
        left.hasStatedLimit
            ? right.isConstant() || (arePacked && right.hasStatedLimit)
            : right.hasStatedLimit && left.isConstant();
    return sketch.add(result);
  }

  @Override
  public @Nullable Formula visitBinary(BinaryTree tree, @Nullable Void unused) {
    Kind operator = tree.getKind();
    Formula left = formulaOf(tree.getLeftOperand());
    Formula right = formulaOf(tree.getRightOperand());
    if (Syntax.typeOf(tree.getLeftOperand()).getKind() == TypeKind.BOOLEAN) {
      boolean isAnd = operator == Kind.CONDITIONAL_AND || operator == Kind.AND;
      boolean isOr = operator == Kind.CONDITIONAL_OR || operator == Kind.OR;
      return isAnd || isOr
          ? logic(tree, isAnd ? Kind.CONDITIONAL_AND : Kind.CONDITIONAL_OR, left, right)
          : null;
    }
    if (left == null || right == null || (!Formula.compares(operator) && typeOf(tree) == null)) {
      return null;
    }
    return operation(tree, operator, left, right);
  }

  private static Formula logic(
      Tree tree, Kind kind, @Nullable Formula one, @Nullable Formula other) {
    Estimate truth = Estimate.range(0, 1);
    return one == null
        ? new Formula(tree, kind, IntType.INT, truth, other, null)
        : new Formula(tree, kind, IntType.INT, truth, one, other);
  }

  @Override
  public @Nullable Formula visitUnary(UnaryTree tree, @Nullable Void unused) {
    Formula operand = formulaOf(tree.getExpression());
    if (operand == null) {
      return null;
    }
    if (tree.getKind() == Kind.LOGICAL_COMPLEMENT) {
      return logic(tree, Kind.LOGICAL_COMPLEMENT, operand, null);
    }
    if (Syntax.isIncrement(tree)) {
      assign(tree.getExpression(), declared(tree, operand.type, contractOf(tree.getExpression())));
      return null;
    }
    IntType type = operand.type.promoted();
    Estimate estimate =
        switch (tree.getKind()) {
          case BITWISE_COMPLEMENT -> operand.estimate.apply(Kind.XOR, Estimate.constant(-1), type);
          case UNARY_MINUS -> operand.estimate.apply(Kind.MULTIPLY, Estimate.constant(-1), type);
          default -> operand.estimate;
        };
    return new Formula(tree, tree.getKind(), type, estimate, operand, null);
  }

  @Override
  public @Nullable Formula visitTypeCast(TypeCastTree tree, @Nullable Void unused) {
    Formula operand = formulaOf(tree.getExpression());
    IntType target = typeOf(tree);
    if (operand == null || target == null || typeOf(operand.tree) == null) {
      return null;
    }
    return cast(tree, operand, target);
  }

  @Override
  public @Nullable Formula visitConditionalExpression(
      ConditionalExpressionTree tree, @Nullable Void unused) {
    scan(tree.getCondition(), null);
    IntType type = typeOf(tree);
    Formula ifTrue = formulaOf(tree.getTrueExpression(), type);
    Formula ifFalse = formulaOf(tree.getFalseExpression(), type);
    if (type == null || ifTrue == null || ifFalse == null) {
      return null;
    }
    Long condition = Syntax.constantOf(tree.getCondition());
    Estimate estimate =
        condition == null
            ? ifTrue.estimate.join(ifFalse.estimate)
            : (condition == 0 ? ifFalse : ifTrue).estimate;
    return new Formula(tree, tree.getKind(), type, estimate, ifTrue, ifFalse);
  }

  @Override
  public @Nullable Formula visitVariable(VariableTree tree, @Nullable Void unused) {
    if (tree.getInitializer() != null) {
      assign(tree, formulaOf(tree.getInitializer(), typeOf(tree)));
    }
    return null;
  }

  @Override
  public @Nullable Formula visitAssignment(AssignmentTree tree, @Nullable Void unused) {
    scan(tree.getVariable(), null);
    IntType type = typeOf(tree.getVariable());
    Formula value = formulaOf(tree.getExpression(), type);
    assign(tree.getVariable(), value);
    return value == null || type == null ? null : value.readAt(tree, type);
  }

  @Override
  public @Nullable Formula visitCompoundAssignment(
      CompoundAssignmentTree tree, @Nullable Void unused) {
    Formula target = formulaOf(tree.getVariable());
    Formula operand = formulaOf(tree.getExpression());
    if (target == null) {
      return null;
    }
    Formula result = new Formula(tree, target.type, Estimate.any(target.type));
    if (operand != null) {
      result = operation(tree, operatorOf(tree), target, operand);
      if (result.type != target.type) {
        result = hidden(cast(tree, hidden(result), target.type));
      }
    }
    assign(tree.getVariable(), result);
    return result;
  }

  /** {@code PLUS_ASSIGNMENT} is named after {@code PLUS}, and so are all the others. */
  private static Kind operatorOf(CompoundAssignmentTree tree) {
    return Kind.valueOf(tree.getKind().name().replace("_ASSIGNMENT", ""));
  }

  /** The variable's fact stands for a value of which the syntax tells no more. */
  private void assign(Tree target, @Nullable Formula value) {
    Element variable = Syntax.elementOf(target);
    IntType type = typeOf(target);
    if (variable != null && type != null && !variable.getKind().isField()) {
      Contract contract = contractOf(target);
      Formula declared = declared(target, type, contract);
      if (value != null && (contract == null || value.estimate.isWithin(declared.estimate))) {
        definitions.set(variable, value);
      } else {
        definitions.set(variable, declared);
      }
    }
  }

  @Override
  public @Nullable Formula visitMethodInvocation(MethodInvocationTree tree, @Nullable Void unused) {
    scan(tree.getMethodSelect(), null);
    Formula argument = arguments(tree);
    ExecutableElement callee = Syntax.calleeOf(tree);
    IntType type = argument == null ? null : typeOf(tree);
    if (argument == null || type == null || !readsUnsigned(callee)) {
      return null;
    }
    IntType narrow =
        Objects.requireNonNull(JavaTypes.integer(callee.getParameters().get(0).asType()));
    Estimate own = Estimate.constant(Widths.mask(narrow.width()));
    Formula mask = hidden(new Formula(tree, Kind.LONG_LITERAL, type, own, null, null));
    Estimate estimate = argument.estimate.apply(Kind.AND, own, type);
    return new Formula(tree, Kind.AND, type, estimate, argument, mask);
  }

  private static boolean readsUnsigned(ExecutableElement method) {
    String name = method.getSimpleName().toString();
    return (name.equals("toUnsignedInt") || name.equals("toUnsignedLong"))
        && Symbols.isPlatform(method);
  }

  @Override
  public @Nullable Formula visitNewClass(NewClassTree tree, @Nullable Void unused) {
    scan(tree.getEnclosingExpression(), null);
    arguments(tree);
    return null;
  }

  /** Returns the formula of the last one. */
  private @Nullable Formula arguments(Tree call) {
    List<? extends VariableElement> parameters = Syntax.calleeOf(call).getParameters();
    Formula last = null;
    int position = 0;
    for (Tree argument : Syntax.argumentsOf(call)) {
      last = formulaOf(argument);
      if (last != null) {
        last.owner = call;
        TypeMirror parameter = parameters.get(Math.min(position, parameters.size() - 1)).asType();
        if (JavaTypes.innermost(parameter).getKind() == TypeKind.LONG) {
          widened(last, IntType.LONG);
        }
      }
      position++;
    }
    return last;
  }

  @Override
  public @Nullable Formula visitNewArray(NewArrayTree tree, @Nullable Void unused) {
    scan(tree.getDimensions(), null);
    if (tree.getInitializers() != null && Syntax.typeOf(tree) instanceof ArrayType array) {
      IntType element = JavaTypes.integer(array.getComponentType());
      for (Tree initializer : tree.getInitializers()) {
        // Tables are long, and a literal alone is never a mistake.
        if (!(initializer instanceof LiteralTree)) {
          formulaOf(initializer, element);
        }
      }
    }
    return null;
  }
}
