package io.github.bitfacts.checker.lint;

import com.sun.source.tree.Tree.Kind;
import java.util.ArrayList;
import java.util.List;

/** One of the values that {@code |} or {@code +} puts together, and where it is moved to. */
final class Field {
  private static final int MAX_JOINS = 16;

  /** The operand of the join. */
  final Expression placed;

  /** What it was before it was moved left. */
  final Expression content;

  /** How far that is; negative if it varies. */
  final int offset;

  private Field(Expression placed, Expression content, int offset) {
    this.placed = placed;
    this.content = content;
    this.offset = offset;
  }

  private static Field of(Expression placed) {
    Expression origin = placed.origin();
    if (origin.kind == Kind.LEFT_SHIFT) {
      Numbers count = origin.right().anywhere;
      return new Field(
          placed,
          origin.left(),
          count.isConstant() ? (int) count.min & (origin.type.width() - 1) : -1);
    }
    if (origin.kind == Kind.MULTIPLY) {
      for (Expression factor : origin.inputs()) {
        if (isByteStep(factor)) {
          return new Field(
              placed, origin.otherThan(factor), Long.numberOfTrailingZeros(factor.anywhere.min));
        }
      }
    }
    return new Field(placed, placed, 0);
  }

  /** The moved value, taken as one that starts at bit 0. */
  Field whole() {
    return new Field(placed, placed, 0);
  }

  /** Whether a factor moves a value by whole bytes, as 256 does. */
  private static boolean isByteStep(Expression factor) {
    long value = factor.anywhere.min;
    return factor.isConstant()
        && value > 1
        && Long.bitCount(value) == 1
        && Long.numberOfTrailingZeros(value) % Byte.SIZE == 0;
  }

  /** The fields in one operand of a join; of a long chain, the nearest. */
  static List<Field> in(Expression operand, Kind join) {
    List<Field> fields = new ArrayList<>(2);
    collect(operand, join, fields, MAX_JOINS);
    return fields;
  }

  private static int collect(Expression operand, Kind join, List<Field> fields, int joinsLeft) {
    Expression origin = operand.origin();
    if (origin.kind == join
        && origin.type == operand.type
        && joinsLeft > 0
        && !origin.isConstant()) {
      return collect(
          origin.left(), join, fields, collect(origin.right(), join, fields, joinsLeft - 1));
    }
    fields.add(of(operand));
    return joinsLeft;
  }
}
