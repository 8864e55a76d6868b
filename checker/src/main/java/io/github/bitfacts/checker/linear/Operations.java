package io.github.bitfacts.checker.linear;

import io.github.bitfacts.checker.domain.BinaryOp;
import io.github.bitfacts.checker.term.Term;
import java.math.BigInteger;

/** Gives each operation its {@link Numbers#residue residue}, and requires what is known of it. */
final class Operations implements Term.Visitor<Sum> {
  /** A product that would multiply out to more parts, or bits, is known by its range alone. */
  private static final int MAX_PARTS = 12;

  private static final int MAX_BITS = 200;

  private final Constraints constraints;
  private final Numbers numbers;
  private final Conditions conditions;
  private final Products products;
  private final Quotients quotients;
  private final BitOperations bits;

  Operations(Constraints constraints, Numbers numbers, Conditions conditions, Products products) {
    this.constraints = constraints;
    this.numbers = numbers;
    this.conditions = conditions;
    this.products = products;
    this.quotients = new Quotients(constraints, products);
    this.bits = new BitOperations(constraints, numbers, quotients);
  }

  @Override
  public Sum visitConstant(Term.Constant constant) {
    return Sum.of(constant.value());
  }

  @Override
  public Sum visitVariable(Term.Variable variable) {
    return numbers.opaque(variable);
  }

  @Override
  public Sum visitUnary(Term.Unary term) {
    return switch (term.op()) {
      case NEGATE -> numbers.residue(term.operand()).negated();
      case NOT -> numbers.residue(term.operand()).negated().plus(-1);
      case ABS -> {
        Sum operand = numbers.signed(term.operand());
        yield greater(operand, operand.negated());
      }
      case HIGHEST_ONE_BIT, LOWEST_ONE_BIT -> bits.oneBitOf(term);
      case BIT_COUNT, LEADING_ZEROS, TRAILING_ZEROS, REVERSE, REVERSE_BYTES -> numbers.opaque(term);
    };
  }

  @Override
  public Sum visitConvert(Term.Convert cast) {
    return switch (cast.op()) {
      case SIGN_EXTEND -> numbers.signed(cast.operand());
      case ZERO_EXTEND -> numbers.read(cast.operand(), true);
      case TRUNCATE -> numbers.residue(cast.operand());
    };
  }

  @Override
  public Sum visitFits(Term.Fits fits) {
    return numbers.opaque(fits);
  }

  @Override
  public Sum visitCompare(Term.Compare compare) {
    return numbers.opaque(compare);
  }

  @Override
  public Sum visitFloating(Term.Floating term) {
    conditions.floats.note(term);
    return numbers.opaque(term);
  }

  @Override
  public Sum visitSelect(Term.Select select) {
    Sum result = numbers.opaque(select);
    constraints.require(
        Formula.any(
            Formula.all(
                conditions.of(select.condition(), true),
                constraints.equal(result, numbers.signed(select.ifTrue()))),
            Formula.all(
                conditions.of(select.condition(), false),
                constraints.equal(result, numbers.signed(select.ifFalse())))));
    return result;
  }

  @Override
  public Sum visitBinary(Term.Binary term) {
    Term a = term.left();
    Term b = term.right();
    return switch (term.op()) {
      case ADD, ADD_EXACT -> numbers.residue(a).plus(numbers.residue(b));
      case SUBTRACT, SUBTRACT_EXACT -> numbers.residue(a).minus(numbers.residue(b));
      case MULTIPLY, MULTIPLY_EXACT -> multiply(term, numbers.residue(a), numbers.residue(b));
      case DIVIDE, DIVIDE_UNSIGNED, FLOOR_DIVIDE -> divide(term, false);
      case REMAINDER, REMAINDER_UNSIGNED, FLOOR_MODULO -> divide(term, true);
      case MAX -> greater(numbers.signed(a), numbers.signed(b));
      case MIN -> lesser(numbers.signed(a), numbers.signed(b));
      case AND -> bits.common(a, b);
      // A sum counts the common bits twice; OR counts them once, and XOR not at all.
      case OR -> bits.sumLessCommon(a, b, BigInteger.ONE);
      case XOR -> bits.sumLessCommon(a, b, BigInteger.TWO);
      case SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_UNSIGNED -> bits.shift(term);
      case ROTATE_LEFT -> numbers.opaque(term);
    };
  }

  private Sum multiply(Term term, Sum left, Sum right) {
    return left.size() * right.size() > MAX_PARTS || left.bitLength() + right.bitLength() > MAX_BITS
        ? numbers.opaque(term)
        : products.of(left, right).reduced(term.width());
  }

  private Sum divide(Term.Binary term, boolean wantsRemainder) {
    BinaryOp op = term.op();
    boolean isUnsigned = op == BinaryOp.DIVIDE_UNSIGNED || op == BinaryOp.REMAINDER_UNSIGNED;
    Sum dividend = numbers.read(term.left(), isUnsigned);
    Sum divisor = numbers.read(term.right(), isUnsigned);
    if (divisor.size() > MAX_PARTS) {
      return numbers.opaque(term);
    }
    Sum quotient =
        op == BinaryOp.DIVIDE || op == BinaryOp.REMAINDER
            ? quotients.truncated(dividend, divisor)
            : quotients.floor(dividend, divisor);
    return wantsRemainder ? quotients.remainder(dividend, divisor, quotient) : quotient;
  }

  private Sum lesser(Sum one, Sum other) {
    Sum result = constraints.number(one.min().min(other.min()), one.max().min(other.max()));
    requireGreater(result.negated(), one.negated(), other.negated());
    return result;
  }

  private Sum greater(Sum one, Sum other) {
    Sum result = constraints.number(one.min().max(other.min()), one.max().max(other.max()));
    requireGreater(result, one, other);
    return result;
  }

  private void requireGreater(Sum result, Sum one, Sum other) {
    constraints.require(
        Formula.all(
            constraints.atMost(one, result),
            constraints.atMost(other, result),
            Formula.any(constraints.atMost(result, one), constraints.atMost(result, other))));
  }
}
