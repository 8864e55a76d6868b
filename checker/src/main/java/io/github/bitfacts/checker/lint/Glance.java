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
  /**
   * How an operand is spelt.
   *
   * @param type its own, or that of the value that a local was last given
   * @param bits those that its type, masks and shifts leave open; of a constant, its value
   */
  record Side(IntType type, long bits, boolean isConstant) {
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

  /** The bits that the result leaves open. */
  long bits() {
    long a = left.bits();
    long b = right.bits();
    long open =
        switch (operator) {
          case AND -> a & b;
          case OR -> right.isConstant() ? a & ~b : a | b;
          case PLUS, XOR -> a | b;
          case MINUS -> left.isConstant() ? a | (Long.highestOneBit(a) - 1) : -1;
          case MULTIPLY -> Long.bitCount(b) == 1 ? a * b : -2;
          case LEFT_SHIFT -> right.isConstant() ? a << b : -1;
          case RIGHT_SHIFT, UNSIGNED_RIGHT_SHIFT -> right.isConstant() ? a >>> b : -1;
          default -> -1;
        };
    return left.isUnclear() || right.isUnclear() ? 0 : open & Widths.mask(type.width());
  }
}
