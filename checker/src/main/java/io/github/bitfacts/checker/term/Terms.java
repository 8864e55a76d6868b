package io.github.bitfacts.checker.term;

import io.github.bitfacts.checker.domain.BinaryOp;
import io.github.bitfacts.checker.domain.BitWidth;
import io.github.bitfacts.checker.domain.Comparison;
import io.github.bitfacts.checker.domain.Conversion;
import io.github.bitfacts.checker.domain.ExactFloatOp;
import io.github.bitfacts.checker.domain.Fact;
import io.github.bitfacts.checker.domain.FloatCodes;
import io.github.bitfacts.checker.domain.FloatOp;
import io.github.bitfacts.checker.domain.UnaryOp;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.domain.Widths;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Makes terms, each distinct expression once. It rewrites nothing, so that a term keeps the shape
 * of the source that it came from.
 */
public final class Terms {
  private final Map<Key, Term> made = new HashMap<>();
  private final List<Term> byId = new ArrayList<>();

  /** How many terms exist; every id is below it. */
  public int count() {
    return byId.size();
  }

  public Term get(int id) {
    return byId.get(id);
  }

  /** A new variable, distinct from every other. */
  public Term.Variable variable(Value range) {
    return variable(range, false);
  }

  public Term.Variable variable(Value range, boolean isFloat) {
    Term.Variable variable = new Term.Variable(count(), range, isFloat);
    byId.add(variable);
    return variable;
  }

  /** The low {@code width} bits of {@code value}. */
  public Term constant(@BitWidth int width, long value) {
    long extended = Widths.signExtend(width, value);
    return shared(null, extended, width, new Term.Constant(count(), width, extended, false));
  }

  /** The nearest number of the type. */
  public Term constant(FloatType type, double number) {
    long code = FloatCodes.encode(type.width(), number);
    return shared(type, code, 0, new Term.Constant(count(), type.width(), code, true));
  }

  public Term bool(boolean value) {
    return constant(1, value ? -1 : 0);
  }

  public Term unary(UnaryOp op, Term operand) {
    return shared(op, operand.id(), 0, new Term.Unary(count(), op, operand));
  }

  public Term binary(BinaryOp op, Term left, Term right) {
    Widths.requireSame(left.width(), right.width());
    return shared(op, left.id(), right.id(), new Term.Binary(count(), op, left, right));
  }

  public Term compare(Comparison op, Term left, Term right) {
    Widths.requireSame(left.width(), right.width());
    return shared(op, left.id(), right.id(), new Term.Compare(count(), op, left, right));
  }

  /** The operand at another width: cut, or extended with zeros if {@code unsigned}. */
  public Term resize(Term operand, @BitWidth int width, boolean unsigned) {
    if (width == operand.width()) {
      return operand;
    }
    Conversion extension = unsigned ? Conversion.ZERO_EXTEND : Conversion.SIGN_EXTEND;
    Conversion op = width < operand.width() ? Conversion.TRUNCATE : extension;
    if (operand instanceof Term.Constant constant) {
      return constant(width, op.apply(operand.width(), width, constant.value()));
    }
    return shared(op, operand.id(), width, new Term.Convert(count(), op, operand, width));
  }

  /** The width is that of the result. */
  public Term floating(FloatOp op, Term left, Term right, @BitWidth int width) {
    Widths.requireSame(left.width(), right.width());
    long first = (long) left.id() << Byte.SIZE | width;
    return shared(op, first, right.id(), new Term.Floating(count(), op, left, right, width));
  }

  public Term floating(FloatOp op, Term operand, @BitWidth int width) {
    return floating(op, operand, operand, width);
  }

  /** Java's comparison of two floats: NaN makes each false but {@code !=}. */
  public Term compareFloats(Comparison op, Term left, Term right) {
    return switch (op) {
      case LESS -> floating(ExactFloatOp.LESS, left, right, 1);
      case LESS_OR_EQUAL -> floating(ExactFloatOp.LESS_OR_EQUAL, left, right, 1);
      case GREATER, GREATER_OR_EQUAL -> compareFloats(op.swapped(), right, left);
      case EQUAL ->
          and(
              compareFloats(Comparison.LESS_OR_EQUAL, left, right),
              compareFloats(Comparison.GREATER_OR_EQUAL, left, right));
      case NOT_EQUAL -> not(compareFloats(Comparison.EQUAL, left, right));
      default -> throw new IllegalArgumentException("floats are never " + op);
    };
  }

  public Term select(Term condition, Term ifTrue, Term ifFalse) {
    Widths.requireSame(ifTrue.width(), ifFalse.width());
    return shared(
        condition, ifTrue.id(), ifFalse.id(), new Term.Select(count(), condition, ifTrue, ifFalse));
  }

  public Term fits(Term operand, Fact fact) {
    return shared(fact, operand.id(), 0, new Term.Fits(count(), operand, fact));
  }

  public Term not(Term operand) {
    return unary(UnaryOp.NOT, operand);
  }

  public Term and(Term left, Term right) {
    return binary(BinaryOp.AND, left, right);
  }

  private Term shared(@Nullable Object head, long first, int second, Term candidate) {
    Term earlier = made.putIfAbsent(new Key(head, first, second), candidate);
    if (earlier != null) {
      return earlier;
    }
    byId.add(candidate);
    return candidate;
  }

  /** Not a record: its generated equals and hashCode are slow to link in a cold JVM. */
  private static final class Key {
    private final @Nullable Object head;
    private final long first;
    private final int second;

    Key(@Nullable Object head, long first, int second) {
      this.head = head;
      this.first = first;
      this.second = second;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key
          && head == key.head
          && first == key.first
          && second == key.second;
    }

    @Override
    public int hashCode() {
      return (Long.hashCode(first) * 92_821 + second) * 31 + System.identityHashCode(head);
    }
  }
}
