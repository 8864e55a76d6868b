package io.github.bitfacts.checker.term;

import io.github.bitfacts.checker.domain.BitWidth;
import io.github.bitfacts.checker.domain.Conversion;
import io.github.bitfacts.checker.domain.ExactFloatOp;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.domain.Widths;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Java's five integer types. */
public enum IntType implements NumberType {
  BYTE(8),
  SHORT(16),
  CHAR(16),
  INT(32),
  LONG(64);

  private final @BitWidth int width;

  IntType(@BitWidth int width) {
    this.width = width;
  }

  /** Null if Java has no such type. */
  public static @Nullable IntType of(@BitWidth int width, boolean unsigned) {
    for (IntType type : values()) {
      if (type.width == width && type.isUnsigned() == unsigned) {
        return type;
      }
    }
    return null;
  }

  @Override
  public @BitWidth int width() {
    return width;
  }

  public boolean isUnsigned() {
    return this == CHAR;
  }

  public long min() {
    return isUnsigned() ? 0 : Widths.minSigned(width);
  }

  public long max() {
    return isUnsigned() ? Widths.mask(width) : Widths.maxSigned(width);
  }

  /** The type in which Java computes with a value of this one. */
  public IntType promoted() {
    return this == LONG ? LONG : INT;
  }

  /** The type in which Java computes with values of both (JLS 5.6). */
  public IntType promotedWith(IntType other) {
    return this == LONG ? LONG : other.promoted();
  }

  @Override
  public Term cast(Terms terms, Term value, NumberType target) {
    return target instanceof IntType
        ? terms.resize(value, target.width(), isUnsigned())
        : terms.floating(ExactFloatOp.FROM_INTEGER, cast(terms, value, promoted()), target.width());
  }

  /** Java's cast of a set of this type to {@code target}. */
  public Value cast(Value value, IntType target) {
    if (width == target.width) {
      return value;
    }
    Conversion extension = isUnsigned() ? Conversion.ZERO_EXTEND : Conversion.SIGN_EXTEND;
    return (target.width < width ? Conversion.TRUNCATE : extension).apply(value, target.width);
  }

  /** A set of type {@code char} that holds each character of the text. */
  public static Value charactersOf(String text) {
    Value all = Value.empty(CHAR.width);
    for (int i = 0; i < text.length(); i++) {
      all = all.join(Value.constant(CHAR.width, (short) text.charAt(i)));
    }
    return all;
  }

  /** The Java keyword. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
