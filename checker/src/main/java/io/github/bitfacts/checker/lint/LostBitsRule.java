package io.github.bitfacts.checker.lint;

import com.google.auto.service.AutoService;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.Tree.Kind;
import io.github.bitfacts.checker.domain.Widths;
import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.report.Key;
import io.github.bitfacts.checker.source.Body;
import io.github.bitfacts.checker.term.IntType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An operation that always throws away all that an operand brings. */
@AutoService(Rule.class)
public final class LostBitsRule implements Rule {
  @Override
  public Key key() {
    return Key.warning("lost-bits");
  }

  @Override
  public Stage stage() {
    return Stage.LOSS;
  }

  @Override
  public Body.Trait needs() {
    return Body.Trait.BITS_OR_WIDTHS;
  }

  @Override
  public boolean suspects(Glance operation, Glances body) {
    Glance.Side value = operation.variable();
    IntType target = JavaTypes.integer(Syntax.typeOf(operation.tree()));
    if (operation.tree() instanceof CompoundAssignmentTree
        && target != null
        && target != operation.type()) {
      Glance.Side added = operation.right();
      boolean fits = !added.isUnclear() && (added.bits() & ~Widths.mask(target.width())) == 0;
      return operation.operator() == Kind.PLUS
          ? !added.isPlain()
          : operation.operator() != Kind.OR || !fits;
    }
    return (operation.operator() == Kind.AND || operation.isShift())
        && !value.isConstant()
        && !value.isUnclear()
        && operation.bits() == 0;
  }

  @Override
  public void examine(Expression expression, Expressions body, List<Warning> warnings) {
    Warning warning = null;
    if (expression.kind == Kind.AND) {
      warning = mask(expression);
    } else if (expression.isShift()) {
      warning = shift(expression);
    } else if (expression.kind == Kind.TYPE_CAST
        && expression.type.width() < expression.left().type.width()) {
      warning =
          expression.tree instanceof CompoundAssignmentTree
              ? compound(expression)
              : cast(expression);
    }
    if (warning != null) {
      warnings.add(warning);
    }
  }

  private static @Nullable Warning mask(Expression and) {
    Expression mask = and.left().isConstant() ? and.left() : and.right();
    Expression operand = and.otherThan(mask);
    if (mask.isSwitchedOff() || !varies(operand)) {
      return null;
    }

    if (and.anywhere.is(0) && !isTested(and)) {
      return new Warning(
          and,
          "the result is always 0: "
              + (mask.anywhere.is(0)
                  ? "so is the mask"
                  : "the mask has no bit in common with "
                      + Spelling.operand(operand)
                      + ", which has only "
                      + Spelling.bits(operand.anywhere.ones, and.type)),
          maskFix(operand, mask));
    }
    IntType narrow = operand.origin().type;
    long own = Widths.mask(narrow.width());
    if (narrow.width() < Integer.SIZE
        && mask.isConstant()
        && (mask.anywhere.ones & own) == 0
        && operand.anywhere.min < 0) {
      return new Warning(
          and,
          "the mask keeps no bit of the "
              + narrow
              + " "
              + Spelling.operand(operand)
              + ", only copies of its sign",
          maskFix(operand, mask));
    }
    return null;
  }

  private static String maskFix(Expression operand, Expression mask) {
    if (operand.origin().isShift() || mask.origin().isShift()) {
      return "a shift binds tighter than &: mask in parentheses, and then shift";
    }
    return mask.isConstant() ? "correct the mask" : "join the two with |, or correct their masks";
  }

  /** Then the test is the mistake that shows. */
  private static boolean isTested(Expression expression) {
    return expression.user != null
        && (expression.user.isWidening()
            ? isTested(expression.user)
            : expression.user.isComparison());
  }

  private static @Nullable Warning shift(Expression shift) {
    Expression operand = shift.left();
    if (!shift.right().isConstant() || !varies(operand) || isTested(shift)) {
      return null;
    }
    long count = shift.right().anywhere.min;
    IntType narrow = operand.origin().type;
    if (shift.anywhere.is(0)) {
      return new Warning(
          shift,
          "the result is always 0: "
              + Spelling.operand(operand)
              + " has only "
              + Spelling.bits(operand.anywhere.ones, shift.type)
              + ", and the shift drops them all",
          shift.kind == Kind.LEFT_SHIFT && shift.type == IntType.INT
              ? "shift by less, or " + WidenedShiftRule.shiftAsLong(shift)
              : "correct the count, or shift before masking or casting");
    }
    // A count of 31 asks for the sign.
    if (shift.kind != Kind.LEFT_SHIFT
        && narrow.width() < Integer.SIZE
        && count >= narrow.width()
        && count < Integer.SIZE - 1) {
      return new Warning(
          shift,
          "the shift drops every bit of the "
              + narrow
              + " "
              + Spelling.operand(operand)
              + ", and leaves only copies of its sign",
          "correct the count, or shift before narrowing to " + Spelling.a(narrow));
    }
    return null;
  }

  private static @Nullable Warning cast(Expression cast) {
    Expression operand = cast.left();
    if (!isAbove(operand, cast.type) || operand.isConstant()) {
      return null;
    }
    return new Warning(
        cast,
        "the result is always 0: "
            + Spelling.operand(operand)
            + " has only "
            + Spelling.bits(operand.anywhere.ones, operand.type)
            + ", which "
            + Spelling.a(cast.type)
            + " does not have",
        "shift the bits down before the cast, or cast to a wider type");
  }

  private static @Nullable Warning compound(Expression cast) {
    Expression operation = cast.left();
    Expression operand = operation.right();
    IntType type = cast.type;
    long own = Widths.mask(type.width());
    boolean isCancelled =
        switch (operation.kind) {
          case OR, XOR, PLUS, MINUS -> isAbove(operand, type);
          case LEFT_SHIFT -> isAbove(operation, type);
          case AND -> operand.anywhere.is(own) && operation.left().here.min < 0;
          case UNSIGNED_RIGHT_SHIFT ->
              operation.left().here.min < 0
                  && operand.here.max > 0
                  && operand.here.min <= Integer.SIZE - type.width();
          default -> false;
        };
    if (!isCancelled) {
      return null;
    }
    String name = Spelling.operand(operation.left());
    String narrowing = "narrowing the result back to " + Spelling.a(type);
    if (operation.kind == Kind.UNSIGNED_RIGHT_SHIFT) {
      String unsigned = "(" + name + " & " + Spelling.unsignedMask(type, IntType.INT) + ")";
      return new Warning(
          cast,
          narrowing + " drops the zeros that >>>= shifts in, so it acts as >>=",
          name + " = (" + type + ") (" + unsigned + " >>> " + Spelling.operand(operand) + ")");
    }
    return new Warning(
        cast,
        narrowing
            + (operation.kind == Kind.LEFT_SHIFT ? " always leaves 0" : " undoes this assignment"),
        "keep the result in " + Spelling.a(operation.type) + " variable");
  }

  /** Whether a value has bits, and none of them within the type. */
  private static boolean isAbove(Expression value, IntType type) {
    return (value.anywhere.ones & Widths.mask(type.width())) == 0 && !value.here.is(0);
  }

  private static boolean varies(Expression operand) {
    return !operand.here.isConstant();
  }
}
