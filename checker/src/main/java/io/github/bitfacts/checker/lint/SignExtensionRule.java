package io.github.bitfacts.checker.lint;

import com.sun.source.tree.Tree.Kind;
import io.github.bitfacts.checker.domain.Widths;
import io.github.bitfacts.checker.report.Key;
import io.github.bitfacts.checker.term.IntType;
import java.util.List;

/** Copies of a sign bit that land on other data. */
final class SignExtensionRule implements Rule {
  @Override
  public Key key() {
    return Key.SIGN_EXTENSION;
  }

  @Override
  public void examine(Formula formula, Knowledge known, List<Warning> warnings) {
    if (formula.isJoin() && !formula.isConstant() && !known.sketch.isHashCode) {
      List<Field> left = Field.in(formula.left(), formula.kind);
      List<Field> right = Field.in(formula.right(), formula.kind);
      floods(formula, left, right, known, warnings);
      floods(formula, right, left, known, warnings);
    } else if (formula.isWidening() && formula.usedBits() >>> Integer.SIZE != 0) {
      idleMask(formula, known, warnings);
      floodingFlag(formula, warnings);
    }
  }

  private static void floods(
      Formula join, List<Field> fields, List<Field> others, Knowledge known, List<Warning> out) {
    for (Field moved : fields) {
      // An int that is moved into its own sign bit is extended afterwards.
      Field field = isExtended(moved, join, known) ? moved : moved.whole();
      if (!isExtended(field, join, known)) {
        continue;
      }
      Formula narrow = field.content.origin();
      int width = narrow.type.width();
      long flooded = flooded(join, field, width, others, known);
      if (flooded != 0 && !isNarrower(field, width, fields) && !isNarrower(field, width, others)) {
        String name = Spelling.operand(field.content);
        out.add(
            new Warning(
                field.content,
                name
                    + " is a signed "
                    + narrow.type
                    + ": when it is negative, its sign spreads over "
                    + (field.offset < 0
                        ? "the fields above it"
                        : Spelling.bits(flooded, join.type)),
                "mask it first: ("
                    + name
                    + " & "
                    + Spelling.unsignedMask(narrow.type, join.type)
                    + ")"));
      }
    }
  }

  private static boolean isExtended(Field field, Formula join, Knowledge known) {
    Formula narrow = field.content.origin();
    boolean isTopField =
        field.offset > 0
            && field.offset + narrow.type.width() >= field.placed.origin().type.width();
    return narrow.type.width() < join.type.width()
        && !isTopField
        && !narrow.isConstant()
        && known.of(field.content).min < 0;
  }

  /** Whether the next field starts early: the author then knows that this one has no sign. */
  private static boolean isNarrower(Field field, int width, List<Field> neighbours) {
    for (Field next : neighbours) {
      boolean startsWithin = next.offset > field.offset && next.offset < field.offset + width;
      if (field.offset >= 0 && startsWithin && !next.placed.equals(field.placed)) {
        return true;
      }
    }
    return false;
  }

  /** The bits of the other fields that lie above this one and leave room for it. */
  private static long flooded(
      Formula join, Field field, int width, List<Field> others, Knowledge known) {
    if (field.offset < 0) {
      return fillsWordInSteps(join, field) && hasWholeWord(others) ? -1 : 0;
    }
    int end = field.offset + width;

    long own = Widths.mask(width) << field.offset;
    long above = (-1L << end) & Widths.mask(join.type.width()) & join.usedBits();
    long flooded = 0;
    for (Field other : others) {
      Estimate bits = other.placed.estimate;
      // Adding 1 << 8 makes a byte unsigned, and a flag above an int marks a length or an index.
      boolean isField =
          other.placed.isConstant()
              ? join.kind == Kind.OR && width < Integer.SIZE
              : other.offset > 0 || join.kind == Kind.OR;
      if (isField && (bits.ones & own) == 0 && (bits.zeros & above) != 0) {
        flooded |= known.of(other.placed).ones & above;
      }
    }
    return flooded;
  }

  private static boolean hasWholeWord(List<Field> fields) {
    for (Field field : fields) {
      if (field.placed.estimate.min < 0) {
        return true;
      }
    }
    return false;
  }

  /** As {@code word |= bytes[i] << 8 * i} does. */
  private static boolean fillsWordInSteps(Formula join, Field field) {
    Formula count = field.placed.origin().right();
    boolean movesByBytes = (count.estimate.ones & (Byte.SIZE - 1)) == 0;
    boolean isInt = field.content.origin().type == IntType.INT;
    return (isInt
            ? (count.estimate.ones & (Integer.SIZE - 1)) == 0
            : join.kind == Kind.OR || movesByBytes)
        && (join.usedBits() & Widths.mask(join.type.width())) >>> Byte.SIZE != 0;
  }

  /** As in {@code word | 0x8000_0000}. */
  private static void floodingFlag(Formula cast, List<Warning> warnings) {
    Formula flag = cast.left();
    if (cast.user != null
        && cast.user.kind == Kind.OR
        && isUnsignedMask(flag)
        && !flag.estimate.is(-1)) {
      long bits = flag.estimate.min & Widths.mask(Integer.SIZE);
      warnings.add(
          new Warning(
              cast,
              Spelling.hex(bits, IntType.INT)
                  + " is a negative int, so it also sets bits 32..63 of the long",
              "make it a long: " + Spelling.hex(bits, IntType.LONG)));
    }
  }

  /** An int mask of all ones widens to a long of all ones. */
  private static void idleMask(Formula cast, Knowledge known, List<Warning> warnings) {
    Formula narrow = cast.left().origin();
    Formula mask = null;
    Formula masked = null;
    if (narrow.kind == Kind.AND && narrow.type == IntType.INT) {
      mask = narrow.left().isConstant() ? narrow.left() : narrow.right();
      masked = narrow;
    } else if (cast.user != null && cast.user.kind == Kind.AND) {
      // A long constant that was declared as 0xFFFFFFFF is all ones too.
      Formula other = cast.user.otherThan(cast);
      mask =
          other.type == IntType.LONG && !other.isWidening() && other.estimate.is(-1)
              ? other
              : cast.left();
      masked = cast.user;
    }
    if (mask == null || masked == null || !isUnsignedMask(mask)) {
      return;
    }
    if (!masked.isConstant() && known.of(masked).ones >>> Integer.SIZE != 0) {
      long bits = mask.estimate.min & Widths.mask(Integer.SIZE);
      warnings.add(
          new Warning(
              masked,
              "the mask "
                  + Spelling.hex(bits, IntType.INT)
                  + " is a negative int, so it does not clear bits 32..63 of the long",
              "make the mask a long: " + Spelling.hex(bits, IntType.LONG)));
    }
  }

  /** Unlike {@code ~7} and {@code -8}, which are meant to keep the high bits. */
  private static boolean isUnsignedMask(Formula mask) {
    long value = mask.estimate.min;
    Formula origin = mask.origin();
    return mask.isConstant()
        && mask.type.width() >= Integer.SIZE
        && (origin.type == IntType.INT || origin.isExtendedMask)
        && origin.kind != Kind.BITWISE_COMPLEMENT
        && (value == -1 || (origin.kind == Kind.INT_LITERAL && value <= 0xFF00_0000));
  }
}
