package io.github.bitfacts.checker.lint;

import com.sun.source.tree.Tree.Kind;
import io.github.bitfacts.checker.report.Key;
import io.github.bitfacts.checker.term.IntType;
import java.util.List;

/** A shift count outside the width, of which Java uses only the low bits. */
final class ShiftCountRule implements Rule {
  /** A limit above this is about something else, such as the size of a bit set. */
  private static final int MAX_LIMIT = 512;

  @Override
  public Key key() {
    return Key.SHIFT;
  }

  @Override
  public void examine(Formula shift, Knowledge known, List<Warning> warnings) {
    if (!shift.isShift()) {
      return;
    }
    Formula count = shift.right();
    Estimate values = known.of(count);
    int width = shift.type.width();
    boolean isAlwaysOut =
        values.min >= width
            || (values.max < 0 && count.estimate.max < 0)
            || (known.isGuess() && known.sketch.isComparedWithWidth(count) && values.max >= width);
    boolean reachesWidth =
        (count.hasStatedLimit || isMaskedForLong(count))
            && values.max >= width
            && values.max <= count.estimate.max
            && values.max <= MAX_LIMIT;
    if ((isAlwaysOut || reachesWidth || (addsByte(count) && values.max > 0xFF))
        && !isDeliberate(shift, values, known)) {
      warnings.add(warning(shift, values));
    }
  }

  private static boolean isMaskedForLong(Formula count) {
    return count.origin().kind == Kind.AND && count.estimate.ones == Long.SIZE - 1;
  }

  /** As in {@code hi << 8 + (lo & 0xFF)}, where the low byte has ended up in the count. */
  private static boolean addsByte(Formula count) {
    return count.kind == Kind.PLUS
        && count.left().isConstant()
        && count.right().origin().kind == Kind.AND
        && count.right().estimate.min == 0;
  }

  private static boolean isDeliberate(Formula shift, Estimate values, Knowledge known) {
    Formula count = shift.right();
    if (isRotation(shift) && values.max <= shift.type.width() && !values.is(shift.type.width())) {
      return true;
    }
    if (isLowMask(shift, known)) {
      return true;
    }
    if (count.isConstant()) {
      // 1L << 'a' is a set of letters, x >>> -8 the top eight bits, and x >> -1 the sign.
      boolean countsFromTop =
          shift.kind == Kind.UNSIGNED_RIGHT_SHIFT
              || (shift.kind == Kind.RIGHT_SHIFT && values.is(-1))
              || shift.left().estimate.is(-1)
              || isNegation(count);
      return count.type == IntType.CHAR || (values.max < 0 && countsFromTop);
    }
    int width = shift.type.width();
    boolean isLaterWord = values.min >= width && count.estimate.min < width;
    boolean spansWords = width == Long.SIZE && values.min < width && values.max >= 2 * width - 1;
    boolean isBitSet = shift.left().estimate.is(1) && (isLaterWord || spansWords);
    return values.max < 0 ? isNegation(count) : isBitSet || known.sketch.isWordIndex(count);
  }

  /** For an int, {@code -1 >>> 64 - n} is {@code -1 >>> -n}: the low n bits, if it has so many. */
  private static boolean isLowMask(Formula shift, Knowledge known) {
    Formula count = shift.right().origin();
    return shift.kind == Kind.UNSIGNED_RIGHT_SHIFT
        && shift.left().estimate.is(-1)
        && count.kind == Kind.MINUS
        && count.left().estimate.is(Long.SIZE)
        && known.of(count).min > Integer.SIZE
        && known.of(count).max < Long.SIZE;
  }

  private static boolean isNegation(Formula count) {
    Kind kind = count.origin().kind;
    return kind == Kind.UNARY_MINUS || kind == Kind.BITWISE_COMPLEMENT;
  }

  /** In {@code x << n | x >>> 32 - n} a count of 32 does no harm: both halves are then x. */
  private static boolean isRotation(Formula shift) {
    if (shift.user == null || !(shift.user.isJoin() || shift.user.kind == Kind.XOR)) {
      return false;
    }
    Formula other = shift.user.otherThan(shift).origin();
    return other.isShift()
        && (other.kind == Kind.LEFT_SHIFT) != (shift.kind == Kind.LEFT_SHIFT)
        && (shift.user.kind == Kind.OR || shift.right().isConstant())
        && other.left().isSameAs(shift.left());
  }

  private static Warning warning(Formula shift, Estimate values) {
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

  private static String fix(Formula shift, long worst) {
    Formula count = shift.right();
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
