package io.github.bitfacts.checker.lint;

import com.sun.source.tree.Tree;
import com.sun.source.tree.Tree.Kind;
import io.github.bitfacts.checker.domain.Widths;
import io.github.bitfacts.checker.javac.OperatorKinds;
import io.github.bitfacts.checker.term.IntType;
import org.jspecify.annotations.Nullable;

/**
 * A binary operator, a narrowing cast or a case label, as its syntax alone shows it. It only picks
 * the bodies to analyse: nothing here is certain, and no warning rests on it.
 *
 * @param type the type that the operator computes in
 * @param right for a cast, the mask of its type
 */
record Glance(Tree tree, Kind operator, IntType type, Side left, Side right) {
  /** A limit above this is about something else than a shift, such as the size of a bit set. */
  static final int MAX_LIMIT = 512;

  /**
   * How an operand is spelt.
   *
   * @param type its own, or that of the value that a local was last given
   * @param bits those that its type, masks and shifts leave open; of a constant, its value
   * @param limit the greatest small number that it has been started at or compared with; 1 if it
   *     has only a larger one or a mask, and else 0
   * @param isBitwise whether it is the result of a mask, a shift or the like
   */
  record Side(IntType type, long bits, long limit, boolean isConstant, boolean isBitwise) {
    static Side constant(IntType type, long value) {
      return new Side(type, value, value > MAX_LIMIT ? 1 : Math.max(0, value), true, false);
    }

    static Side plain(IntType type, long limit) {
      return new Side(type, Widths.mask(type.width()), limit, false, false);
    }

    static Side unclear(IntType type) {
      return new Side(type, 0, MAX_LIMIT, false, false);
    }

    Side comparedWith(Side other) {
      return new Side(type, bits, Math.max(limit, other.limit), false, isBitwise);
    }

    /** Whether no mask or shift has touched it. */
    boolean isPlain() {
      return !isConstant && bits == Widths.mask(type.width());
    }

    boolean isMoved() {
      return !isConstant && ((bits & 0xF) == 0 || bits >>> 1 >>> (type.width() - 1) != 0);
    }

    /** Whether it reaches the top of an int or a long, and so has been given no width. */
    boolean isOpenEnded() {
      return bits >>> (type.promoted().width() - 1) != 0;
    }

    /**
     * Whether it has lost all its bits, or has a fact or a model, which only the dataflow reads.
     */
    boolean isUnclear() {
      return !isConstant && bits == 0;
    }
  }

  boolean isShift() {
    return OperatorKinds.isShift(operator);
  }

  boolean isBitwise() {
    return isShift() || operator == Kind.AND || operator == Kind.OR || operator == Kind.XOR;
  }

  /** Whether it may put fields together: a sum must have one that is moved by a digit or more. */
  boolean isJoin() {
    return operator == Kind.OR || (operator == Kind.PLUS && (left.isMoved() || right.isMoved()));
  }

  /** Whether any rule may find something here. */
  boolean isUnclear() {
    return (isShift() || operator == Kind.AND || operator == Kind.OR)
        && (left.isUnclear() || right.isUnclear());
  }

  /** The constant operand, if just one is. */
  @Nullable Side constant() {
    return left.isConstant() == right.isConstant() ? null : left.isConstant() ? left : right;
  }

  /** The operand that is not the {@link #constant}. */
  Side variable() {
    return left.isConstant() ? right : left;
  }

  Side result() {
    // A byte that is moved takes its sign along.
    boolean keepsSign = operator == Kind.LEFT_SHIFT && left.isPlain();
    return new Side(keepsSign ? left.type() : type, bits(), limit(), false, isBitwise());
  }

  /** A limit passes through arithmetic with a constant. */
  private long limit() {
    long own = variable().limit();
    Side constant = constant();
    if (own == 0 || constant == null) {
      boolean masks = operator == Kind.AND || operator == Kind.UNSIGNED_RIGHT_SHIFT;
      return Math.max(own, masks || (isJoin() && right.limit() > 0) ? 1 : 0);
    }
    long number = constant.bits();
    long limit =
        switch (operator) {
          case PLUS -> own + number;
          case MINUS -> left.isConstant() ? number : own - number;
          case MULTIPLY -> own * number;
          case LEFT_SHIFT -> left.isConstant() ? MAX_LIMIT : own << number;
          default -> own;
        };
    return Math.max(1, Math.min(MAX_LIMIT, limit));
  }

  /** The bits that the result leaves open. */
  long bits() {
    long a = left.bits();
    long b = right.bits();
    long open =
        switch (operator) {
          case AND -> a & b;
          case OR -> right.isConstant() ? a & ~b : a | b;
          case PLUS, XOR -> a | b;
          case MULTIPLY -> Long.bitCount(a) == 1 || Long.bitCount(b) == 1 ? a * b : -1;
          case LEFT_SHIFT -> right.isConstant() ? a << b : -1;
          // Halving a number gives it no width.
          case RIGHT_SHIFT -> right.isConstant() && (b > 1 || !left.isOpenEnded()) ? a >>> b : -1;
          case UNSIGNED_RIGHT_SHIFT -> right.isConstant() ? a >>> b : -1;
          default -> -1;
        };
    return left.isUnclear() || right.isUnclear() ? 0 : open & Widths.mask(type.width());
  }
}
