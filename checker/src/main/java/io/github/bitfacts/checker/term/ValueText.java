package io.github.bitfacts.checker.term;

import io.github.bitfacts.checker.domain.Congruence;
import io.github.bitfacts.checker.domain.FloatCodes;
import io.github.bitfacts.checker.domain.KnownBits;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.domain.Widths;
import java.util.Locale;
import java.util.StringJoiner;

/** Writes sets of integers for people. */
public final class ValueText {
  private ValueText() {}

  /** Such as {@code 0..255}, {@code -9..-1 or 1..9} or {@code 0..99, multiple of 3}. */
  public static String range(Value value, boolean unsigned) {
    if (value.isEmpty()) {
      return "nothing";
    }
    Value low = unsigned ? value.nonNegativePart() : value.negativePart();
    Value high = unsigned ? value.negativePart() : value.nonNegativePart();
    Congruence step = value.congruence(unsigned);
    long span = value.max(unsigned) - value.min(unsigned);
    if (span != 0 && span != 1 && span == step.modulus()) {
      return number(value.min(unsigned), unsigned) + " or " + number(value.max(unsigned), unsigned);
    }
    boolean hasGap =
        !low.isEmpty()
            && !high.isEmpty()
            && Long.compareUnsigned(high.min(unsigned) - low.max(unsigned), step.modulus()) > 0;
    String bounds =
        hasGap ? bounds(low, unsigned) + " or " + bounds(high, unsigned) : bounds(value, unsigned);
    if (Long.bitCount(step.modulus()) <= 1) { // the bits show a power of two
      return bounds;
    }
    String modulus = Long.toUnsignedString(step.modulus());
    return step.remainder() == 0
        ? bounds + ", multiple of " + modulus
        : bounds + ", " + Long.toUnsignedString(step.remainder()) + " mod " + modulus;
  }

  /** Such as {@code 0.0..1.0 or NaN}, of a set of codes. */
  public static String floats(Value codes) {
    FloatType type = FloatType.of(codes.width());
    Value numbers = codes.meet(FloatCodes.numbers(codes.width(), Long.MIN_VALUE, Long.MAX_VALUE));
    StringJoiner text = new StringJoiner(" or ").setEmptyValue("nothing");
    if (!numbers.isEmpty()) {
      String from = type.literal(numbers.signedMin());
      text.add(numbers.isConstant() ? from : from + ".." + type.literal(numbers.signedMax()));
    }
    return (codes.contains(FloatCodes.NAN) ? text.add("NaN") : text).toString();
  }

  private static String bounds(Value value, boolean unsigned) {
    String from = number(value.min(unsigned), unsigned);
    return value.isConstant() ? from : from + ".." + number(value.max(unsigned), unsigned);
  }

  public static String number(long value, boolean unsigned) {
    return unsigned ? Long.toUnsignedString(value) : Long.toString(value);
  }

  /** How many low bits hold every 1 that the value can have; at least one. */
  public static int significantBits(Value value) {
    return Math.max(1, Long.SIZE - Long.numberOfLeadingZeros(value.bits().canBeOne()));
  }

  /** The low {@code count} bits as a pattern, in groups of four. */
  public static String bits(KnownBits bits, int count) {
    StringBuilder text = new StringBuilder();
    for (int bit = count - 1; bit >= 0; bit--) {
      boolean canBeOne = (bits.canBeOne() >>> bit & 1) != 0;
      boolean canBeZero = (bits.canBeZero() >>> bit & 1) != 0;
      text.append(canBeOne ? (canBeZero ? 'x' : '1') : '0');
      if (bit % 4 == 0 && bit != 0) {
        text.append('_');
      }
    }
    return text.toString();
  }

  /** A hexadecimal literal of the type in which Java computes with {@code type}. */
  public static String hex(long value, IntType type) {
    StringBuilder digits =
        new StringBuilder(
            Long.toHexString(Widths.zeroExtend(type.width(), value)).toUpperCase(Locale.ROOT));
    for (int at = digits.length() - 4; at > 0; at -= 4) {
      digits.insert(at, '_');
    }
    return "0x" + digits + (type == IntType.LONG ? "L" : "");
  }

  /** A decimal literal: an int if it fits one. */
  public static String literal(long value) {
    return value == (int) value ? Long.toString(value) : value + "L";
  }
}
