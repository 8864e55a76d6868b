package io.github.bitfacts.checker.lower;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.SimpleTreeVisitor;
import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.term.FloatType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Name;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Lowers each kind of expression (JLS 15), with its operands from left to right (JLS 15.7). */
final class Values extends SimpleTreeVisitor<Operand, @Nullable Void> {
  private final Lowering code;
  private final Emitter out;
  private final Paths paths;

  Values(Lowering code) {
    this.code = code;
    this.out = code.out;
    this.paths = code.paths;
  }

  /** Whatever is not understood of it, a number or a boolean is always a term. */
  Operand of(Tree written) {
    Tree tree = Syntax.withoutParentheses(written);
    if (Syntax.isQualifier(tree)) {
      return new Operand.Ref();
    }
    TypeMirror type = Syntax.typeOf(tree);
    Double number = Syntax.floatConstantOf(tree);
    if (number != null && JavaTypes.number(type) instanceof FloatType real) {
      return new Operand.Real(out.terms.constant(real, number), real);
    }
    Operand value = Syntax.constantOf(tree) == null ? tree.accept(this, null) : constant(tree);
    if (value instanceof Operand.Ref object) {
      code.lengths.noteText(object, Syntax.constantTextOf(tree));
    }
    if (!type.getKind().isPrimitive() && !Syntax.isThis(tree) && !isArrayInUse(tree, value)) {
      paths.mayThrow(tree); // whatever uses a reference may unbox or dereference it
    }
    return out.notes.leaf(
        tree, value instanceof Operand.Ref ? out.convert(value, type, tree) : value);
  }

  /** A local array with a known element is not null, and javac puts no cast on it. */
  private boolean isArrayInUse(Tree tree, Operand value) {
    return Syntax.typeOf(tree).getKind() == TypeKind.ARRAY
        && Syntax.elementOf(tree) instanceof VariableElement variable
        && !variable.getKind().isField()
        && out.state.heap().knowsElementOf(value);
  }

  /** The parts of a constant such as {@code 1 << 40} are lowered too, for the warnings to read. */
  private Operand constant(Tree tree) {
    Operand value = code.operators.constant(tree);
    boolean hasParts =
        tree instanceof BinaryTree || tree instanceof UnaryTree || tree instanceof TypeCastTree;
    return hasParts
            && value instanceof Operand.Int folded
            && tree.accept(this, null) instanceof Operand.Int parts
        ? folded.computedBy(parts.computation())
        : value;
  }

  @Override
  protected Operand defaultAction(Tree tree, @Nullable Void unused) {
    throw new IllegalArgumentException("an unknown kind of expression: " + tree.getKind());
  }

  @Override
  public Operand visitLiteral(LiteralTree tree, @Nullable Void unused) {
    return tree.getKind() == Tree.Kind.NULL_LITERAL ? Operand.Ref.NULL : new Operand.Ref();
  }

