package io.github.bitfacts.checker.javac;

import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.domain.BinaryOp;
import io.github.bitfacts.checker.domain.Comparison;
import org.jspecify.annotations.Nullable;

/** Java's binary operators, as javac names them. */
public final class OperatorKinds {
  private OperatorKinds() {}

  /** {@code PLUS_ASSIGNMENT} is named after {@code PLUS}, and so are all the others. */
  public static Tree.Kind of(CompoundAssignmentTree tree) {
    String name = tree.getKind().name();
    return Tree.Kind.valueOf(name.substring(0, name.lastIndexOf('_')));
  }

  public static boolean isOrdering(Tree.Kind operator) {
    return relationOf(operator) != null
        && operator != Tree.Kind.EQUAL_TO
        && operator != Tree.Kind.NOT_EQUAL_TO;
  }

  public static boolean isShift(Tree.Kind operator) {
    return operator == Tree.Kind.LEFT_SHIFT
        || operator == Tree.Kind.RIGHT_SHIFT
        || operator == Tree.Kind.UNSIGNED_RIGHT_SHIFT;
  }

  /** Null for an operator that does not compare. */
  public static @Nullable Comparison relationOf(Tree.Kind operator) {
    return switch (operator) {
      case EQUAL_TO -> Comparison.EQUAL;
      case NOT_EQUAL_TO -> Comparison.NOT_EQUAL;
      case LESS_THAN -> Comparison.LESS;
      case LESS_THAN_EQUAL -> Comparison.LESS_OR_EQUAL;
      case GREATER_THAN -> Comparison.GREATER;
      case GREATER_THAN_EQUAL -> Comparison.GREATER_OR_EQUAL;
      default -> null;
    };
  }

  public static BinaryOp operationOf(Tree.Kind operator) {
    return switch (operator) {
      case PLUS -> BinaryOp.ADD;
      case MINUS -> BinaryOp.SUBTRACT;
      case MULTIPLY -> BinaryOp.MULTIPLY;
      case DIVIDE -> BinaryOp.DIVIDE;
      case REMAINDER -> BinaryOp.REMAINDER;
      case AND -> BinaryOp.AND;
      case OR -> BinaryOp.OR;
      case XOR -> BinaryOp.XOR;
      case LEFT_SHIFT -> BinaryOp.SHIFT_LEFT;
      case RIGHT_SHIFT -> BinaryOp.SHIFT_RIGHT;
      case UNSIGNED_RIGHT_SHIFT -> BinaryOp.SHIFT_RIGHT_UNSIGNED;
      default -> throw new IllegalArgumentException("not a binary operator: " + operator);
    };
  }
}
