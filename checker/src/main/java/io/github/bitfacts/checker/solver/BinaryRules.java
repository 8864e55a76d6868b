package io.github.bitfacts.checker.solver;

import io.github.bitfacts.checker.domain.BinaryOp;
import io.github.bitfacts.checker.domain.KnownBits;
import io.github.bitfacts.checker.domain.UnaryOp;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.domain.Widths;
import io.github.bitfacts.checker.term.Term;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Rewrites an operation on two simplified terms, of which at most one is a constant. */
final class BinaryRules {
  private final Simplifier simplifier;
  private final Ranges ranges;
  private final SumRules sums;

  BinaryRules(Simplifier simplifier, Ranges ranges, SumRules sums) {
    this.simplifier = simplifier;
    this.ranges = ranges;
    this.sums = sums;
  }

  Term rewrite(Term.Binary term) {
    Term a = term.left();
    Term b = term.right();
    return switch (term.op()) {
      case ADD, ADD_EXACT -> sums.add(term, a, 1, b);
      case SUBTRACT, SUBTRACT_EXACT -> subtract(term, a, b);
      case MULTIPLY, MULTIPLY_EXACT -> multiply(term, a, b);
      case DIVIDE, DIVIDE_UNSIGNED, FLOOR_DIVIDE -> divide(term, a, b);
      case REMAINDER, REMAINDER_UNSIGNED, FLOOR_MODULO -> remainder(term, a, b);
      case AND -> and(term, a, b);
      case OR -> or(term, a, b);
      case XOR -> xor(term, a, b);
      case SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_UNSIGNED, ROTATE_LEFT -> shift(term, a, b);
      case MIN -> isAtMost(a, b) ? a : isAtMost(b, a) ? b : term;
      case MAX -> isAtMost(a, b) ? b : isAtMost(b, a) ? a : term;
    };
  }

  private boolean isAtMost(Term a, Term b) {
    return a == b || ranges.of(a).signedMax() <= ranges.of(b).signedMin();
  }

  private Term subtract(Term term, Term a, Term b) {
    Term rest = withoutOwnBits(a, b);
    return rest != null ? rest : sums.add(term, a, -1, b);
  }

  /** What is left of {@code whole}, if {@code part} is plainly some of its bits. */
  private @Nullable Term withoutOwnBits(Term whole, Term part) {
    if (operandOf(UnaryOp.LOWEST_ONE_BIT, part) == whole) {
      Term one = simplifier.constant(whole.width(), 1);
      return simplifier.and(whole, simplifier.binary(BinaryOp.SUBTRACT, whole, one));
    }
    return partner(BinaryOp.AND, part, whole) instanceof Term.Constant mask
        ? simplifier.and(whole, simplifier.not(mask))
        : null;
  }

  private Term multiply(Term term, Term a, Term b) {
    Term rounded = roundedToMultiple(a, b);
    rounded = rounded != null ? rounded : roundedToMultiple(b, a);
    if (rounded != null) {
      return rounded;
    }
    return b instanceof Term.Constant factor ? sums.scale(term, a, factor.value()) : term;
  }

  /** {@code n / d * d} is {@code n - n % d}, which needs no multiplier. */
  private @Nullable Term roundedToMultiple(Term quotient, Term factor) {
    if (quotient instanceof Term.Binary division && division.right() == factor) {
      BinaryOp remainder = remainderOf(division.op());
      if (remainder != null) {
        Term rest = simplifier.binary(remainder, division.left(), factor);
        return simplifier.binary(BinaryOp.SUBTRACT, division.left(), rest);
      }
    }
    return null;
  }

  private static @Nullable BinaryOp remainderOf(BinaryOp op) {
    return switch (op) {
      case DIVIDE -> BinaryOp.REMAINDER;
      case DIVIDE_UNSIGNED -> BinaryOp.REMAINDER_UNSIGNED;
      case FLOOR_DIVIDE -> BinaryOp.FLOOR_MODULO;
      default -> null;
    };
  }

  private Term divide(Term.Binary term, Term a, Term b) {
    BinaryOp op = term.op();
    if (op != BinaryOp.DIVIDE_UNSIGNED && ranges.isNonNegative(a) && ranges.isNonNegative(b)) {
      return simplifier.binary(BinaryOp.DIVIDE_UNSIGNED, a, b);
    }
    int power = powerOfTwo(b);
    if (power == 0 || (power > 0 && op != BinaryOp.DIVIDE)) {
      BinaryOp shift =
          op == BinaryOp.DIVIDE_UNSIGNED ? BinaryOp.SHIFT_RIGHT_UNSIGNED : BinaryOp.SHIFT_RIGHT;
      return simplifier.binary(shift, a, simplifier.constant(a.width(), power));
    }
    if (b instanceof Term.Constant) {
      // So that n - n / 10 * 10 is found to be the remainder.
      sums.remember(simplifier.binary(Objects.requireNonNull(remainderOf(op)), a, b));
    }
    return term;
  }

