package io.github.bitfacts.checker.lower;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import io.github.bitfacts.checker.graph.Step;
import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.SourceText;
import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.program.Origin;
import io.github.bitfacts.checker.term.Term;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.checkerframework.dataflow.cfg.node.AbstractNodeVisitor;
import org.checkerframework.dataflow.cfg.node.ArrayAccessNode;
import org.checkerframework.dataflow.cfg.node.ArrayCreationNode;
import org.checkerframework.dataflow.cfg.node.AssignmentNode;
import org.checkerframework.dataflow.cfg.node.BinaryOperationNode;
import org.checkerframework.dataflow.cfg.node.ClassDeclarationNode;
import org.checkerframework.dataflow.cfg.node.FieldAccessNode;
import org.checkerframework.dataflow.cfg.node.FunctionalInterfaceNode;
import org.checkerframework.dataflow.cfg.node.LocalVariableNode;
import org.checkerframework.dataflow.cfg.node.MarkerNode;
import org.checkerframework.dataflow.cfg.node.MethodInvocationNode;
import org.checkerframework.dataflow.cfg.node.Node;
import org.checkerframework.dataflow.cfg.node.NullLiteralNode;
import org.checkerframework.dataflow.cfg.node.ObjectCreationNode;
import org.checkerframework.dataflow.cfg.node.SuperNode;
import org.checkerframework.dataflow.cfg.node.SynchronizedNode;
import org.checkerframework.dataflow.cfg.node.ThisNode;
import org.checkerframework.dataflow.cfg.node.TypeCastNode;
import org.checkerframework.dataflow.cfg.node.UnaryOperationNode;
import org.checkerframework.dataflow.cfg.node.ValueLiteralNode;
import org.checkerframework.dataflow.cfg.node.VariableDeclarationNode;
import org.jspecify.annotations.Nullable;

/** The meaning of each node of the graph. One that is not listed has an unknown value. */
final class Nodes extends AbstractNodeVisitor<@Nullable Datum, @Nullable Void> {
  private final Site site;
  private final Emitter out;
  private final Fields fields;
  private final ClassInitializers initializers;
  private final Computations computations;
  private final Calls calls;
  private final Boundary boundary;
  private final Locals locals;
  private final ArrayElements elements;
  private final Operators operators;
  private final Matches matches;
  private final IdentityHashMap<Node, Datum> values = new IdentityHashMap<>();

  Nodes(Site site, Fields fields, Calls calls, Boundary boundary) {
    this.site = site;
    this.out = site.out();
    this.fields = fields;
    this.initializers = new ClassInitializers(site);
    this.computations = out.ledger.computations;
    this.calls = calls;
    this.boundary = boundary;
    this.locals = new Locals(site);
    this.elements = new ArrayElements(site);
    this.operators = new Operators(out);
    this.matches = new Matches(site, operators, locals);
  }

  void lower(Node node) {
    Datum value = node.isLValue() ? null : node.accept(this, null);
    if (value != null && isExpression(node)) {
      value = observed(node, value);
    }
    if (value != null) {
      values.put(node, value);
    }
  }

  /** Whatever its visit gave, an integer or a boolean gets a term, and a constant its value. */
  private Datum observed(Node node, Datum visited) {
    Tree tree = node.getTree();
    Datum value = visited;
    if (Syntax.constantOf(tree) != null) {
      value = operators.constant(tree);
    } else if (value instanceof Datum.Ref && !(node instanceof Step)) {
      value = out.convert(value, node.getType(), tree);
    }
    Term term = Datum.termOf(value);
    if (term != null && !(tree instanceof LiteralTree)) {
      out.ledger.addExpression(tree, out.observe(term));
    }
    if (node instanceof BinaryOperationNode binary
        && valueOf(binary.getLeftOperand()) instanceof Datum.Int left
        && valueOf(binary.getRightOperand()) instanceof Datum.Int right) {
      Computation operation = computations.binary(tree, tree.getKind(), left, right);
      return value instanceof Datum.Int result ? result.computedBy(operation) : value;
    }
    if (!(value instanceof Datum.Int result)) {
      return value;
    }
    if (node instanceof UnaryOperationNode unary) {
      return computations.unary(tree, tree.getKind(), result, valueOf(unary.getOperand()));
    }
    return node instanceof TypeCastNode cast
        ? computations.unary(tree, Tree.Kind.TYPE_CAST, result, valueOf(cast.getOperand()))
        : computations.leaf(tree, result);
  }

  /** Notes that no path leads to a node, which is more than that nothing is known of it. */
  void skip(Node node) {
    if (node instanceof ObjectCreationNode creation && creation.getTree().getClassBody() != null) {
      out.ledger.addUnreached(creation.getTree().getClassBody());
    }
    if (isExpression(node)) {
      out.ledger.addUnreached(node.getTree());
    }
  }

  private static boolean isExpression(Node node) {
    return node instanceof Step step
        ? step.kind() == Step.Kind.LOAD || step.kind() == Step.Kind.CONSTANT
        : node.getTree() != null;
  }

