package io.github.bitfacts.checker.report;

import java.util.Locale;

/** A kind of diagnostic: its tag, its suppression, its option and its heading in the manual. */
public enum Key {
  VIOLATED,
  UNPROVEN,
  INVALID,
  OVERRIDE,
  UNINITIALIZED,
  UNCHECKED,
  SHIFT,
  SIGN_EXTENSION,
  LOST_BITS,
  CONSTANT_TEST,
  OVERLAP;

  /** Whether this is a warning about code that needs no annotations. */
  public boolean isLint() {
    return compareTo(SHIFT) >= 0;
  }

  /** As written in messages and suppressions: {@code lost-bits}. */
  public String tag() {
    return optionName().replace('_', '-');
  }

  /** As written after {@code -Abitfacts.}, where javac allows no hyphen. */
  String optionName() {
    return name().toLowerCase(Locale.ROOT);
  }
}
