package io.github.bitfacts.checker.lint;

import com.sun.source.tree.Tree.Kind;
import io.github.bitfacts.checker.domain.Widths;
import io.github.bitfacts.checker.report.Key;
import io.github.bitfacts.checker.term.IntType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An operation that always throws away all that an operand brings. */
final class LostBitsRule implements Rule {
  @Override
  public Key key() {
    return Key.LOST_BITS;
  }

  @Override
  public void examine(Formula formula, Knowledge known, List<Warning> warnings) {
    Warning warning = null;
    if (formula.kind == Kind.AND) {
      warning = mask(formula, known);
    } else if (formula.isShift()) {
      warning = shift(formula, known);
    } else if (formula.kind == Kind.TYPE_CAST
        && formula.type.width() < formula.left().type.width()) {
      warning = formula.isHidden ? compound(formula, known) : cast(formula, known);
    }
    if (warning != null) {
      warnings.add(warning);
    }
  }

  private static @Nullable Warning mask(Formula and, Knowledge known) {
    Formula mask = and.left().isConstant() ? and.left() : and.right();
    Formula operand = and.otherThan(mask);
    if (mask.isSwitchedOff() || !varies(operand, known)) {
      return null;
    }

    if (and.estimate.is(0) && known.of(and).is(0) && !isTested(and)) {
      return new Warning(
          and,
          "the result is always 0: "
              + (mask.estimate.is(0)
                  ? "so is the mask"
                  : "the mask has no bit in common with "
                      + Spelling.operand(operand)
                      + ", which has only "
                      + Spelling.bits(operand.estimate.ones, and.type)),
          maskFix(operand, mask));
    }
    IntType narrow = operand.origin().type;
    long own = Widths.mask(narrow.width());
    if (narrow.width() < Integer.SIZE
        && mask.isConstant()
        && (mask.estimate.ones & own) == 0
        && operand.estimate.min < 0) {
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

  private static String maskFix(Formula operand, Formula mask) {
    if (operand.origin().isShift() || mask.origin().isShift()) {
      return "a shift binds tighter than &: mask in parentheses, and then shift";
    }
    return mask.isConstant() ? "correct the mask" : "join the two with |, or correct their masks";
  }

  /** Then the test is the mistake that shows. */
  private static boolean isTested(Formula formula) {
    return formula.user != null
        && (formula.user.isWidening() ? isTested(formula.user) : formula.user.isComparison());
  }

  private static @Nullable Warning shift(Formula shift, Knowledge known) {
    Formula operand = shift.left();
    if (!shift.right().isConstant() || !varies(operand, known) || isTested(shift)) {
      return null;
    }
    long count = shift.right().estimate.min;
    IntType narrow = operand.origin().type;
    if (shift.estimate.is(0) && known.of(shift).is(0)) {
      return new Warning(
          shift,
          "the result is always 0: "
              + Spelling.operand(operand)
              + " has only "
              + Spelling.bits(operand.estimate.ones, shift.type)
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

  private static @Nullable Warning cast(Formula cast, Knowledge known) {
    Formula operand = cast.left();
    if (!isAbove(operand, cast.type, known) || operand.isConstant()) {
      return null;
    }
    return new Warning(
        cast,
        "the result is always 0: "
            + Spelling.operand(operand)
            + " has only "
            + Spelling.bits(operand.estimate.ones, operand.type)
            + ", which "
            + Spelling.a(cast.type)
            + " does not have",
        "shift the bits down before the cast, or cast to a wider type");
  }

  private static @Nullable Warning compound(Formula cast, Knowledge known) {
    Formula operation = cast.left();
    Formula operand = operation.right();
    IntType type = cast.type;
    long own = Widths.mask(type.width());
    boolean isCancelled =
        switch (operation.kind) {
          case OR, XOR, PLUS, MINUS -> isAbove(operand, type, known);
          case LEFT_SHIFT -> isAbove(operation, type, known);
          case AND -> operand.estimate.is(own) && known.of(operation.left()).min < 0;
          case UNSIGNED_RIGHT_SHIFT ->
              known.of(operation.left()).min < 0
                  && known.of(operand).max > 0
                  && known.of(operand).min <= Integer.SIZE - type.width();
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
  private static boolean isAbove(Formula value, IntType type, Knowledge known) {
    return (value.estimate.ones & Widths.mask(type.width())) == 0 && !known.of(value).is(0);
  }

  private static boolean varies(Formula operand, Knowledge known) {
    return !operand.estimate.isConstant() && !known.of(operand).isConstant();
  }
}
