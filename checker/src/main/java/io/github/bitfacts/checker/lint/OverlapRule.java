package io.github.bitfacts.checker.lint;

import com.sun.source.tree.Tree.Kind;
import io.github.bitfacts.checker.domain.Widths;
import io.github.bitfacts.checker.report.Key;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Two fields that are packed onto the same bits. */
final class OverlapRule implements Rule {
  @Override
  public Key key() {
    return Key.OVERLAP;
  }

  @Override
  public void examine(Formula join, Knowledge known, List<Warning> warnings) {
    if (!join.isJoin()
        || known.sketch.isHashCode
        || (join.left().estimate.ones & join.right().estimate.ones) == 0) {
      return;
    }
    List<Field> left = Field.in(join.left(), join.kind);
    List<Field> right = Field.in(join.right(), join.kind);
    boolean packs = hasShiftedField(left) || hasShiftedField(right);
    for (Field one : left) {
      for (Field other : right) {
        long shared =
            arePacked(join, one, other, packs) ? bitsOf(one, known) & bitsOf(other, known) : 0;
        if (shared != 0 && (shared & join.usedBits()) != 0 && !shareSource(one, other)) {
          warnings.add(warning(join, one, other, shared, known));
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

  private static long bitsOf(Field field, Knowledge known) {
    long bits = field.placed.estimate.free() & known.of(field.placed).free();
    return field.offset < 0 ? 0 : bits & Widths.mask(field.placed.origin().type.width());
  }

  private static boolean arePacked(Formula join, Field one, Field other, boolean packs) {
    if (isHoleFor(one, other) || isHoleFor(other, one)) {
      return join.kind == Kind.OR;
    }
    // Without a shift, | unites two sets of flags; and + with a small one weighs two numbers.
    long first = one.placed.estimate.free();
    long second = other.placed.estimate.free();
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
    long hole = ~word.placed.estimate.ones;
    long bits = field.placed.estimate.ones;
    return word.placed.origin().kind == Kind.AND
        && hole > 0
        && isRun(hole)
        && Long.lowestOneBit(hole) == Long.lowestOneBit(bits)
        && isBounded(field);
  }

  /** Whether the author has given the field a width, by a mask or a fact. */
  private static boolean isBounded(Field field) {
    Formula content = field.content.origin();
    boolean isFlag = content.kind == Kind.CONDITIONAL_EXPRESSION && content.estimate.max == 1;
    boolean hasWidth =
        content.kind == Kind.AND
            || (content.kind == Kind.UNSIGNED_RIGHT_SHIFT && content.right().isConstant())
            || content.hasStatedLimit
            || (isFlag && field.offset > 0);
    return hasWidth && content.estimate.min >= 0 && isRun(content.estimate.free());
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
    for (Formula source : field.content.ancestry()) {
      if (source.inputs().isEmpty() && !source.isConstant()) {
        sources.add(source.text());
      }
    }
    return sources;
  }

  private static Warning warning(
      Formula join, Field one, Field other, long shared, Knowledge known) {
    long first = bitsOf(one, known);
    long second = bitsOf(other, known);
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

  private static String describe(Field field, long bits, Formula join) {
    return Spelling.operand(field.content) + " at " + Spelling.bits(bits, join.type);
  }
}
