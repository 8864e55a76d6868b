package io.github.bitfacts.checker.report;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A kind of diagnostic: its tag, its suppression, its option and its heading in the manual.
 *
 * @param tag as written in messages and suppressions: {@code lost-bits}
 * @param isLint whether this is a warning about code that needs no annotations
 */
public record Key(String tag, boolean isLint) {
  public static final Key VIOLATED = new Key("violated", false);
  public static final Key UNPROVEN = new Key("unproven", false);
  public static final Key INVALID = new Key("invalid", false);
  public static final Key OVERRIDE = new Key("override", false);
  public static final Key UNINITIALIZED = new Key("uninitialized", false);
  public static final Key UNCHECKED = new Key("unchecked", false);

  public static final List<Key> ERRORS =
      List.of(VIOLATED, UNPROVEN, INVALID, OVERRIDE, UNINITIALIZED, UNCHECKED);

  /** Each lint rule names its own. */
  public static Key warning(String tag) {
    return new Key(tag, true);
  }

  /** As written after {@code -Abitfacts.}, where javac allows no hyphen. */
  String optionName() {
    return tag.replace('-', '_');
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Key key && tag.equals(key.tag);
  }

  @Override
  public int hashCode() {
    return tag.hashCode();
  }
}
