package io.github.bitfacts.checker.graph;

import io.github.bitfacts.checker.javac.Syntax;
import org.checkerframework.dataflow.cfg.node.AssignmentNode;
import org.checkerframework.dataflow.cfg.node.BinaryOperationNode;
import org.checkerframework.dataflow.cfg.node.ClassNameNode;
import org.checkerframework.dataflow.cfg.node.ExpressionStatementNode;
import org.checkerframework.dataflow.cfg.node.FieldAccessNode;
import org.checkerframework.dataflow.cfg.node.IntegerDivisionNode;
import org.checkerframework.dataflow.cfg.node.IntegerRemainderNode;
import org.checkerframework.dataflow.cfg.node.LocalVariableNode;
import org.checkerframework.dataflow.cfg.node.MethodAccessNode;
import org.checkerframework.dataflow.cfg.node.Node;
import org.checkerframework.dataflow.cfg.node.ThisNode;
import org.checkerframework.dataflow.cfg.node.TypeCastNode;
import org.checkerframework.dataflow.cfg.node.UnaryOperationNode;
import org.checkerframework.dataflow.cfg.node.ValueLiteralNode;
import org.checkerframework.dataflow.cfg.node.VariableDeclarationNode;

/** Which nodes can throw. It lists those that cannot, so that an unknown node is a hazard. */
final class Hazards {
  private Hazards() {}

  /** A reference counts as a hazard, since whatever uses it may unbox or dereference it. */
  static boolean mayThrow(Node node) {
    if (node instanceof Step step) {
      return switch (step.kind()) {
        case CONSTANT, TRUE, FALSE, TEST, THROWS, CHOICE, SAVE, RESULT, CLEANUP_AHEAD -> false;
        case LOAD -> !Syntax.typeOf(step.source()).getKind().isPrimitive();
        case SWITCH_TABLE, SELECT, MATCH, ITERATE, HAS_NEXT, NEXT, ALLOCATE, HIDDEN_CALL -> true;
      };
    }
    if (node instanceof VariableDeclarationNode
        || node instanceof ExpressionStatementNode
        || node instanceof ClassNameNode
        || node instanceof MethodAccessNode
        || node instanceof ThisNode) {
      return false;
    }
    if (node instanceof AssignmentNode assignment) {
      return mayThrow(assignment.getTarget());
    }
    return !node.getType().getKind().isPrimitive() || !isSafePrimitive(node);
  }

  private static boolean isSafePrimitive(Node node) {
    if (node instanceof FieldAccessNode field) {
      return field.getReceiver() instanceof ThisNode && !field.isStatic();
    }
    if (node instanceof IntegerDivisionNode || node instanceof IntegerRemainderNode) {
      return Syntax.constantOf(node.getTree()) != null;
    }
    return node instanceof LocalVariableNode
        || node instanceof ValueLiteralNode
        || node instanceof BinaryOperationNode
        || node instanceof UnaryOperationNode
        || node instanceof TypeCastNode;
  }
}
