package io.github.bitfacts.checker.specs;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import io.github.bitfacts.checker.domain.BinaryOp;
import io.github.bitfacts.checker.javac.OperatorKinds;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Evaluates constant expressions (JLS 15.29) of integers and strings, to their boxes. */
final class Constants {
  private Constants() {}

  static Object valueOf(Tree tree, Scope scope) throws SpecException {
    Object value = null;
    if (tree instanceof LiteralTree literal) {
      value = literal.getValue();
    } else if (tree instanceof IdentifierTree || tree instanceof MemberSelectTree) {
      value = scope.field(tree).getConstantValue();
    } else if (tree instanceof ParenthesizedTree parenthesized) {
      value = valueOf(parenthesized.getExpression(), scope);
    } else if (tree instanceof TypeCastTree cast
        && cast.getType() instanceof PrimitiveTypeTree type) {
      value = cast(valueOf(cast.getExpression(), scope), type.getPrimitiveTypeKind());
    } else if (tree instanceof UnaryTree unary) {
      value = unary(tree.getKind(), valueOf(unary.getExpression(), scope));
    } else if (tree instanceof BinaryTree binary) {
      Object left = valueOf(binary.getLeftOperand(), scope);
      value = binary(binary, left, valueOf(binary.getRightOperand(), scope));
    }
    if (value == null) {
      throw new SpecException(
          tree, "cannot evaluate this; use literals, constants, casts and integer arithmetic");
    }
    return value;
  }

  /** Null for anything but an integer. */
  static @Nullable Long integer(Object value) {
    if (value instanceof Character character) {
      return (long) character;
    }
    return value instanceof Number number && !(value instanceof Double || value instanceof Float)
        ? number.longValue()
        : null;
  }

  /** Null unless a number is cast to an integer. */
  static @Nullable Object cast(Object value, TypeKind type) {
    Object widened = value instanceof Character ? integer(value) : value;
    if (!(widened instanceof Number number)) {
      return null;
    }
    return switch (type) {
      case BYTE -> number.byteValue();
      case SHORT -> number.shortValue();
      case CHAR -> (char) number.intValue();
      case INT -> number.intValue();
      case LONG -> number.longValue();
      default -> null;
    };
  }

  private static @Nullable Object unary(Tree.Kind operator, Object operand) {
    Long number = integer(operand);
    if (number == null) {
      return null;
    }
    TypeKind type = operand instanceof Long ? TypeKind.LONG : TypeKind.INT;
    return switch (operator) {
      case UNARY_PLUS -> cast(number, type);
      case UNARY_MINUS -> cast(-number, type);
      case BITWISE_COMPLEMENT -> cast(~number, type);
      default -> null;
    };
  }

  private static @Nullable Object binary(BinaryTree tree, Object left, Object right)
      throws SpecException {
    Tree.Kind operator = tree.getKind();
    if (operator == Tree.Kind.PLUS && (left instanceof String || right instanceof String)) {
      return String.valueOf(left) + right;
    }
    Long a = integer(left);
    Long b = integer(right);
    if (a == null
        || b == null
        || OperatorKinds.relationOf(operator) != null
        || operator == Tree.Kind.CONDITIONAL_AND
        || operator == Tree.Kind.CONDITIONAL_OR) {
      return null;
    }
    if (b == 0 && (operator == Tree.Kind.DIVIDE || operator == Tree.Kind.REMAINDER)) {
      throw new SpecException(tree, "this divides by zero");
    }
    BinaryOp operation = OperatorKinds.operationOf(operator);
    return left instanceof Long || (right instanceof Long && !OperatorKinds.isShift(operator))
        ? cast(operation.apply(Long.SIZE, a, b), TypeKind.LONG)
        : cast(operation.apply(Integer.SIZE, a, b), TypeKind.INT);
  }
}
