package io.github.bitfacts.checker.term;

import io.github.bitfacts.checker.domain.BitWidth;
import io.github.bitfacts.checker.domain.ExactFloatOp;
import io.github.bitfacts.checker.domain.FloatCodes;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Java's two floating-point types. A term of one holds a {@link FloatCodes code}. */
public enum FloatType implements NumberType {
  FLOAT,
  DOUBLE;

  /** A literal has an exponent if its first digit is farther than this from the point. */
  private static final int PLAIN_DIGITS = 9;

  public static FloatType of(@BitWidth int width) {
    return width == Float.SIZE ? FLOAT : DOUBLE;
  }

  @Override
  public @BitWidth int width() {
    return this == FLOAT ? Float.SIZE : Double.SIZE;
  }

  /** A type narrower than int is reached through int (JLS 5.1.3). */
  @Override
  public Term cast(Terms terms, Term value, NumberType target) {
    if (target instanceof IntType integer) {
      IntType wide = integer.promoted();
      return wide.cast(
          terms, terms.floating(ExactFloatOp.TO_INTEGER, value, wide.width()), integer);
    }
    return target == this ? value : terms.floating(ExactFloatOp.RESIZE, value, target.width());
  }

  /** Such as {@code 0.5f} or {@code NaN}. */
  public String literal(long code) {
    double number = FloatCodes.decode(width(), code);
    if (!Double.isFinite(number) || number == 0) {
      return number + (this == FLOAT && number == 0 ? "f" : "");
    }
    // Not Double.toString, whose digits differ from one JDK to another.
    BigDecimal decimal = shortest(code);
    int exponent = decimal.precision() - decimal.scale() - 1;
    String digits =
        Math.abs(exponent) <= PLAIN_DIGITS
            ? decimal.setScale(Math.max(1, decimal.scale())).toPlainString()
            : decimal.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    return this == FLOAT ? digits + "f" : digits;
  }

  private BigDecimal shortest(long code) {
    BigDecimal exact = new BigDecimal(FloatCodes.decode(width(), code));
    for (int digits = 1; ; digits++) {
      BigDecimal rounded = exact.round(new MathContext(digits));
      if (codeOf(rounded) == codeOf(exact)) {
        return rounded.stripTrailingZeros();
      }
    }
  }

  /** The code of the nearest number of this type. */
  public long codeOf(BigDecimal number) {
    String text = number.toString();
    return FloatCodes.encode(
        width(), this == FLOAT ? (double) Float.parseFloat(text) : Double.parseDouble(text));
  }

  /** The Java keyword. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
