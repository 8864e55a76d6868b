package io.github.bitfacts.checker.lower;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import io.github.bitfacts.checker.domain.BinaryOp;
import io.github.bitfacts.checker.domain.Comparison;
import io.github.bitfacts.checker.domain.UnaryOp;
import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.program.Origin;
import io.github.bitfacts.checker.term.IntType;
import io.github.bitfacts.checker.term.Term;
import io.github.bitfacts.checker.term.Terms;
import java.util.Objects;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Java's unary and binary operators, with their promotions. */
final class Operators {
  private final Emitter out;
  private final Terms terms;

  Operators(Emitter out) {
    this.out = out;
    this.terms = out.terms;
  }

  Datum unary(UnaryTree tree, Datum operand) {
    if (tree.getKind() == Tree.Kind.LOGICAL_COMPLEMENT) {
      return new Datum.Bool(terms.not(out.truthOf(operand, tree.getExpression())));
    }
    if (!(operand instanceof Datum.Int integer)) {
      return operand;
    }
    IntType type = integer.type().promoted();
    Term value = as(type, integer);
    return new Datum.Int(
        switch (tree.getKind()) {
          case UNARY_MINUS -> terms.unary(UnaryOp.NEGATE, value);
          case BITWISE_COMPLEMENT -> terms.unary(UnaryOp.NOT, value);
          default -> value;
        },
        type);
  }

  Datum binary(BinaryTree tree, Datum left, Datum right) {
    Comparison relation = relationOf(tree.getKind());
    if (relation != null) {
      return compare(tree, relation, left, right);
    }
    BinaryOp op = operationOf(tree.getKind());
    if (JavaTypes.isClass(Syntax.typeOf(tree), "java.lang.String")) {
      return new Datum.Ref();
    }
    if (left instanceof Datum.Int first && right instanceof Datum.Int second) {
      return arithmetic(op, first, second);
    }
    if (isBoolean(tree.getLeftOperand()) && isBoolean(tree.getRightOperand())) {
      return new Datum.Bool(
          terms.binary(
              op,
              out.truthOf(left, tree.getLeftOperand()),
              out.truthOf(right, tree.getRightOperand())));
    }
    return new Datum.Ref();
  }

  private Datum arithmetic(BinaryOp op, Datum.Int left, Datum.Int right) {
    boolean isShift =
        op == BinaryOp.SHIFT_LEFT
            || op == BinaryOp.SHIFT_RIGHT
            || op == BinaryOp.SHIFT_RIGHT_UNSIGNED;
    // A count's type is no matter: a cast keeps the low bits, and only they are used.
    IntType type = isShift ? left.type().promoted() : common(left, right);
    if (op == BinaryOp.DIVIDE || op == BinaryOp.REMAINDER) {
      out.assume(Comparison.NOT_EQUAL, as(type, right), 0);
    }
    return new Datum.Int(terms.binary(op, as(type, left), as(type, right)), type);
  }

  private Datum compare(BinaryTree tree, Comparison relation, Datum left, Datum right) {
    boolean isEquality = relation == Comparison.EQUAL || relation == Comparison.NOT_EQUAL;
    boolean comparesIdentity =
        isEquality && !isPrimitive(tree.getLeftOperand()) && !isPrimitive(tree.getRightOperand());
    if (!comparesIdentity && left instanceof Datum.Int first && right instanceof Datum.Int second) {
      return compare(relation, first, second);
    }
    if (left instanceof Datum.Bool first && right instanceof Datum.Bool second) {
      return new Datum.Bool(terms.compare(relation, first.term(), second.term()));
    }
    return out.choice(Origin.Kind.READ, tree);
  }

  Datum compare(Comparison relation, Datum.Int left, Datum.Int right) {
    IntType type = common(left, right);
    return new Datum.Bool(terms.compare(relation, as(type, left), as(type, right)));
  }

  /** A constant expression. */
  Datum constant(Tree tree) {
    long value = Objects.requireNonNull(Syntax.constantOf(tree));
    IntType type = JavaTypes.integer(Syntax.typeOf(tree));
    return type == null
        ? new Datum.Bool(terms.bool(value != 0))
        : new Datum.Int(terms.constant(type.width(), value), type);
  }

  private Term as(IntType type, Datum.Int value) {
    return value.type().cast(terms, value.term(), type);
  }

  private static IntType common(Datum.Int left, Datum.Int right) {
    return left.type() == IntType.LONG ? IntType.LONG : right.type().promoted();
  }

  private static boolean isBoolean(Tree tree) {
    return JavaTypes.unboxed(Syntax.typeOf(tree)) == TypeKind.BOOLEAN;
  }

  private static boolean isPrimitive(Tree tree) {
    return Syntax.typeOf(tree).getKind().isPrimitive();
  }

  private static @Nullable Comparison relationOf(Tree.Kind operator) {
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

  private static BinaryOp operationOf(Tree.Kind operator) {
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
