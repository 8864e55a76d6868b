package io.github.bitfacts.checker.lint;

import com.google.auto.service.AutoService;
import com.sun.source.tree.Tree.Kind;
import io.github.bitfacts.checker.domain.Widths;
import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.report.Key;
import io.github.bitfacts.checker.source.Body;
import io.github.bitfacts.checker.term.IntType;
import java.util.List;

/** Copies of a sign bit that land on other data. */
@AutoService(Rule.class)
public final class SignExtensionRule implements Rule {
  @Override
  public Key key() {
    return Key.warning("sign-extension");
  }

  @Override
  public Stage stage() {
    return Stage.SIGN;
  }

  @Override
  public Body.Trait needs() {
    return Body.Trait.BITS_OR_WIDTHS;
  }

  @Override
  public boolean suspects(Glance operation, Glances body) {
    Glance.Side mask = operation.constant();
    boolean isNegativeMask =
        mask != null
            && mask.bits() < 0
            && (operation.operator() == Kind.AND || operation.operator() == Kind.OR);
    return (isNegativeMask && body.meetsLong)
        || mayFlood(operation, operation.left(), operation.right())
        || mayFlood(operation, operation.right(), operation.left());
  }

  private static boolean mayFlood(Glance join, Glance.Side field, Glance.Side other) {
    int width = field.type().width();
    return join.isJoin()
        && !field.isConstant()
        && field.type() != IntType.CHAR
        && width < join.type().width()
        && JavaTypes.integer(Syntax.typeOf(join.tree())) != field.type()
        && field.bits() >>> (width - 1) != 0
        && (Long.bitCount(field.bits()) != width || liesAbove(other.bits(), field.bits()));
  }

  /** Whether some bits are above a field, and do not start within it. */
  private static boolean liesAbove(long bits, long field) {
    return Long.numberOfLeadingZeros(bits) < Long.numberOfLeadingZeros(field)
        && (Long.lowestOneBit(bits) & field & (field - 1)) == 0;
  }

  @Override
  public void examine(Expression expression, Expressions body, List<Warning> warnings) {
    if (expression.isJoin() && !expression.isConstant() && !body.isHashCode) {
      List<Field> left = Field.in(expression.left(), expression.kind);
      List<Field> right = Field.in(expression.right(), expression.kind);
      floods(expression, left, right, warnings);
      floods(expression, right, left, warnings);
    } else if (expression.isWidening() && expression.usedBits() >>> Integer.SIZE != 0) {
      idleMask(expression, body, warnings);
      floodingFlag(expression, body, warnings);
    }
  }

  private static void floods(
      Expression join, List<Field> fields, List<Field> others, List<Warning> out) {
    for (Field moved : fields) {
      // An int that is moved into its own sign bit is extended afterwards.
      Field field = isExtended(moved, join) ? moved : moved.whole();
      if (!isExtended(field, join)) {
        continue;
      }
      Expression narrow = field.content.origin();
      int width = narrow.type.width();
      long flooded = flooded(join, field, width, others);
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

  private static boolean isExtended(Field field, Expression join) {
    Expression narrow = field.content.origin();
    boolean isTopField =
        field.offset > 0
            && field.offset + narrow.type.width() >= field.placed.origin().type.width();
    return narrow.type.width() < join.type.width()
        && !isTopField
        && !narrow.isConstant()
        && field.content.here.min < 0;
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
  private static long flooded(Expression join, Field field, int width, List<Field> others) {
    if (field.offset < 0) {
      return fillsWordInSteps(join, field) && hasWholeWord(others) ? -1 : 0;
    }
    int end = field.offset + width;

    long own = Widths.mask(width) << field.offset;
    long above = (-1L << end) & Widths.mask(join.type.width()) & join.usedBits();
    long flooded = 0;
    for (Field other : others) {
      Numbers bits = other.placed.anywhere;
      // Adding 1 << 8 makes a byte unsigned, and a flag above an int marks a length or an index.
      boolean isField =
          other.placed.isConstant()
              ? join.kind == Kind.OR && width < Integer.SIZE
              : other.offset > 0 || join.kind == Kind.OR;
      if (isField && (bits.ones & own) == 0 && (bits.zeros & above) != 0) {
        flooded |= other.placed.here.ones & above;
      }
    }
    return flooded;
  }

  private static boolean hasWholeWord(List<Field> fields) {
    for (Field field : fields) {
      if (field.placed.anywhere.min < 0) {
        return true;
      }
    }
    return false;
  }

  /** As {@code word |= bytes[i] << 8 * i} does. */
  private static boolean fillsWordInSteps(Expression join, Field field) {
    Expression count = field.placed.origin().right();
    boolean movesByBytes = (count.anywhere.ones & (Byte.SIZE - 1)) == 0;
    boolean isInt = field.content.origin().type == IntType.INT;
    return (isInt
            ? (count.anywhere.ones & (Integer.SIZE - 1)) == 0
            : join.kind == Kind.OR || movesByBytes)
        && (join.usedBits() & Widths.mask(join.type.width())) >>> Byte.SIZE != 0;
  }

  /** As in {@code word | 0x8000_0000}. */
  private static void floodingFlag(Expression cast, Expressions body, List<Warning> warnings) {
    Expression flag = cast.left();
    if (cast.user != null
        && cast.user.kind == Kind.OR
        && isUnsignedMask(flag, body)
        && !flag.anywhere.is(-1)) {
      long bits = flag.anywhere.min & Widths.mask(Integer.SIZE);
      warnings.add(
          new Warning(
              cast,
              Spelling.hex(bits, IntType.INT)
                  + " is a negative int, so it also sets bits 32..63 of the long",
              "make it a long: " + Spelling.hex(bits, IntType.LONG)));
    }
  }

  /** An int mask of all ones widens to a long of all ones. */
  private static void idleMask(Expression cast, Expressions body, List<Warning> warnings) {
    Expression narrow = cast.left().origin();
    Expression mask = null;
    Expression masked = null;
    if (narrow.kind == Kind.AND && narrow.type == IntType.INT) {
      mask = narrow.left().isConstant() ? narrow.left() : narrow.right();
      masked = narrow;
    } else if (cast.user != null && cast.user.kind == Kind.AND) {
      // A long constant that was declared as 0xFFFFFFFF is all ones too.
      Expression other = cast.user.otherThan(cast);
      mask =
          other.type == IntType.LONG && !other.isWidening() && other.anywhere.is(-1)
              ? other
              : cast.left();
      masked = cast.user;
    }
    if (mask == null || masked == null || !isUnsignedMask(mask, body)) {
      return;
    }
    if (!masked.isConstant() && masked.here.ones >>> Integer.SIZE != 0) {
      long bits = mask.anywhere.min & Widths.mask(Integer.SIZE);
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
  private static boolean isUnsignedMask(Expression mask, Expressions body) {
    long value = mask.anywhere.min;
    Expression origin = mask.origin();
    return mask.isConstant()
        && mask.type.width() >= Integer.SIZE
        && (origin.type == IntType.INT || (value == -1 && body.isDeclaredAsInt(origin)))
        && origin.kind != Kind.BITWISE_COMPLEMENT
        && (value == -1 || (origin.kind == Kind.INT_LITERAL && value <= 0xFF00_0000));
  }
}