  private Term remainder(Term.Binary term, Term a, Term b) {
    BinaryOp op = term.op();
    if (op != BinaryOp.REMAINDER_UNSIGNED && ranges.isNonNegative(a) && ranges.isNonNegative(b)) {
      return simplifier.binary(BinaryOp.REMAINDER_UNSIGNED, a, b);
    }
    int power = powerOfTwo(b);
    if (power >= 0 && op != BinaryOp.REMAINDER) {
      return simplifier.and(a, simplifier.constant(a.width(), (1L << power) - 1));
    }
    boolean fitsAlready =
        op == BinaryOp.REMAINDER_UNSIGNED
            && Long.compareUnsigned(ranges.of(a).unsignedMax(), ranges.of(b).unsignedMin()) < 0;
    return fitsAlready ? a : term;
  }

  /** The exponent of a positive constant that is a power of two; otherwise -1. */
  private static int powerOfTwo(Term term) {
    return term instanceof Term.Constant constant
            && constant.value() > 0
            && Long.bitCount(constant.value()) == 1
        ? Long.numberOfTrailingZeros(constant.value())
        : -1;
  }

  private Term and(Term term, Term a, Term b) {
    if (hasOnlyBitsOf(a, b) || hasOnlyBitsOf(b, a)) {
      return hasOnlyBitsOf(a, b) ? a : b;
    }
    if (operandOf(UnaryOp.NEGATE, b) == a) {
      return simplifier.unary(UnaryOp.LOWEST_ONE_BIT, a);
    }
    Term cleared = operandOf(UnaryOp.NOT, b);
    if (cleared != null && operandOf(UnaryOp.LOWEST_ONE_BIT, cleared) == a) {
      return simplifier.binary(BinaryOp.SUBTRACT, a, cleared);
    }
    if (isSum(b) && sums.difference(a, b).orElse(0) == 1) {
      // x & (x - 1) clears the lowest 1, so it ends in one more 0 than x does.
      long zeros = ranges.of(a).bits().knownZeros();
      ranges.narrow(
          term, Value.ofBits(KnownBits.ofMaskAndValue(a.width(), zeros ^ (zeros + 1), 0)));
    }
    return term;
  }

  private static boolean isSum(Term term) {
    return term instanceof Term.Binary binary
        && (binary.op() == BinaryOp.ADD || binary.op() == BinaryOp.SUBTRACT);
  }

  private Term or(Term term, Term a, Term b) {
    return hasOnlyBitsOf(a, b) ? b : hasOnlyBitsOf(b, a) ? a : term;
  }

  /** Whether {@code b} has a 1 wherever {@code a} has. */
  private boolean hasOnlyBitsOf(Term a, Term b) {
    return a == b
        || partner(BinaryOp.AND, a, b) != null
        || partner(BinaryOp.OR, b, a) != null
        || (ranges.of(a).bits().canBeOne() & ranges.of(b).bits().canBeZero()) == 0;
  }

  private Term xor(Term term, Term a, Term b) {
    if (a == b) {
      return simplifier.constant(a.width(), 0);
    }
    if (b instanceof Term.Constant constant && (constant.value() == 0 || constant.value() == -1)) {
      return constant.value() == 0 ? a : simplifier.not(a);
    }
    Term rest = partner(BinaryOp.XOR, a, b);
    rest = rest != null ? rest : partner(BinaryOp.XOR, b, a);
    rest = rest != null ? rest : withoutOwnBits(a, b);
    return rest != null ? rest : term;
  }

  private Term shift(Term.Binary term, Term a, Term b) {
    if (!(b instanceof Term.Constant count)) {
      return term;
    }
    long distance = Long.remainderUnsigned(Widths.zeroExtend(a.width(), count.value()), a.width());
    if (distance == 0) {
      return a;
    }
    return term.op() == BinaryOp.SHIFT_LEFT ? sums.scale(term, a, 1L << distance) : term;
  }

  static @Nullable Term operandOf(UnaryOp op, Term term) {
    return term instanceof Term.Unary unary && unary.op() == op ? unary.operand() : null;
  }

  /** The other operand, if the term applies the operation to {@code operand}. */
  private static @Nullable Term partner(BinaryOp op, Term term, Term operand) {
    if (term instanceof Term.Binary binary && binary.op() == op) {
      return binary.left() == operand
          ? binary.right()
          : binary.right() == operand ? binary.left() : null;
    }
    return null;
  }
}
