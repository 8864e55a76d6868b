package io.github.bitfacts.checker.lint;

import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.Tree.Kind;
import io.github.bitfacts.checker.domain.Widths;
import io.github.bitfacts.checker.term.IntType;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An integer expression or a test, with Java's hidden steps made plain: a compound assignment is an
 * operator and a cast, an int that becomes a long is a cast, and a local leads to its definition.
 */
final class Formula {
  /** The source; a hidden step has the tree of what it belongs to. */
  final Tree tree;

  /**
   * An operator, a cast or a literal; {@code OTHER} where paths meet; or else {@code IDENTIFIER}.
   */
  final Kind kind;

  /** The type of the value; for a test, the type in which it compares. */
  final IntType type;

  /** What the types, constants and declared facts allow, whatever the conditions on the way. */
  final Estimate estimate;

  private final @Nullable Formula left;
  private final @Nullable Formula right;

  /** Whether this step is not written in the source. */
  boolean isHidden;

  /** Whether this names a long that is all ones only because its int literal was sign-extended. */
  boolean isExtendedMask;

  /** Whether a declared fact went into the estimate. */
  boolean restsOnFact;

  /** Whether the greatest value follows from one declared fact or loop bound. */
  boolean hasStatedLimit;

  /** For a read of a local, the value that it holds on every path. */
  @Nullable Formula definition;

  /** What takes this as an operand, in the same expression. */
  @Nullable Formula user;

  /** For a whole condition or argument, the statement or call that it belongs to. */
  @Nullable Tree owner;

  /** A value that is not followed further. */
  Formula(Tree tree, IntType type, Estimate estimate) {
    this(
        tree,
        tree instanceof LiteralTree ? tree.getKind() : Kind.IDENTIFIER,
        type,
        estimate,
        null,
        null);
  }

  Formula(
      Tree tree,
      Kind kind,
      IntType type,
      Estimate estimate,
      @Nullable Formula left,
      @Nullable Formula right) {
    this.tree = tree;
    this.kind = kind;
    this.type = type;
    this.estimate = estimate;
    this.left = left;
    this.right = right;
    adopt(left);
    adopt(right);
  }

  private void adopt(@Nullable Formula operand) {
    if (operand != null) {
      operand.user = this;
      restsOnFact |= operand.restsOnFact;
    }
  }

  /** A read of a variable that holds this value. */
  Formula readAt(Tree where, IntType variableType) {
    Formula read = new Formula(where, variableType, estimate.castTo(variableType));
    read.definition = this;
    read.restsOnFact = restsOnFact;
    read.hasStatedLimit = hasStatedLimit;
    return read;
  }

  /** The first or only operand. */
  Formula left() {
    return Objects.requireNonNull(left);
  }

  Formula right() {
    return Objects.requireNonNull(right);
  }

  /** The operand that is not the given one. */
  Formula otherThan(Formula operand) {
    return operand.equals(left) ? right() : left();
  }

  /** The operands, or the definition of a local. */
  List<Formula> inputs() {
    if (left == null) {
      return definition == null ? List.of() : List.of(definition);
    }
    return right == null ? List.of(left) : List.of(left, right);
  }

  /** This and all that it is computed from. */
  Set<Formula> ancestry() {
    Set<Formula> seen = new HashSet<>();
    Deque<Formula> pending = new ArrayDeque<>(List.of(this));
    while (!pending.isEmpty()) {
      Formula next = pending.remove();
      if (seen.add(next)) {
        pending.addAll(next.inputs());
      }
    }
    return seen;
  }

  /** What computes the value, behind temporaries and casts that change no value. */
  Formula origin() {
    Formula origin = this;
    while (true) {
      if (origin.definition != null) {
        origin = origin.definition;
      } else if (origin.kind == Kind.TYPE_CAST && origin.left().estimate.fits(origin.type)) {
        if (origin.type.width() < origin.left().type.width()) {
          return origin;
        }
        origin = origin.left();
      } else {
        return origin;
      }
    }
  }

  /** The bits of this value that the expression around it goes on to use. */
  long usedBits() {
    if (user == null) {
      return -1;
    }
    return switch (user.kind) {
      case TYPE_CAST ->
          user.type.width() < type.width() ? Widths.mask(user.type.width()) : user.usedBits();
      case AND -> user.usedBits() & user.otherThan(this).estimate.ones;
      case OR, XOR, BITWISE_COMPLEMENT, CONDITIONAL_EXPRESSION -> user.usedBits();
      // A carry moves only upward.
      case PLUS, MINUS -> -1L >>> Long.numberOfLeadingZeros(user.usedBits());
      case LEFT_SHIFT, RIGHT_SHIFT, UNSIGNED_RIGHT_SHIFT ->
          equals(user.left) && user.right().isConstant() ? user.shiftedBits() : -1;
      default -> -1;
    };
  }

  /** Of a shift by a constant, the bits of its operand that are used. */
  private long shiftedBits() {
    long own = Widths.mask(type.width());
    long used = usedBits() & own;
    long count = right().estimate.min & (type.width() - 1);
    if (kind == Kind.LEFT_SHIFT) {
      return used >>> count;
    }
    boolean usesSign = (used & ~(own >>> count)) != 0;
    return ((used << count) | (usesSign ? type.min() : 0)) & own;
  }

  boolean isConstant() {
    return estimate.isConstant() && !restsOnFact;
  }

  /** Whether this is 0 by the value of a constant or a variable, which another build may change. */
  boolean isSwitchedOff() {
    return estimate.is(0) && !isSpeltOut();
  }

  private boolean isSpeltOut() {
    return left == null
        ? tree instanceof LiteralTree
        : left.isSpeltOut()
            && (right == null || right.isSpeltOut())
            && kind != Kind.CONDITIONAL_EXPRESSION;
  }

  boolean isShift() {
    return kind == Kind.LEFT_SHIFT || kind == Kind.RIGHT_SHIFT || kind == Kind.UNSIGNED_RIGHT_SHIFT;
  }

  /** Whether this is one of the two operators that put fields together. */
  boolean isJoin() {
    return kind == Kind.OR || kind == Kind.PLUS;
  }

  boolean isWidening() {
    return kind == Kind.TYPE_CAST && type == IntType.LONG && left().type != IntType.LONG;
  }

  boolean isComparison() {
    return compares(kind);
  }

  boolean isOrdering() {
    return isComparison() && kind != Kind.EQUAL_TO && kind != Kind.NOT_EQUAL_TO;
  }

  static boolean compares(Kind operator) {
    return switch (operator) {
      case EQUAL_TO, NOT_EQUAL_TO, LESS_THAN, LESS_THAN_EQUAL, GREATER_THAN, GREATER_THAN_EQUAL ->
          true;
      default -> false;
    };
  }

  /** Whether both are spelt alike, behind their temporaries. */
  boolean isSameAs(Formula other) {
    return origin().equals(other.origin()) || origin().text().equals(other.origin().text());
  }

  String text() {
    return Spelling.of(tree);
  }
}
