package io.github.bitfacts.checker.source;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.javac.Syntax;
import javax.lang.model.type.TypeKind;

/** Picks out the operations that a warning could be about; a body with none is not linted. */
final class BitWork {
  private BitWork() {}

  static boolean isIn(BinaryTree tree) {
    Tree left = tree.getLeftOperand();
    Tree right = tree.getRightOperand();
    return switch (tree.getKind()) {
      case AND, OR, LEFT_SHIFT, RIGHT_SHIFT, UNSIGNED_RIGHT_SHIFT -> true;
      case EQUAL_TO, NOT_EQUAL_TO, LESS_THAN, LESS_THAN_EQUAL, GREATER_THAN, GREATER_THAN_EQUAL ->
          mayBeOutOfRange(left, right) || mayBeOutOfRange(right, left);
      case MULTIPLY -> isWholeBytes(left) || isWholeBytes(right);
      default -> false;
    };
  }

  static boolean isIn(CompoundAssignmentTree tree) {
    return switch (tree.getKind()) {
      case PLUS_ASSIGNMENT, MINUS_ASSIGNMENT, MULTIPLY_ASSIGNMENT ->
          isWholeBytes(tree.getExpression());
      case DIVIDE_ASSIGNMENT, REMAINDER_ASSIGNMENT -> false;
      default -> true;
    };
  }

  /** Any variable may hold a byte; a small limit is out of range only for a char. */
  private static boolean mayBeOutOfRange(Tree limit, Tree tested) {
    Long value = Syntax.constantOf(limit);
    return value != null
        && (value >= Byte.MAX_VALUE
            || value <= Byte.MIN_VALUE
            || (value <= 0 && Syntax.typeOf(tested).getKind() == TypeKind.CHAR));
  }

  private static boolean isWholeBytes(Tree operand) {
    Long value = Syntax.constantOf(operand);
    return value != null && value != 0 && (value & 0xFF) == 0;
  }
}
