package io.github.bitfacts.checker.lint;

import com.sun.source.tree.Tree;
import com.sun.source.tree.Tree.Kind;
import io.github.bitfacts.checker.domain.Comparison;
import io.github.bitfacts.checker.domain.Widths;
import io.github.bitfacts.checker.javac.OperatorKinds;
import io.github.bitfacts.checker.javac.SourceText;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.term.IntType;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An integer expression or a test, with what the dataflow has found for it. */
final class Expression {
  /** The source; a hidden step has the tree of what it belongs to. */
  final Tree tree;

  /** An operator, a cast or a literal; or else {@code IDENTIFIER}. */
  final Kind kind;

  /** The type of the value; for a test, the type in which it compares. */
  final IntType type;

  /** What it can be where it stands. */
  final Numbers here;

  /** What it could be in any branch. A mistake that shows in this is no accident of one path. */
  final Numbers anywhere;

  /** Whether a fact or an argument check limits something that it is computed from. */
  boolean restsOnFact;

  /** Whether the greatest value follows from one fact, argument check or loop bound. */
  boolean hasStatedLimit;

  /** What takes this as an operand, in the same expression. */
  @Nullable Expression user;

  private final List<Expression> inputs;

  Expression(
      Tree tree, Kind kind, IntType type, Numbers here, Numbers anywhere, List<Expression> inputs) {
    this.tree = tree;
    this.kind = kind;
    this.type = type;
    this.here = here;
    this.anywhere = anywhere;
    this.inputs = inputs;
    for (Expression input : inputs) {
      input.user = kind == Kind.IDENTIFIER ? input.user : this;
      restsOnFact |= input.restsOnFact;
    }
    hasStatedLimit = inheritsLimit();
  }

  /** Two limits may never be reached together, unless they are those of separate fields. */
  private boolean inheritsLimit() {
    if (inputs.size() != 2 || kind == Kind.CONDITIONAL_EXPRESSION) {
      boolean keepsValue = kind == Kind.IDENTIFIER || kind == Kind.TYPE_CAST;
      return keepsValue
          && inputs.size() == 1
          && left().hasStatedLimit
          && left().anywhere.fits(type);
    }
    boolean arePacked = isJoin() && (left().anywhere.ones & right().anywhere.ones) == 0;
    return left().hasStatedLimit
        ? right().isConstant() || (arePacked && right().hasStatedLimit)
        : right().hasStatedLimit && left().isConstant();
  }

  /** Whether this reads a variable that holds one value on every path, which is its input. */
  boolean isDefined() {
    return kind == Kind.IDENTIFIER && !inputs.isEmpty();
  }

  /** The first or only operand. */
  Expression left() {
    return inputs.get(0);
  }

  Expression right() {
    return inputs.get(1);
  }

  /** The operand that is not the given one. */
  Expression otherThan(Expression operand) {
    return operand.equals(left()) ? right() : left();
  }

  /** The operands, or the definition of a variable. */
  List<Expression> inputs() {
    return inputs;
  }

  /** This and all that it is computed from. */
  Set<Expression> ancestry() {
    Set<Expression> seen = new HashSet<>();
    Deque<Expression> pending = new ArrayDeque<>(List.of(this));
    while (!pending.isEmpty()) {
      Expression next = pending.remove();
      if (seen.add(next)) {
        pending.addAll(next.inputs());
      }
    }
    return seen;
  }

  /** What computes the value, behind temporaries and casts that change no value. */
  Expression origin() {
    Expression origin = this;
    while (origin.isDefined()
        || (origin.kind == Kind.TYPE_CAST
            && origin.type.width() >= origin.left().type.width()
            && origin.left().anywhere.fits(origin.type))) {
      origin = origin.left();
    }
    return origin;
  }

  /** The bits of this value that the expression around it goes on to use. */
  long usedBits() {
    if (user == null) {
      return -1;
    }
    return switch (user.kind) {
      case TYPE_CAST ->
          user.type.width() < type.width() ? Widths.mask(user.type.width()) : user.usedBits();
      case AND -> user.usedBits() & user.otherThan(this).anywhere.ones;
      case OR, XOR, BITWISE_COMPLEMENT, CONDITIONAL_EXPRESSION -> user.usedBits();
      // A carry moves only upward.
      case PLUS, MINUS -> -1L >>> Long.numberOfLeadingZeros(user.usedBits());
      case LEFT_SHIFT, RIGHT_SHIFT, UNSIGNED_RIGHT_SHIFT ->
          equals(user.left()) && user.right().isConstant() ? user.shiftedBits() : -1;
      default -> -1;
    };
  }

  /** Of a shift by a constant, the bits of its operand that are used. */
  private long shiftedBits() {
    long own = Widths.mask(type.width());
    long used = usedBits() & own;
    long count = right().anywhere.min & (type.width() - 1);
    if (kind == Kind.LEFT_SHIFT) {
      return used >>> count;
    }
    boolean usesSign = (used & ~(own >>> count)) != 0;
    return ((used << count) | (usesSign ? type.min() : 0)) & own;
  }

  boolean isConstant() {
    return anywhere.isConstant() && !restsOnFact;
  }

  /** Whether this is 0 by the value of a constant or a variable, which another build may change. */
  boolean isSwitchedOff() {
    return anywhere.is(0) && !isSpeltOut();
  }

  private boolean isSpeltOut() {
    return kind != Kind.IDENTIFIER
        && kind != Kind.CONDITIONAL_EXPRESSION
        && inputs.stream().allMatch(Expression::isSpeltOut);
  }

  boolean isShift() {
    return OperatorKinds.isShift(kind);
  }

  /** Whether this is one of the two operators that put fields together. */
  boolean isJoin() {
    return kind == Kind.OR || kind == Kind.PLUS;
  }

  boolean isWidening() {
    return kind == Kind.TYPE_CAST && type == IntType.LONG && left().type != IntType.LONG;
  }

  boolean isComparison() {
    return OperatorKinds.relationOf(kind) != null;
  }

  /** Of a comparison. */
  Comparison relation() {
    return Objects.requireNonNull(OperatorKinds.relationOf(kind));
  }

  boolean isOrdering() {
    return OperatorKinds.isOrdering(kind);
  }

  /** Whether both are spelt alike, behind their temporaries. */
  boolean isSameAs(Expression other) {
    return origin().equals(other.origin()) || origin().text().equals(other.origin().text());
  }

  /** Whether some code spells this, or the variable that it is assigned to or comes from. */
  boolean isSpelt(Tree code) {
    Tree other = Syntax.withoutParentheses(code);
    String text = SourceText.printed(Objects.requireNonNullElse(Syntax.writtenBy(other), other));
    return text.equals(SourceText.printed(Objects.requireNonNullElse(Syntax.writtenBy(tree), tree)))
        || text.equals(origin().text());
  }

  String text() {
    return SourceText.printed(tree);
  }
}
