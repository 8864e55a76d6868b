package io.github.bitfacts.checker.source;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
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

  /** Whether a variable is given a value that any test of it could be out of range for. */
  static boolean widens(Tree variable, Tree value) {
    if (Syntax.typeOf(variable).getKind() != TypeKind.INT) {
      return false;
    }
    TypeKind type = Syntax.typeOf(value).getKind();
    return type == TypeKind.BYTE || type == TypeKind.SHORT || isUnsigned(value);
  }

  private static boolean isUnsigned(Tree value) {
    return Syntax.typeOf(value).getKind() == TypeKind.CHAR
        || (value instanceof MethodInvocationTree call
            && call.getMethodSelect() instanceof MemberSelectTree method
            && method.getIdentifier().contentEquals("toUnsignedInt"));
  }

  /** Any variable may hold a byte; a small limit is out of range only for an unsigned value. */
  private static boolean mayBeOutOfRange(Tree limit, Tree tested) {
    Long value = Syntax.constantOf(limit);
    return value != null
        && (value >= Byte.MAX_VALUE
            || value <= Byte.MIN_VALUE
            || (value <= 0 && isUnsigned(tested)));
  }

  private static boolean isWholeBytes(Tree operand) {
    Long value = Syntax.constantOf(operand);
    return value != null && value != 0 && (value & 0xFF) == 0;
  }
}
