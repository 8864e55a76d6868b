package io.github.bitfacts.checker.lower;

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
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.type.TypeKind;

/** Java's unary and binary operators, with their promotions (JLS 5.6). */
final class Operators {
  private final Lowering code;
  private final Emitter out;
  private final Terms terms;

  /** The concatenations that have an object among their operands, at any depth. */
  private final Set<Tree> joinsObjects = new HashSet<>();

  Operators(Lowering code) {
    this.code = code;
    this.out = code.out;
    this.terms = out.terms;
  }

  Operand unary(UnaryTree tree, Operand operand) {
    if (tree.getKind() == Tree.Kind.LOGICAL_COMPLEMENT) {
      return new Operand.Bool(terms.not(out.truthOf(operand, tree.getExpression())));
    }
    if (!(operand instanceof Operand.Int integer)) {
      return tree.getKind() == Tree.Kind.UNARY_MINUS && operand instanceof Operand.Real real
          ? FloatOperators.negate(terms, real)
          : operand;
    }
    IntType type = integer.type().promoted();
    Term value = as(type, integer);
    return new Operand.Int(
        switch (tree.getKind()) {
          case UNARY_MINUS -> terms.unary(UnaryOp.NEGATE, value);
          case BITWISE_COMPLEMENT -> terms.unary(UnaryOp.NOT, value);
          default -> value;
        },
        type);
  }

  /** Takes the left operand as evaluated, and evaluates the right. */
  Operand binary(Tree tree, Tree.Kind operator, Evaluated left, Tree rightTree) {
    if (operator == Tree.Kind.PLUS && (isText(left.tree()) || isText(rightTree))) {
      return concatenate(tree, left.tree(), rightTree);
    }
    Evaluated right = code.evaluate(rightTree);
    boolean divides = operator == Tree.Kind.DIVIDE || operator == Tree.Kind.REMAINDER;
    if (divides && Syntax.constantOf(tree) == null) {
      code.paths.mayThrow(tree);
    }
    return out.notes.operation(
        tree, operator, apply(tree, operator, left, right), left.value(), right.value());
  }

  /** The sum or difference that {@code ++} or {@code --} stores. */
  Operand step(Operand before, Tree.Kind operator) {
    Operand.Int one = new Operand.Int(terms.constant(Integer.SIZE, 1), IntType.INT);
    if (before instanceof Operand.Int integer) {
      return arithmetic(operator, integer, one);
    }
    return FloatOperators.applyTo(before, one)
        ? FloatOperators.arithmetic(terms, operator, before, one)
        : new Operand.Ref();
  }

  /**
   * An object's toString() runs once it is evaluated (JLS 15.18.1); but some versions of javac put
   * that off to the end of a chain.
   */
  private Operand concatenate(Tree tree, Tree left, Tree right) {
    code.paths.mayThrow(left);
    callToString(tree, left);
    code.value(right);
    callToString(tree, left);
    callToString(tree, right);
    return new Operand.Ref();
  }

  private void callToString(Tree join, Tree operand) {
    if (!JavaTypes.isPlainData(Syntax.typeOf(operand))
        || joinsObjects.contains(Syntax.withoutParentheses(operand))) {
      joinsObjects.add(join);
      code.paths.runHiddenCode(operand);
    }
  }

  private Operand apply(Tree tree, Tree.Kind operator, Evaluated left, Evaluated right) {
    Comparison relation = OperatorKinds.relationOf(operator);
    if (relation != null) {
      return compare(tree, relation, left, right);
    }
    if (left.value() instanceof Operand.Int first && right.value() instanceof Operand.Int second) {
      return arithmetic(operator, first, second);
    }
    if (isBoolean(left.tree()) && isBoolean(right.tree())) {
      return new Operand.Bool(
          terms.binary(
              OperatorKinds.operationOf(operator),
              out.truthOf(left.value(), left.tree()),
              out.truthOf(right.value(), right.tree())));
    }
    return FloatOperators.applyTo(left.value(), right.value())
        ? FloatOperators.arithmetic(terms, operator, left.value(), right.value())
        : new Operand.Ref();
  }

  private Operand arithmetic(Tree.Kind operator, Operand.Int left, Operand.Int right) {
    BinaryOp op = OperatorKinds.operationOf(operator);
    boolean isShift = OperatorKinds.isShift(operator);
    // A count's type is no matter: a cast keeps the low bits, and only they are used (JLS 15.19).
    IntType type = isShift ? left.type().promoted() : left.type().promotedWith(right.type());
    if (op == BinaryOp.DIVIDE || op == BinaryOp.REMAINDER) {
      out.assume(Comparison.NOT_EQUAL, as(type, right), 0); // or it throws (JLS 15.17.2)
    }
    return new Operand.Int(terms.binary(op, as(type, left), as(type, right)), type);
  }

  private Operand compare(Tree tree, Comparison relation, Evaluated left, Evaluated right) {
    boolean isEquality = relation == Comparison.EQUAL || relation == Comparison.NOT_EQUAL;
    // Two boxes are equal only if they are one object (JLS 15.21.3).
    boolean comparesIdentity =
        isEquality && !isPrimitive(left.tree()) && !isPrimitive(right.tree());
    if (!comparesIdentity
        && left.value() instanceof Operand.Int first
        && right.value() instanceof Operand.Int second) {
      return compare(relation, first, second);
    }
    if (left.value() instanceof Operand.Bool first
        && right.value() instanceof Operand.Bool second) {
      return new Operand.Bool(terms.compare(relation, first.term(), second.term()));
    }
    boolean comparesNumbers = !comparesIdentity && isNumber(left.tree()) && isNumber(right.tree());
    return comparesNumbers && FloatOperators.applyTo(left.value(), right.value())
        ? FloatOperators.compare(out, relation, left.value(), right.value())
        : out.choice(Origin.Kind.READ, tree);
  }

  Operand.Bool compare(Comparison relation, Operand.Int left, Operand.Int right) {
    IntType type = left.type().promotedWith(right.type());
    return new Operand.Bool(terms.compare(relation, as(type, left), as(type, right)));
  }

  /** A constant expression (JLS 15.29). */
  Operand constant(Tree tree) {
    long value = Objects.requireNonNull(Syntax.constantOf(tree));
    IntType type = JavaTypes.integer(Syntax.typeOf(tree));
    return type == null
        ? new Operand.Bool(terms.bool(value != 0))
        : new Operand.Int(terms.constant(type.width(), value), type);
  }

  private Term as(IntType type, Operand.Int value) {
    return value.type().cast(terms, value.term(), type);
  }

  /** An operand of {@code +} that is no number is a string, or is joined to one. */
  private static boolean isText(Tree tree) {
    return JavaTypes.unboxed(Syntax.typeOf(tree)) == TypeKind.NONE;
  }

  private static boolean isNumber(Tree tree) {
    return JavaTypes.number(Syntax.typeOf(tree)) != null;
  }

  private static boolean isBoolean(Tree tree) {
    return JavaTypes.unboxed(Syntax.typeOf(tree)) == TypeKind.BOOLEAN;
  }

  private static boolean isPrimitive(Tree tree) {
    return Syntax.typeOf(tree).getKind().isPrimitive();
  }
}
