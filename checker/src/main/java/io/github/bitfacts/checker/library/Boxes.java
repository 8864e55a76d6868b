package io.github.bitfacts.checker.library;

import io.github.bitfacts.checker.domain.BinaryOp;
import io.github.bitfacts.checker.domain.UnaryOp;

/** The conversions, comparisons and bit methods of Byte, Short, Character, Integer and Long. */
final class Boxes {
  static final String ROWS =
      """
      java.lang.Byte java.lang.Short java.lang.Integer java.lang.Long
        byteValue shortValue intValue longValue hashCode()
        valueOf hashCode(byte|short|int|long)
        compare compareUnsigned(byte,byte|short,short|int,int|long,long)
        compareTo(java.lang.Byte|java.lang.Short|java.lang.Integer|java.lang.Long)
      java.lang.Byte java.lang.Short
        toUnsignedInt toUnsignedLong(byte|short)
      java.lang.Short java.lang.Character java.lang.Integer java.lang.Long
        reverseBytes(short|char|int|long)
      java.lang.Character
        valueOf(char)
      java.lang.Integer
        toUnsignedLong(int)
      java.lang.Integer java.lang.Long
        signum bitCount numberOfLeadingZeros numberOfTrailingZeros(int|long)
        highestOneBit lowestOneBit reverse(int|long)
        rotateLeft rotateRight(int,int|long,int)
        compress expand(int,int|long,long)
      """;

  private Boxes() {}

  static Symbolic result(String name, Call call) {
    Symbolic x = call.arity() == 0 ? call.receiver() : call.argument(0);
    return switch (name) {
      case "valueOf" -> x;
      case "byteValue" -> x.resize(Byte.SIZE);
      case "shortValue" -> x.resize(Short.SIZE);
      case "intValue" -> x.resize(Integer.SIZE);
      case "longValue" -> x.resize(Long.SIZE);
      case "toUnsignedInt" -> x.zeroExtend(Integer.SIZE);
      case "toUnsignedLong" -> x.zeroExtend(Long.SIZE);
      case "hashCode" -> hash(x);
      case "compare" -> compare(call, x, call.argument(1), false);
      case "compareUnsigned" -> compare(call, x, call.argument(1), true);
      case "compareTo" -> compare(call, call.receiver(), x, false);
      case "signum" -> compare(call, x, x.constant(0), false);
      case "bitCount" -> count(UnaryOp.BIT_COUNT, x);
      case "numberOfLeadingZeros" -> count(UnaryOp.LEADING_ZEROS, x);
      case "numberOfTrailingZeros" -> count(UnaryOp.TRAILING_ZEROS, x);
      case "highestOneBit" -> x.apply(UnaryOp.HIGHEST_ONE_BIT);
      case "lowestOneBit" -> x.apply(UnaryOp.LOWEST_ONE_BIT);
      case "reverse" -> x.apply(UnaryOp.REVERSE);
      case "reverseBytes" -> x.apply(UnaryOp.REVERSE_BYTES);
      case "rotateLeft" -> rotateLeft(x, call.argument(1));
      case "rotateRight" -> rotateLeft(x, call.argument(1).apply(UnaryOp.NEGATE));
      case "compress" -> call.any(x.width()).and(packedAtTheBottom(call.argument(1)));
      case "expand" -> call.any(x.width()).and(call.argument(1));
      default -> throw Call.noModel(name);
    };
  }

  private static Symbolic hash(Symbolic x) {
    if (x.width() < Long.SIZE) {
      return x.resize(Integer.SIZE);
    }
    Symbolic high = x.apply(BinaryOp.SHIFT_RIGHT_UNSIGNED, Integer.SIZE);
    return x.apply(BinaryOp.XOR, high).resize(Integer.SIZE);
  }

  static Symbolic compare(Call call, Symbolic x, Symbolic y, boolean unsigned) {
    Symbolic below = unsigned ? x.isBelowUnsigned(y) : x.isBelow(y);
    Symbolic less = call.integer(-1);
    Symbolic greater = call.integer(1);
    int width = x.width();
    if (width < Integer.SIZE) {
      // The narrow boxes subtract, so only the sign of their answer is certain.
      int widestGap = (1 << width) - 1;
      less = call.anyInt(-widestGap, -1);
      greater = call.anyInt(1, widestGap);
    }
    return below.select(less, x.is(y).select(call.integer(0), greater));
  }

  private static Symbolic count(UnaryOp op, Symbolic x) {
    return x.apply(op).resize(Integer.SIZE);
  }

  private static Symbolic rotateLeft(Symbolic x, Symbolic distance) {
    return x.apply(BinaryOp.ROTATE_LEFT, distance.resize(x.width()));
  }

  /** As many low ones as {@code mask} has ones. */
  private static Symbolic packedAtTheBottom(Symbolic mask) {
    Symbolic zeros = mask.constant(mask.width()).minus(mask.apply(UnaryOp.BIT_COUNT));
    // A shift by the whole width shifts nothing, so an empty mask is a case of its own.
    return mask.is(0).select(mask, mask.constant(-1).apply(BinaryOp.SHIFT_RIGHT_UNSIGNED, zeros));
  }
}
