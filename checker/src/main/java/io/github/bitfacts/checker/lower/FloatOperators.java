package io.github.bitfacts.checker.lower;

import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.domain.Comparison;
import io.github.bitfacts.checker.domain.ExactFloatOp;
import io.github.bitfacts.checker.term.FloatType;
import io.github.bitfacts.checker.term.Term;
import io.github.bitfacts.checker.term.Terms;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Java's operators where an operand is a float or a double, and the other is any number. */
final class FloatOperators {
  private FloatOperators() {}

  static boolean applyTo(Operand left, Operand right) {
    return (left instanceof Operand.Real || right instanceof Operand.Real)
        && Operand.typeOf(left) != null
        && Operand.typeOf(right) != null;
  }

  static Operand negate(Terms terms, Operand.Real operand) {
    Term value = operand.term();
    return Operand.like(operand, terms.floating(ExactFloatOp.NEGATE, value, value.width()));
  }

  static Operand arithmetic(Terms terms, Tree.Kind operator, Operand left, Operand right) {
    ExactFloatOp op =
        switch (operator) {
          case PLUS -> ExactFloatOp.ADD;
          case MINUS -> ExactFloatOp.SUBTRACT;
          case MULTIPLY -> ExactFloatOp.MULTIPLY;
          case DIVIDE -> ExactFloatOp.DIVIDE;
          case REMAINDER -> ExactFloatOp.REMAINDER;
          default -> throw new IllegalArgumentException("not an operator on floats: " + operator);
        };
    FloatType type = promoted(left, right);
    Term a = as(type, left, terms);
    Term b = as(type, right, terms);
    return new Operand.Real(
        op == ExactFloatOp.SUBTRACT && isFloorOf(a, b)
            ? terms.floating(ExactFloatOp.FRACTION, a, type.width())
            : terms.floating(op, a, b, type.width()),
        type);
  }

  static Operand compare(Emitter out, Comparison relation, Operand left, Operand right) {
    FloatType type = promoted(left, right);
    Term test =
        out.terms.compareFloats(relation, as(type, left, out.terms), as(type, right, out.terms));
    out.observe(test); // tells widening which bounds are worth a try
    return new Operand.Bool(test);
  }

  /** A float has its floor taken as a double, and loses nothing on the way there and back. */
  private static boolean isFloorOf(Term number, Term other) {
    if (number.width() == Double.SIZE) {
      return operandOf(ExactFloatOp.FLOOR, other) == number;
    }
    Term floored = operandOf(ExactFloatOp.FLOOR, operandOf(ExactFloatOp.RESIZE, other));
    return operandOf(ExactFloatOp.RESIZE, floored) == number;
  }

  private static @Nullable Term operandOf(ExactFloatOp op, @Nullable Term term) {
    return term instanceof Term.Floating floating && floating.op() == op ? floating.left() : null;
  }

  /** JLS 5.6: even a long becomes a float, unless the other operand is a double. */
  private static FloatType promoted(Operand left, Operand right) {
    return Operand.typeOf(left) == FloatType.DOUBLE || Operand.typeOf(right) == FloatType.DOUBLE
        ? FloatType.DOUBLE
        : FloatType.FLOAT;
  }

  private static Term as(FloatType type, Operand number, Terms terms) {
    return Objects.requireNonNull(Operand.typeOf(number))
        .cast(terms, Objects.requireNonNull(Operand.termOf(number)), type);
  }
}
