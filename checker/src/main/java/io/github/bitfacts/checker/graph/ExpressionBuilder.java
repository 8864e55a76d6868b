package io.github.bitfacts.checker.graph;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.program.LimitException;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.checkerframework.dataflow.cfg.builder.CFGTranslationPhaseOne;
import org.checkerframework.dataflow.cfg.builder.ExtendedNode;
import org.checkerframework.dataflow.cfg.node.Node;
import org.checkerframework.dataflow.cfg.node.ObjectCreationNode;
import org.checkerframework.dataflow.cfg.node.StringConcatenateNode;
import org.checkerframework.javacutil.AnnotationProvider;
import org.checkerframework.javacutil.trees.TreeBuilder;
import org.jspecify.annotations.Nullable;

/**
 * The library's translation of expressions into nodes, trimmed to what the checker reads.
 *
 * <p>It makes no nodes for conversions: the library inserts each by a search through all earlier
 * nodes, and gets some of their types wrong. Whoever reads the graph converts by Java's rules.
 */
abstract class ExpressionBuilder extends CFGTranslationPhaseOne {
  static final int MAX_TREES = 500_000;
  static final int MAX_DEPTH = 50_000;

  final Assembler assembler;
  private final Set<Node> joinsObjects = Collections.newSetFromMap(new IdentityHashMap<>());
  private int scanned;
  private int depth;

  ExpressionBuilder(ProcessingEnvironment environment) {
    super(new TreeBuilder(environment), new NoAnnotations(), false, false, environment);
    this.assembler = new Assembler(environment.getTypeUtils());
  }

  /** Translates an expression and returns the node of its value. */
  final Node value(Tree expression) {
    return Objects.requireNonNull(scan(expression, null));
  }

  final void statement(@Nullable Tree tree) {
    scan(tree, null);
  }

  @Override
  public @Nullable Node scan(@Nullable Tree tree, @Nullable Void unused) {
    if (tree == null) {
      return null;
    }
    if (++scanned > MAX_TREES) {
      throw new LimitException(MAX_TREES, "syntax nodes, counting each copy of a finally block");
    }
    if (Syntax.constantOf(tree) != null && !hasIntegerParts(tree)) {
      return assembler.add(Step.Kind.CONSTANT, tree, null);
    }
    if (++depth > MAX_DEPTH) {
      throw new LimitException(MAX_DEPTH, "levels of nesting");
    }
    Node node = super.scan(tree, null);
    depth--;
    return node;
  }

  /** The warnings look into a constant such as {@code 1 << 40}. */
  private static boolean hasIntegerParts(Tree constant) {
    return Syntax.typeOf(constant).getKind() != TypeKind.BOOLEAN
        && (constant instanceof BinaryTree
            || constant instanceof UnaryTree
            || constant instanceof TypeCastTree
            || constant instanceof ParenthesizedTree);
  }

  @Override
  protected final void extendWithExtendedNode(ExtendedNode extended) {
    Node node = extended.getNode();
    // Some versions of javac convert the operands of a chain only at its end.
    if (node instanceof StringConcatenateNode join
        && (callsToString(join.getLeftOperand()) || callsToString(join.getRightOperand()))) {
      joinsObjects.add(join);
      assembler.add(Step.Kind.HIDDEN_CALL, join.getTree(), null);
    }
    assembler.add(node);
  }

  private boolean callsToString(Node operand) {
    return joinsObjects.contains(operand) || !JavaTypes.isPlainData(operand.getType());
  }

  @Override
  public Node visitCompoundAssignment(CompoundAssignmentTree tree, Void unused) {
    if (!JavaTypes.isPlainData(Syntax.typeOf(tree.getVariable()))) {
      assembler.add(Step.Kind.HIDDEN_CALL, tree, null); // object += text
    }
    return super.visitCompoundAssignment(tree, null);
  }

  @Override
  public Node visitNewClass(NewClassTree tree, Void unused) {
    assembler.add(Step.Kind.ALLOCATE, tree, null);
    ExpressionTree outer = tree.getEnclosingExpression();
    Node outerNode = outer == null ? null : value(outer);
    List<Node> arguments = values(tree.getArguments());
    Node creation = new ObjectCreationNode(tree, outerNode, null, arguments, null);
    extendWithNode(creation);
    return creation;
  }

  @Override
  public Node visitInstanceOf(InstanceOfTree tree, Void unused) {
    Node operand = value(tree.getExpression());
    return assembler.add(Step.Kind.MATCH, tree, operand);
  }

  /** Leaves varargs as they were written. */
  @Override
  protected List<Node> convertCallArguments(
      ExpressionTree call,
      ExecutableElement method,
      ExecutableType type,
      List<? extends ExpressionTree> arguments) {
    return values(arguments);
  }

  private List<Node> values(List<? extends ExpressionTree> expressions) {
    List<Node> nodes = new ArrayList<>(expressions.size());
    for (ExpressionTree expression : expressions) {
      nodes.add(value(expression));
    }
    return nodes;
  }

  /** Unlike the library's, this knows type variables that are bounded by a box. */
  @Override
  protected TypeMirror binaryPromotedType(TypeMirror left, TypeMirror right) {
    for (TypeKind wide : List.of(TypeKind.DOUBLE, TypeKind.FLOAT, TypeKind.LONG)) {
      if (JavaTypes.unboxed(left) == wide || JavaTypes.unboxed(right) == wide) {
        return types.getPrimitiveType(wide);
      }
    }
    return types.getPrimitiveType(TypeKind.INT);
  }

  @Override
  protected boolean isNumericOrBoxed(TypeMirror type) {
    return true; // asked only to choose between conversions, and there are none
  }

  @Override
  protected Node box(Node node) {
    return node;
  }

  @Override
  protected Node unbox(Node node) {
    return node;
  }

  @Override
  protected Node stringConversion(Node node) {
    if (callsToString(node)) {
      assembler.add(Step.Kind.HIDDEN_CALL, node.getTree(), null);
    }
    return node;
  }

  @Override
  protected Node unaryNumericPromotion(Node node) {
    return node;
  }

  @Override
  protected Node binaryNumericPromotion(Node node, TypeMirror type) {
    return node;
  }

  @Override
  protected Node narrowAndBox(Node node, TypeMirror type) {
    return node;
  }

  @Override
  protected Node commonConvert(Node node, TypeMirror type, boolean mayNarrow) {
    return node;
  }

  /** The only temporary keeps the value of {@code x++}, and goes by its symbol. */
  @Override
  protected String uniqueName(String prefix) {
    return "before";
  }

  @Override
  protected void addToLookupMap(Node node) {}

  /** The library looks up a dozen exception types for each graph, for edges that go unused. */
  @Override
  protected TypeMirror getTypeMirror(Class<?> exception) {
    return types.getNullType();
  }

  @Override
  protected TypeMirror maybeGetTypeMirror(Class<?> exception) {
    return types.getNullType();
  }

  /** The library would otherwise take its own annotations, such as "never returns", on trust. */
  private static final class NoAnnotations implements AnnotationProvider {
    @Override
    public @Nullable AnnotationMirror getDeclAnnotation(
        Element element, Class<? extends Annotation> annotation) {
      return null;
    }

    @Override
    public @Nullable AnnotationMirror getAnnotationMirror(
        Tree tree, Class<? extends Annotation> annotation) {
      return null;
    }

    @Override
    public boolean isSideEffectFree(ExecutableElement method) {
      return false;
    }

    @Override
    public boolean isDeterministic(ExecutableElement method) {
      return false;
    }
  }
}
