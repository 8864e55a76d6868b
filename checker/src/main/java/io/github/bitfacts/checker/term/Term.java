package io.github.bitfacts.checker.term;

import io.github.bitfacts.checker.domain.BinaryOp;
import io.github.bitfacts.checker.domain.BitWidth;
import io.github.bitfacts.checker.domain.Comparison;
import io.github.bitfacts.checker.domain.Conversion;
import io.github.bitfacts.checker.domain.Fact;
import io.github.bitfacts.checker.domain.FloatOp;
import io.github.bitfacts.checker.domain.FloatTransfer;
import io.github.bitfacts.checker.domain.UnaryOp;
import io.github.bitfacts.checker.domain.Value;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An integer, a float or, at width 1, a boolean, as an expression over constants and variables.
 *
 * <p>A term denotes a value, not a place: nothing learnt about it goes stale when the Java variable
 * that held it changes. {@link Terms} makes each expression once, so identity is equality.
 */
public abstract sealed class Term {
  private final int id;
  private final @BitWidth int width;
  private final List<Term> operands;

  private Term(int id, @BitWidth int width, List<Term> operands) {
    this.id = id;
    this.width = width;
    this.operands = operands;
  }

  /** Dense within one {@link Terms}, and greater than the id of every operand. */
  public final int id() {
    return id;
  }

  public final @BitWidth int width() {
    return width;
  }

  public final List<Term> operands() {
    return operands;
  }

  /** Whether its value is the {@link FloatCodes code} of a float or a double. */
  public boolean isFloat() {
    return false;
  }

  /** Whether this makes an integer of a float, by a cast or by rounding. */
  public final boolean isIntegerOfFloat() {
    return this instanceof Floating && !isFloat() && width > 1;
  }

  /** The value of a term that is not a variable, from those of as many operands as it has. */
  public abstract long evaluate(long first, long second, long third);

  public abstract <R> R accept(Visitor<R> visitor);

  /** Java-like text, cut short if long. A name that is not null stands for its whole subterm. */
  public final String print(Function<Term, @Nullable String> names) {
    return new TermPrinter(names).print(this);
  }

  @Override
  public final String toString() {
    return print(term -> null);
  }

  /** Code that must understand every kind of term. */
  public interface Visitor<R> {
    R visitConstant(Constant constant);

    R visitVariable(Variable variable);

    R visitUnary(Unary unary);

    R visitConvert(Convert convert);

    R visitFits(Fits fits);

    R visitBinary(Binary binary);

    R visitCompare(Compare compare);

    R visitFloating(Floating floating);

    R visitSelect(Select select);
  }

  /** A known value, sign-extended from its width: true is -1. */
  public static final class Constant extends Term {
    private final long value;
    private final boolean isFloat;

    Constant(int id, @BitWidth int width, long value, boolean isFloat) {
      super(id, width, List.of());
      this.value = value;
      this.isFloat = isFloat;
    }

    @Override
    public boolean isFloat() {
      return isFloat;
    }

    public long value() {
      return value;
    }

    @Override
    public long evaluate(long first, long second, long third) {
      return value;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitConstant(this);
    }
  }

  /**
   * A value that comes from elsewhere, with what is known of it beforehand. An empty range stands
   * for a null box, which has no value and so fits every fact.
   */
  public static final class Variable extends Term {
    private final Value range;
    private final boolean isFloat;

    Variable(int id, Value range, boolean isFloat) {
      super(id, range.width(), List.of());
      this.range = range;
      this.isFloat = isFloat;
    }

    @Override
    public boolean isFloat() {
      return isFloat;
    }

    public Value range() {
      return range;
    }

    @Override
    public long evaluate(long first, long second, long third) {
      throw new IllegalStateException(this + " has no value of its own");
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitVariable(this);
    }
  }

  /** A function of one operand. */
  public abstract static sealed class OfOne extends Term {
    private OfOne(int id, @BitWidth int width, Term operand) {
      super(id, width, List.of(operand));
    }

    /** A set that holds the result for each member of a set that is not empty. */
    public abstract Value apply(Value operand);

    public final Term operand() {
      return operands().get(0);
    }
  }

  /** An operation that keeps its operand's width. */
  public static final class Unary extends OfOne {
    private final UnaryOp op;

    Unary(int id, UnaryOp op, Term operand) {
      super(id, operand.width(), operand);
      this.op = op;
    }

