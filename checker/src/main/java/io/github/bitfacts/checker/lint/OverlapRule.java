package io.github.bitfacts.checker.lint;

import com.google.auto.service.AutoService;
import com.sun.source.tree.Tree.Kind;
import io.github.bitfacts.checker.domain.Widths;
import io.github.bitfacts.checker.report.Key;
import io.github.bitfacts.checker.source.Body;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Two fields that are packed onto the same bits. */
@AutoService(Rule.class)
public final class OverlapRule implements Rule {
  @Override
  public Key key() {
    return Key.warning("overlap");
  }

  @Override
  public Body.Trait needs() {
    return Body.Trait.BITS_OR_WIDTHS;
  }

  @Override
  public boolean suspects(Glance join, Glances body) {
    Glance.Side left = join.left();
    Glance.Side right = join.right();
    boolean hasWidth = !left.isOpenEnded() || !right.isOpenEnded() || left.bits() == right.bits();
    boolean isChecked = join.operator() == Kind.OR && left.isPlain() != right.isPlain();
    return join.isJoin()
        && !left.isConstant()
        && !right.isConstant()
        && left.limit() > 0
        && right.limit() > 0
        && (left.bits() & right.bits()) != 0
        && (isChecked || (hasWidth && !left.isPlain() && !right.isPlain()));
  }

  @Override
  public void examine(Expression join, Expressions body, List<Warning> warnings) {
    if (!join.isJoin()
        || body.isHashCode
        || (join.left().anywhere.ones & join.right().anywhere.ones) == 0) {
      return;
    }
    List<Field> left = Field.in(join.left(), join.kind);
    List<Field> right = Field.in(join.right(), join.kind);
    boolean packs = hasShiftedField(left) || hasShiftedField(right);
    for (Field one : left) {
      for (Field other : right) {
        long shared = arePacked(join, one, other, packs) ? bitsOf(one) & bitsOf(other) : 0;
        if (shared != 0 && (shared & join.usedBits()) != 0 && !shareSource(one, other)) {
          warnings.add(warning(join, one, other, shared));
          return;
        }
      }
    }
  }

  private static boolean hasShiftedField(List<Field> fields) {
    for (Field field : fields) {
      if (field.offset > 0 && !field.placed.isConstant()) {
        return true;
      }
    }
    return false;
  }

  private static long bitsOf(Field field) {
    long bits = field.placed.here.free();
    return field.offset < 0 ? 0 : bits & Widths.mask(field.placed.origin().type.width());
  }

  private static boolean arePacked(Expression join, Field one, Field other, boolean packs) {
    if (isHoleFor(one, other) || isHoleFor(other, one)) {
      return join.kind == Kind.OR;
    }
    // Without a shift, | unites two sets of flags; and + with a small one weighs two numbers.
    long first = one.placed.anywhere.free();
    long second = other.placed.anywhere.free();
    boolean isStaggered = Long.lowestOneBit(first) != Long.lowestOneBit(second);
    boolean isPlaced =
        join.kind == Kind.OR
            ? isStaggered || packs
            : isStaggered
                && isShifted(one, other)
                && (first & ~second) != 0
                && (second & ~first) != 0;
    return isPlaced && isBounded(one) && isBounded(other);
  }

  private static boolean isShifted(Field one, Field other) {
    return one.offset >= 4 || other.offset >= 4;
  }

  /** As in {@code word & ~0xF0 | value << 4}, where the value may be wider than its hole. */
  private static boolean isHoleFor(Field word, Field field) {
    long hole = ~word.placed.anywhere.ones;
    long bits = field.placed.anywhere.ones;
    return word.placed.origin().kind == Kind.AND
        && hole > 0
        && isRun(hole)
        && Long.lowestOneBit(hole) == Long.lowestOneBit(bits)
        && isBounded(field);
  }

  /** Whether the author has given the field a width, by a mask or a fact. */
  private static boolean isBounded(Field field) {
    Expression content = field.content.origin();
    boolean isFlag = content.kind == Kind.CONDITIONAL_EXPRESSION && content.anywhere.max == 1;
    boolean hasWidth =
        content.kind == Kind.AND
            || (content.kind == Kind.UNSIGNED_RIGHT_SHIFT && content.right().isConstant())
            || content.hasStatedLimit
            || (isFlag && field.offset > 0);
    return hasWidth && content.anywhere.min >= 0 && isRun(content.anywhere.free());
  }

  /** Adding the lowest bit carries through a run of ones and clears it. */
  private static boolean isRun(long bits) {
    return ((bits + Long.lowestOneBit(bits)) & bits) == 0;
  }

  /** Copies of one value overlap on purpose, to smear or replicate its bits. */
  private static boolean shareSource(Field one, Field other) {
    Set<String> sources = sourcesOf(one);
    return !Collections.disjoint(sources, sourcesOf(other));
  }

  private static Set<String> sourcesOf(Field field) {
    Set<String> sources = new HashSet<>();
    for (Expression source : field.content.ancestry()) {
      if (source.inputs().isEmpty() && !source.isConstant()) {
        sources.add(source.text());
      }
    }
    return sources;
  }

  private static Warning warning(Expression join, Field one, Field other, long shared) {
    long first = bitsOf(one);
    long second = bitsOf(other);
    boolean isLower = Long.numberOfTrailingZeros(first) < Long.numberOfTrailingZeros(second);
    Field lower = isLower ? one : other;
    Field upper = isLower ? other : one;
    int end = Long.SIZE - Long.numberOfLeadingZeros(isLower ? first : second);
    String fix =
        isHoleFor(one, other) || isHoleFor(other, one)
            ? "clear all of the field's bits first, or narrow the field"
            : "start "
                + Spelling.operand(upper.content)
                + " at bit "
                + end
                + ", or narrow "
                + Spelling.operand(lower.content);
    return new Warning(
        join,
        describe(one, first, join)
            + " and "
            + describe(other, second, join)
            + " share "
            + Spelling.bits(shared, join.type),
        fix);
  }

  private static String describe(Field field, long bits, Expression join) {
    return Spelling.operand(field.content) + " at " + Spelling.bits(bits, join.type);
  }
}
