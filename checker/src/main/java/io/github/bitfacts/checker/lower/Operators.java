package io.github.bitfacts.checker.lower;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import io.github.bitfacts.checker.domain.BinaryOp;
import io.github.bitfacts.checker.domain.Comparison;
import io.github.bitfacts.checker.domain.UnaryOp;
import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.OperatorKinds;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.program.Origin;
import io.github.bitfacts.checker.term.IntType;
import io.github.bitfacts.checker.term.Term;
import io.github.bitfacts.checker.term.Terms;
import java.util.Objects;
import javax.lang.model.type.TypeKind;

/** Java's unary and binary operators, with their promotions (JLS 5.6). */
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
    Comparison relation = OperatorKinds.relationOf(tree.getKind());
    if (relation != null) {
      return compare(tree, relation, left, right);
    }

    if (left instanceof Datum.Int first && right instanceof Datum.Int second) {
      return arithmetic(tree.getKind(), first, second);
    }
    if (isBoolean(tree.getLeftOperand()) && isBoolean(tree.getRightOperand())) {
      return new Datum.Bool(
          terms.binary(
              OperatorKinds.operationOf(tree.getKind()),
              out.truthOf(left, tree.getLeftOperand()),
              out.truthOf(right, tree.getRightOperand())));
    }
    return new Datum.Ref();
  }

  private Datum arithmetic(Tree.Kind operator, Datum.Int left, Datum.Int right) {
    BinaryOp op = OperatorKinds.operationOf(operator);
    boolean isShift = OperatorKinds.isShift(operator);
    // A count's type is no matter: a cast keeps the low bits, and only they are used (JLS 15.19).
    IntType type = isShift ? left.type().promoted() : left.type().promotedWith(right.type());
    if (op == BinaryOp.DIVIDE || op == BinaryOp.REMAINDER) {
      out.assume(Comparison.NOT_EQUAL, as(type, right), 0); // or it throws (JLS 15.17.2)
    }
    return new Datum.Int(terms.binary(op, as(type, left), as(type, right)), type);
  }

  private Datum compare(BinaryTree tree, Comparison relation, Datum left, Datum right) {
    boolean isEquality = relation == Comparison.EQUAL || relation == Comparison.NOT_EQUAL;
    // Two boxes are equal only if they are one object (JLS 15.21.3).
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
    IntType type = left.type().promotedWith(right.type());
    return new Datum.Bool(terms.compare(relation, as(type, left), as(type, right)));
  }

  /** A constant expression (JLS 15.29). */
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

  private static boolean isBoolean(Tree tree) {
    return JavaTypes.unboxed(Syntax.typeOf(tree)) == TypeKind.BOOLEAN;
  }

  private static boolean isPrimitive(Tree tree) {
    return Syntax.typeOf(tree).getKind().isPrimitive();
  }
}
