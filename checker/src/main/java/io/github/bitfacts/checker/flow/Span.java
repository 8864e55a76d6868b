package io.github.bitfacts.checker.flow;

import io.github.bitfacts.checker.domain.BitWidth;
import io.github.bitfacts.checker.domain.Value;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** An interval of whole numbers, which never wrap. */
record Span(BigInteger min, BigInteger max) {
  static final Span ZERO = new Span(BigInteger.ZERO, BigInteger.ZERO);

  /** Of a value that is not empty, read as signed. */
  static Span of(Value value) {
    return new Span(BigInteger.valueOf(value.signedMin()), BigInteger.valueOf(value.signedMax()));
  }

  /** Null stands for no number at all. */
  static @Nullable Span hull(@Nullable Span one, @Nullable Span other) {
    if (one == null || other == null) {
      return one == null ? other : one;
    }
    return new Span(one.min.min(other.min), one.max.max(other.max));
  }

  Span plus(Span other) {
    return new Span(min.add(other.min), max.add(other.max));
  }

  Span negated() {
    return new Span(max.negate(), min.negate());
  }

  /** The sum of as many members as a count, which is not negative, says. */
  Span times(Span count) {
    return new Span(
        min.multiply(min.signum() < 0 ? count.max : count.min),
        max.multiply(max.signum() < 0 ? count.min : count.max));
  }

  boolean fits(@BitWidth int width) {
    return min.bitLength() < width && max.bitLength() < width;
  }

  /** Any value, if a member would wrap. */
  Value at(@BitWidth int width) {
    return fits(width)
        ? Value.signedRange(width, min.longValue(), max.longValue())
        : Value.any(width);
  }
}