  /** What has no value of its own, as a class's name, is any object until someone converts it. */
  Datum valueOf(Node node) {
    Datum value = values.get(node);
    return value == null ? new Datum.Ref() : value;
  }

  @Override
  public @Nullable Datum visitNode(Node node, @Nullable Void unused) {
    if (node instanceof BinaryOperationNode binary) {
      return operators.binary(
          binary.getTree(), valueOf(binary.getLeftOperand()), valueOf(binary.getRightOperand()));
    }
    if (node instanceof UnaryOperationNode unary) {
      return operators.unary(unary.getTree(), valueOf(unary.getOperand()));
    }
    if (node instanceof ThisNode || node instanceof SuperNode) {
      return fields.instanceOf(site.body().owner());
    }
    return node instanceof ValueLiteralNode ? new Datum.Ref() : null;
  }

  @Override
  public Datum visitNullLiteral(NullLiteralNode node, @Nullable Void unused) {
    return Datum.Ref.NULL;
  }

  @Override
  public Datum visitTypeCast(TypeCastNode node, @Nullable Void unused) {
    Datum operand = valueOf(node.getOperand());
    // This cast is written, so the conversion is not to note a hidden one.
    Datum bare = operand instanceof Datum.Int integer ? integer.computedBy(null) : operand;
    return out.convert(bare, node.getType(), node.getTree());
  }

  @Override
  public @Nullable Datum visitVariableDeclaration(
      VariableDeclarationNode node, @Nullable Void unused) {
    locals.declare(node.getTree());
    return null;
  }

  @Override
  public @Nullable Datum visitLocalVariable(LocalVariableNode node, @Nullable Void unused) {
    // The library lists the temporary of x++ once before it has a value.
    return node.getInSource() || out.get(node.getElement()) != null
        ? locals.read(node.getElement())
        : null;
  }

  @Override
  public Datum visitFieldAccess(FieldAccessNode node, @Nullable Void unused) {
    if (node.getTree() instanceof MemberSelectTree select) {
      String name = node.getFieldName();
      TypeMirror qualifier = Syntax.typeOf(select.getExpression());
      if (name.equals("this")) {
        return fields.instanceOf(((DeclaredType) qualifier).asElement());
      }
      if (name.equals("super") || name.equals("class")) {
        return new Datum.Ref();
      }
      if (node.getElement().getEnclosingElement() instanceof TypeElement owner
          && Symbols.isArrayClass(owner)) {
        return elements.length(valueOf(node.getReceiver()), select.getExpression());
      }
    }
    Datum value = fields.read(receiverOf(node), fieldOf(node), node.getTree());
    return out.convert(value, node.getType(), node.getTree());
  }

  private static VariableElement fieldOf(FieldAccessNode node) {
    return (VariableElement) Objects.requireNonNull(Syntax.elementOf(node.getTree()));
  }

  /** The library's implicit receiver is wrong for a private field of an outer superclass. */
  private Datum receiverOf(FieldAccessNode node) {
    return node.getTree() instanceof MemberSelectTree
        ? valueOf(node.getReceiver())
        : fields.implicitReceiver(fieldOf(node));
  }

  @Override
  public Datum visitArrayAccess(ArrayAccessNode node, @Nullable Void unused) {
    return elements.read(node.getTree(), valueOf(node.getArray()), valueOf(node.getIndex()));
  }

  @Override
  public Datum visitArrayCreation(ArrayCreationNode node, @Nullable Void unused) {
    return elements.create(
        (NewArrayTree) node.getTree(),
        valuesOf(node.getDimensions()),
        valuesOf(node.getInitializers()));
  }

  private List<Datum> valuesOf(List<Node> nodes) {
    List<Datum> all = new ArrayList<>(nodes.size());
    for (Node node : nodes) {
      all.add(valueOf(node));
    }
    return all;
  }

  @Override
  public Datum visitAssignment(AssignmentNode node, @Nullable Void unused) {
    Datum value = valueOf(node.getExpression());
    Tree where = positionOf(node);
    if (!node.getExpression().getInSource()
        && value instanceof Datum.Int integer
        && integer.computation() != null) {
      integer.computation().belongTo(where);
    }
    if (node.getTarget() instanceof ArrayAccessNode access) {
      return elements.write(
          access.getTree(), valueOf(access.getArray()), valueOf(access.getIndex()), value, where);
    }
    if (node.getTarget() instanceof FieldAccessNode field) {
      Datum stored = locals.admit(fieldOf(field), value, where);
      fields.write(receiverOf(field), fieldOf(field), stored);
      return out.convert(stored, field.getType(), where);
    }
    return locals.assign(((LocalVariableNode) node.getTarget()).getElement(), value, where);
  }

  /** The written expression to blame. The library makes up the assignment of {@code x++}. */
  private static Tree positionOf(AssignmentNode node) {
    if (node.getTree() instanceof VariableTree declaration) {
      return declaration.getInitializer();
    }
    if (node.getTree() instanceof AssignmentTree assignment) {
      return node.getInSource() ? assignment.getExpression() : assignment.getVariable();
    }
    return node.getTree();
  }

