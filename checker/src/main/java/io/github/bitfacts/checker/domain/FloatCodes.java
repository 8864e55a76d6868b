package io.github.bitfacts.checker.domain;

/**
 * A float or a double as an integer of its width, in order, so that a {@link Value} can hold a set
 * of them. From 0 up come +0 and the positive numbers, as their bits; -1 is NaN; from -2 down come
 * -0 and the negative numbers. Codes beyond an infinity mean that infinity.
 *
 * <p>NaN ends the negative piece, so a positive range keeps its bounds whether or not NaN joins it.
 */
public final class FloatCodes {
  public static final long NAN = -1;
  public static final long NEGATIVE_ZERO = -2;

  private FloatCodes() {}

  /** At width 32, the code of the nearest float. */
  public static long encode(@BitWidth int width, double number) {
    if (Double.isNaN(number)) {
      return NAN;
    }
    long bits =
        width == Float.SIZE
            ? Float.floatToRawIntBits((float) number)
            : Double.doubleToRawLongBits(number);
    return bits < 0 ? negated(bits & Widths.maxSigned(width)) : bits;
  }

  public static double decode(@BitWidth int width, long code) {
    if (code < 0) {
      return code == NAN ? Double.NaN : -decode(width, negated(code));
    }
    long bits = Math.min(code, infinity(width));
    return width == Float.SIZE ? Float.intBitsToFloat((int) bits) : Double.longBitsToDouble(bits);
  }

  public static long negated(long code) {
    return NEGATIVE_ZERO - code;
  }

  /** The code of positive infinity; the one before it is that of the greatest finite number. */
  public static long infinity(@BitWidth int width) {
    return width == Float.SIZE ? 0x7F80_0000 : 0x7FF0_0000_0000_0000L;
  }

  /** The numbers from one code to another, and not NaN. */
  public static Value numbers(@BitWidth int width, long from, long to) {
    return Value.signedRange(width, from, to).without(NAN);
  }
}