    @Override
    public Value apply(Value operand) {
      return op.apply(operand);
    }

    public UnaryOp op() {
      return op;
    }

    @Override
    public long evaluate(long first, long second, long third) {
      return op.apply(width(), first);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitUnary(this);
    }
  }

  /** A change of width. */
  public static final class Convert extends OfOne {
    private final Conversion op;

    Convert(int id, Conversion op, Term operand, @BitWidth int width) {
      super(id, width, operand);
      this.op = op;
    }

    @Override
    public Value apply(Value operand) {
      return op.apply(operand, width());
    }

    public Conversion op() {
      return op;
    }

    @Override
    public long evaluate(long first, long second, long third) {
      return op.apply(operand().width(), width(), first);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitConvert(this);
    }
  }

  /** Whether a fact is true of the operand. */
  public static final class Fits extends OfOne {
    private final Fact fact;

    Fits(int id, Term operand, Fact fact) {
      super(id, 1, operand);
      this.fact = fact;
    }

    @Override
    public Value apply(Value operand) {
      return fact.isProvedBy(operand) ? Value.TRUE : Value.truth(!fact.excludes(operand), true);
    }

    public Fact fact() {
      return fact;
    }

    @Override
    public long evaluate(long first, long second, long third) {
      return fact.holdsFor(first) ? -1 : 0;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitFits(this);
    }
  }

  /** A function of two operands of one width. */
  public abstract static sealed class OfTwo extends Term {
    private OfTwo(int id, @BitWidth int width, Term left, Term right) {
      super(id, width, List.of(left, right));
    }

    /** A set that holds each defined result for members of two sets that are not empty. */
    public abstract Value apply(Value left, Value right);

    public final Term left() {
      return operands().get(0);
    }

    public final Term right() {
      return operands().get(1);
    }
  }

  /** Arithmetic. Whoever builds a division or an exact operation sees that it is defined. */
  public static final class Binary extends OfTwo {
    private final BinaryOp op;

    Binary(int id, BinaryOp op, Term left, Term right) {
      super(id, left.width(), left, right);
      this.op = op;
    }

    @Override
    public Value apply(Value left, Value right) {
      return op.apply(left, right);
    }

    public BinaryOp op() {
      return op;
    }

    @Override
    public long evaluate(long first, long second, long third) {
      return op.apply(width(), first, second);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitBinary(this);
    }
  }

  /** Whether the operands stand in a relation. */
  public static final class Compare extends OfTwo {
    private final Comparison op;

    Compare(int id, Comparison op, Term left, Term right) {
      super(id, 1, left, right);
      this.op = op;
    }

    @Override
    public Value apply(Value left, Value right) {
      return Value.truth(
          !op.refineLeft(left, right).isEmpty(), !op.negated().refineLeft(left, right).isEmpty());
    }

    public Comparison op() {
      return op;
    }

    @Override
    public long evaluate(long first, long second, long third) {
      return op.test(left().width(), first, second) ? -1 : 0;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitCompare(this);
    }
  }

  /** An operation that takes or gives floating point. A unary one has its operand on both sides. */
  public static final class Floating extends OfTwo {
    private final FloatOp op;

    Floating(int id, FloatOp op, Term left, Term right, @BitWidth int width) {
      super(id, width, left, right);
      this.op = op;
    }

    @Override
    public Value apply(Value left, Value right) {
      return transfer().apply(left, right);
    }

    public FloatTransfer transfer() {
      return new FloatTransfer(op, left().width(), width(), left() == right());
    }

    public FloatOp op() {
      return op;
    }

    @Override
    public boolean isFloat() {
      return op.givesFloat();
    }

    @Override
    public long evaluate(long first, long second, long third) {
      return op.apply(left().width(), width(), first, second);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitFloating(this);
    }
  }

  /** If-then-else. */
  public static final class Select extends Term {
    Select(int id, Term condition, Term ifTrue, Term ifFalse) {
      super(id, ifTrue.width(), List.of(condition, ifTrue, ifFalse));
    }

    public Term condition() {
      return operands().get(0);
    }

    public Term ifTrue() {
      return operands().get(1);
    }

    public Term ifFalse() {
      return operands().get(2);
    }

    @Override
    public long evaluate(long first, long second, long third) {
      return first != 0 ? second : third;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitSelect(this);
    }
  }
}
