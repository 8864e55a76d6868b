package io.github.bitfacts.checker.lint;

import com.google.auto.service.AutoService;
import com.sun.source.tree.Tree.Kind;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.report.Key;
import io.github.bitfacts.checker.source.Body;
import io.github.bitfacts.checker.term.IntType;
import java.util.List;
import javax.lang.model.element.Element;

/** A shift count outside the width, of which Java uses only the low bits. */
@AutoService(Rule.class)
public final class ShiftCountRule implements Rule {
  @Override
  public Key key() {
    return Key.warning("shift");
  }

  @Override
  public Stage stage() {
    return Stage.OPERATOR;
  }

  @Override
  public Body.Trait needs() {
    return Body.Trait.BITS_OR_WIDTHS;
  }

  @Override
  public boolean suspects(Glance shift, Glances body) {
    Glance.Side count = shift.right();
    int width = shift.type().width();
    boolean hasKnownBits = count.isConstant() || (!count.isOpenEnded() && !count.isPlain());
    return shift.isShift()
        && (hasKnownBits ? (count.bits() & -width) != 0 : count.limit() >= width);
  }

  @Override
  public void examine(Expression shift, Expressions body, List<Warning> warnings) {
    if (!shift.isShift()) {
      return;
    }
    Expression count = shift.right();
    Numbers values = count.here;
    int width = shift.type.width();
    boolean isAlwaysOut = values.min >= width || (values.max < 0 && count.anywhere.max < 0);
    boolean reachesWidth =
        (count.hasStatedLimit || isMaskedForLong(count))
            && values.max >= width
            && values.max <= Glance.MAX_LIMIT;
    if ((isAlwaysOut || reachesWidth || (addsByte(count) && values.max > 0xFF))
        && !isDeliberate(shift, values, body)) {
      warnings.add(warning(shift, values));
    }
  }

  private static boolean isMaskedForLong(Expression count) {
    return count.origin().kind == Kind.AND && count.anywhere.ones == Long.SIZE - 1;
  }

  /** As in {@code hi << 8 + (lo & 0xFF)}, where the low byte has ended up in the count. */
  private static boolean addsByte(Expression count) {
    return count.kind == Kind.PLUS
        && count.left().isConstant()
        && count.right().origin().kind == Kind.AND
        && count.right().anywhere.min == 0;
  }

  private static boolean isDeliberate(Expression shift, Numbers values, Expressions body) {
    Expression count = shift.right();
    if (isRotation(shift) && values.max <= shift.type.width() && !values.is(shift.type.width())) {
      return true;
    }
    if (isLowMask(shift)) {
      return true;
    }
    if (count.isConstant()) {
      // 1L << 'a' is a set of letters, x >>> -8 the top eight bits, and x >> -1 the sign.
      boolean countsFromTop =
          shift.kind == Kind.UNSIGNED_RIGHT_SHIFT
              || (shift.kind == Kind.RIGHT_SHIFT && values.is(-1))
              || shift.left().anywhere.is(-1)
              || isNegation(count);
      return count.type == IntType.CHAR || (values.max < 0 && countsFromTop);
    }
    int width = shift.type.width();
    boolean isLaterWord = values.min >= width && count.anywhere.min < width;
    boolean spansWords = width == Long.SIZE && values.min < width && values.max >= 2 * width - 1;
    boolean isBitSet = shift.left().anywhere.is(1) && (isLaterWord || spansWords);
    return values.max < 0 ? isNegation(count) : isBitSet || isWordIndex(count, body);
  }

  /** Whether the count is a variable that also picks a word of a bit set, as in {@code i >> 6}. */
  private static boolean isWordIndex(Expression count, Expressions body) {
    Element variable = Syntax.elementOf(count.tree);
    return variable != null
        && body.operations().stream()
            .anyMatch(
                other -> picksWord(other) && variable.equals(Syntax.elementOf(other.left().tree)));
  }

  private static boolean picksWord(Expression operation) {
    if (operation.kind == Kind.DIVIDE) {
      return operation.right().anywhere.is(Integer.SIZE)
          || operation.right().anywhere.is(Long.SIZE);
    }
    return operation.isShift()
        && operation.kind != Kind.LEFT_SHIFT
        && (operation.right().anywhere.is(5) || operation.right().anywhere.is(6));
  }

  /** For an int, {@code -1 >>> 64 - n} is {@code -1 >>> -n}: the low n bits, if it has so many. */
  private static boolean isLowMask(Expression shift) {
    Expression count = shift.right().origin();
    return shift.kind == Kind.UNSIGNED_RIGHT_SHIFT
        && shift.left().anywhere.is(-1)
        && count.kind == Kind.MINUS
        && count.left().anywhere.is(Long.SIZE)
        && count.here.min > Integer.SIZE
        && count.here.max < Long.SIZE;
  }

  private static boolean isNegation(Expression count) {
    Kind kind = count.origin().kind;
    return kind == Kind.UNARY_MINUS || kind == Kind.BITWISE_COMPLEMENT;
  }

  /** In {@code x << n | x >>> 32 - n} a count of 32 does no harm: both halves are then x. */
  private static boolean isRotation(Expression shift) {
    if (shift.user == null || !(shift.user.isJoin() || shift.user.kind == Kind.XOR)) {
      return false;
    }
    Expression other = shift.user.otherThan(shift).origin();
    return other.isShift()
        && (other.kind == Kind.LEFT_SHIFT) != (shift.kind == Kind.LEFT_SHIFT)
        && (shift.user.kind == Kind.OR || shift.right().isConstant())
        && other.left().isSameAs(shift.left());
  }

  private static Warning warning(Expression shift, Numbers values) {
    int width = shift.type.width();
    long worst = values.max < 0 ? values.min : values.max;
    String mistake =
        "the count "
            + (values.min >= width || values.max < 0 ? "is " + values : "can reach " + worst)
            + ", but "
            + Spelling.a(shift.type)
            + " has "
            + width
            + " bits, so "
            + worst
            + " shifts by "
            + (worst & (width - 1));
    return new Warning(shift, mistake, fix(shift, worst));
  }

  private static String fix(Expression shift, long worst) {
    Expression count = shift.right();
    if (worst < 0) {
      return "shift the other way, by a count that is not negative";
    }
    if (count.kind == Kind.PLUS && (count.isConstant() || (addsByte(count) && worst > 0xFF))) {
      return "+ binds tighter than a shift: put the shift in parentheses";
    }
    boolean wantsLong =
        worst > Integer.SIZE || (count.isConstant() && shift.kind == Kind.LEFT_SHIFT);
    if (shift.type == IntType.INT && worst < Long.SIZE && wantsLong) {
      return WidenedShiftRule.shiftAsLong(shift);
    }
    return worst == shift.type.width() && !count.isConstant()
        ? "treat a count of " + worst + " on its own, or keep the count below it"
        : "keep the count within 0.." + (shift.type.width() - 1);
  }
}
