package io.github.bitfacts.checker.contract;

import io.github.bitfacts.checker.domain.Fact;
import io.github.bitfacts.checker.javac.Mirrors;
import io.github.bitfacts.checker.term.IntType;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;

/** The range annotations of JetBrains, AndroidX and the Checker Framework. */
final class ForeignRanges {
  // Without the @, shading would move the Checker Framework's names along with its classes.
  private static final String NON_NEGATIVE = "@org.checkerframework.checker.index.qual.NonNegative";
  private static final String POSITIVE = "@org.checkerframework.checker.index.qual.Positive";
  private static final Set<String> NAMES =
      Set.of(
          "@org.jetbrains.annotations.Range",
          "@androidx.annotation.IntRange",
          "@org.checkerframework.common.value.qual.IntRange",
          NON_NEGATIVE,
          POSITIVE);

  private ForeignRanges() {}

  static boolean includes(String annotationName) {
    return NAMES.contains("@" + annotationName);
  }

  /** A range that is wider than the type is cut to the type. */
  static Contract read(AnnotationMirror annotation, IntType type) throws InvalidFactException {
    String name = "@" + Mirrors.nameOf(annotation);
    String text = "@" + Mirrors.typeOf(annotation).getSimpleName();
    long from = name.equals(POSITIVE) ? 1 : 0;
    long to = type.max();
    if (!name.equals(POSITIVE) && !name.equals(NON_NEGATIVE)) {
      from = Math.max(type.min(), limit(annotation, "from", Long.MIN_VALUE));
      to = Math.min(type.max(), limit(annotation, "to", Long.MAX_VALUE));
      if (from > to) {
        throw new InvalidFactException(text + " allows no " + type + "; correct its limits");
      }
      text += "(from = " + from + ", to = " + to + ")";
    }
    return Contract.of(type, new Fact.Bounds(type.width(), from, to, type.isUnsigned()), text);
  }

  private static long limit(AnnotationMirror annotation, String attribute, long omitted) {
    return Objects.requireNonNullElse(RangeSpec.number(annotation, attribute), omitted);
  }
}