  @Override
  public Operand visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
    return Syntax.isThis(tree) ? self(code.body.owner()) : code.assignments.read(tree);
  }

  private Operand self(Element type) {
    Operand instance = code.fields.instanceOf(type);
    if (instance == code.fields.rootInstance()) {
      code.initialization.noteEscape();
    }
    return instance;
  }

  @Override
  public Operand visitMemberSelect(MemberSelectTree tree, @Nullable Void unused) {
    Name name = tree.getIdentifier();
    ExpressionTree qualifier = tree.getExpression();
    if (name.contentEquals("this") || name.contentEquals("super")) {
      Element type = ((DeclaredType) Syntax.typeOf(qualifier)).asElement();
      // An interface before super names a parent of this very object (JLS 15.12.1).
      return self(
          name.contentEquals("super") && type.getKind().isInterface() ? code.body.owner() : type);
    }
    if (name.contentEquals("class")) {
      return new Operand.Ref();
    }
    VariableElement field = (VariableElement) Objects.requireNonNull(Syntax.elementOf(tree));
    if (Symbols.isArrayClass(Symbols.owner(field))) {
      return code.lengths.of(code.value(qualifier), qualifier);
    }
    Operand value = code.assignments.read(tree);
    // Through an object it is no constant expression, but javac inlines it all the same.
    return value instanceof Operand.Real real && field.getConstantValue() instanceof Number constant
        ? Operand.like(real, out.terms.constant(real.type(), constant.doubleValue()))
        : value;
  }

  @Override
  public Operand visitArrayAccess(ArrayAccessTree tree, @Nullable Void unused) {
    return code.assignments.read(tree);
  }

  @Override
  public Operand visitAssignment(AssignmentTree tree, @Nullable Void unused) {
    return code.assignments.assign(tree);
  }

  @Override
  public Operand visitCompoundAssignment(CompoundAssignmentTree tree, @Nullable Void unused) {
    return code.assignments.combine(tree);
  }

  @Override
  public Operand visitUnary(UnaryTree tree, @Nullable Void unused) {
    if (Syntax.isIncrement(tree)) {
      return code.assignments.increment(tree);
    }
    Operand operand = code.value(tree.getExpression());
    return out.notes.operation(tree, tree.getKind(), code.operators.unary(tree, operand), operand);
  }

  @Override
  public Operand visitBinary(BinaryTree tree, @Nullable Void unused) {
    if (Branches.isShortCircuit(tree)) {
      return code.branches.shortCircuit(tree);
    }
    Evaluated left = code.evaluate(tree.getLeftOperand());
    return code.operators.binary(tree, tree.getKind(), left, tree.getRightOperand());
  }

  @Override
  public Operand visitTypeCast(TypeCastTree tree, @Nullable Void unused) {
    return out.notes.cast(code.value(tree.getExpression()), tree);
  }

  @Override
  public Operand visitConditionalExpression(ConditionalExpressionTree tree, @Nullable Void unused) {
    return code.branches.conditional(tree);
  }

  @Override
  public Operand visitSwitchExpression(SwitchExpressionTree tree, @Nullable Void unused) {
    new Switch(code, tree, tree.getCases()).lower(tree.getExpression());
    return code.branches.load(tree);
  }

  @Override
  public Operand visitInstanceOf(InstanceOfTree tree, @Nullable Void unused) {
    return new Operand.Bool(code.matches.match(tree, code.value(tree.getExpression())));
  }

  @Override
  public Operand visitMethodInvocation(MethodInvocationTree call, @Nullable Void unused) {
    ExecutableElement callee = Syntax.calleeOf(call);
    Operand receiver =
        call.getMethodSelect() instanceof MemberSelectTree select
            ? code.receiver(select)
            : code.fields.implicitReceiver(callee);
    return code.calls.call(call, callee, receiver, arguments(call));
  }

  /** The class is initialized before the arguments are evaluated (JLS 15.9.4). */
  @Override
  public Operand visitNewClass(NewClassTree tree, @Nullable Void unused) {
    ClassTree anonymous = tree.getClassBody();
    paths.mayThrow(tree);
    if (anonymous != null) {
      code.boundary.reach(anonymous); // its static code runs even if an argument throws
    }
    code.initializers.run((TypeElement) ((DeclaredType) Syntax.typeOf(tree)).asElement());
    code.statement(tree.getEnclosingExpression());
    List<Evaluated> arguments = arguments(tree);
    if (anonymous != null) {
      code.boundary.capture(anonymous);
    }
    return code.calls.call(tree, Syntax.calleeOf(tree), null, arguments);
  }

  @Override
  public Operand visitNewArray(NewArrayTree tree, @Nullable Void unused) {
    boolean isListed = tree.getInitializers() != null;
    List<Evaluated> operands = new ArrayList<>();
    for (Tree operand : isListed ? tree.getInitializers() : tree.getDimensions()) {
      operands.add(isListed ? element(operand) : code.evaluate(operand));
    }
    paths.mayThrow(tree);
    return isListed ? code.elements.initialize(tree, operands) : code.elements.allocate(operands);
  }

  /** Before each element, the array has been made or the last element boxed (JLS 10.6). */
  private Evaluated element(Tree tree) {
    paths.mayThrow(tree);
    return code.evaluate(tree);
  }

  /** Each is converted in its turn, and then the call may throw (JLS 15.12.4.2). */
  private List<Evaluated> arguments(Tree call) {
    List<? extends VariableElement> parameters = Syntax.calleeOf(call).getParameters();
    int fixed = parameters.size() - (Syntax.gathersVarargs(call) ? 1 : 0);
    List<Evaluated> arguments = new ArrayList<>();
    for (Tree argument : Syntax.argumentsOf(call)) {
      int position = arguments.size();
      arguments.add(position < fixed ? code.evaluate(argument) : element(argument));
      if (position < fixed) {
        paths.mayBox(parameters.get(position).asType(), call);
      }
    }
    paths.mayThrow(call);
    return arguments;
  }

  @Override
  public Operand visitMemberReference(MemberReferenceTree tree, @Nullable Void unused) {
    code.statement(tree.getQualifierExpression());
    return function(tree);
  }

  @Override
  public Operand visitLambdaExpression(LambdaExpressionTree tree, @Nullable Void unused) {
    return function(tree);
  }

  private Operand function(ExpressionTree tree) {
    code.boundary.capture(tree);
    for (TypeElement type : code.hierarchy.initializedBy(tree)) {
      code.initializers.mayRun(type);
    }
    return new Operand.Ref();
  }
}