  @Override
  public Datum visitMethodInvocation(MethodInvocationNode node, @Nullable Void unused) {
    MethodInvocationTree call = node.getTree();
    ExecutableElement callee = Syntax.calleeOf(call);
    Datum receiver =
        call.getMethodSelect() instanceof MemberSelectTree
            ? valueOf(node.getTarget().getReceiver())
            : fields.implicitReceiver(callee);
    return calls.call(call, callee, receiver, argumentsOf(call, node.getArguments()));
  }

  @Override
  public Datum visitObjectCreation(ObjectCreationNode node, @Nullable Void unused) {
    NewClassTree call = node.getTree();
    if (call.getClassBody() != null) {
      boundary.capture(call.getClassBody());
    }
    return calls.call(call, Syntax.calleeOf(call), null, argumentsOf(call, node.getArguments()));
  }

  private List<Calls.Argument> argumentsOf(Tree call, List<Node> nodes) {
    List<? extends ExpressionTree> trees = Syntax.argumentsOf(call);
    Iterator<Node> written = nodes.iterator();
    List<Calls.Argument> arguments = new ArrayList<>(trees.size());
    for (ExpressionTree tree : trees) {
      arguments.add(new Calls.Argument(tree, valueOf(written.next())));
    }
    return arguments;
  }

  @Override
  public Datum visitMemberReference(FunctionalInterfaceNode node, @Nullable Void unused) {
    boundary.capture(node.getTree());
    for (TypeElement type : site.hierarchy().initializedBy((ExpressionTree) node.getTree())) {
      initializers.mayRun(type);
    }
    return new Datum.Ref();
  }

  @Override
  public @Nullable Datum visitClassDeclaration(ClassDeclarationNode node, @Nullable Void unused) {
    boundary.capture(node.getTree());
    return null;
  }

  @Override
  public @Nullable Datum visitSynchronized(SynchronizedNode node, @Nullable Void unused) {
    if (node.getIsStartOfBlock()) {
      out.runUnknownCode(); // other threads' writes become visible
    }
    return null;
  }

  @Override
  public @Nullable Datum visitMarker(MarkerNode node, @Nullable Void unused) {
    Step step = (Step) node;
    Tree tree = step.source();
    return switch (step.kind()) {
      case CONSTANT -> operators.constant(tree);
      case TRUE, FALSE -> new Datum.Bool(out.terms.bool(step.kind() == Step.Kind.TRUE));
      case THROWS ->
          out.choice(
              Origin.Kind.THROWS, tree instanceof MethodInvocationTree ? tree : "the try block");
      case CHOICE -> out.choice(Origin.Kind.READ, describeChoice(tree));
      case MATCH -> matches.match(tree, valueOf(step.operand()));
      case HAS_NEXT -> elements.hasNext((EnhancedForLoopTree) tree, valueOf(step.operand()));
      case LOAD -> {
        Datum saved = out.get(tree);
        out.set(tree, null);
        yield saved;
      }
      default -> {
        perform(step, tree);
        yield null;
      }
    };
  }

  private static String describeChoice(Tree tree) {
    return tree instanceof CatchTree clause
        ? "(exception instanceof " + SourceText.printed(clause.getParameter().getType()) + ")"
        : "-enableassertions";
  }

  private void perform(Step step, Tree tree) {
    switch (step.kind()) {
      case SAVE -> {
        Datum value = out.convert(valueOf(step.operand()), Syntax.typeOf(tree), tree);
        computations.arm(tree, value);
        out.set(tree, value);
      }
      case RESULT -> boundary.leave(valueOf(step.operand()), tree);
      case SWITCH_TABLE -> initializers.buildSwitchTable(null);
      case SELECT -> select(tree);
      case CLEANUP_AHEAD -> out.suppose(Doubts.ofCleanup());
      case ITERATE -> elements.startLoop((EnhancedForLoopTree) tree, valueOf(step.operand()));
      case NEXT -> {
        EnhancedForLoopTree loop = (EnhancedForLoopTree) tree;
        locals.assign(
            Syntax.declaredBy(loop.getVariable()), elements.next(loop), loop.getVariable());
      }
      case ALLOCATE -> allocate((NewClassTree) tree);
      case HIDDEN_CALL -> out.runUnknownCode();
      default -> {}
    }
  }

  private void select(Tree selector) {
    TypeElement selected = JavaTypes.enumOf(Syntax.typeOf(selector));
    if (selected != null) {
      initializers.buildSwitchTable(selected);
    } else if (!JavaTypes.isPlainData(Syntax.typeOf(selector))) {
      out.runUnknownCode(); // a label may be the constant of any enum
    }
  }

  private void allocate(NewClassTree creation) {
    if (creation.getClassBody() != null) {
      boundary.reach(creation.getClassBody()); // its static code runs even if an argument throws
    }
    initializers.run((TypeElement) ((DeclaredType) Syntax.typeOf(creation)).asElement());
  }
}
