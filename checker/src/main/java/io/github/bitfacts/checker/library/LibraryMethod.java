package io.github.bitfacts.checker.library;

import io.github.bitfacts.checker.term.Term;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that the {@link Table} says of one method; of most, nothing.
 *
 * @param result the row that gives its result
 */
public record LibraryMethod(String name, Set<String> words, @Nullable Row result) {

  public ArrayRole arrayRole() {
    for (ArrayRole role : ArrayRole.values()) {
      if (words.contains(role.name())) {
        return role;
      }
    }
    return ArrayRole.UNKNOWN;
  }

  public boolean is(Property property) {
    return words.contains(property.name());
  }

  public boolean isHarmless() {
    return is(Property.HARMLESS) || is(Property.CLOSED);
  }

  /** Whether it only reports on its receiver, as size() does. */
  public boolean onlyAsks() {
    return is(Property.STABLE) || (result != null && result.family() == Family.MEASURES);
  }

  /** Whether {@link #apply} assumes away every integer argument for which the method throws. */
  public boolean statesWhenItThrows() {
    Family family = result == null ? null : result.family();
    return is(Property.TOTAL)
        || (family != null && family != Family.QUERIES && !name.equals("charAt"));
  }

  /**
   * Describes a call that returns normally.
   *
   * @return the result, at the width of the return type (a box as its primitive, a boolean as one
   *     bit), or null if there is none or nothing is known of it
   */
  public @Nullable Term apply(Call call) {
    Symbolic value = result == null ? null : result.result(name, call);
    return value == null ? null : value.term();
  }
}
