package io.github.bitfacts.checker.library;

import java.util.List;

/**
 * A line of the {@link Table}: every owner has every name with every overload.
 *
 * @param overloads parameter lists; one that ends in {@code *} stands for all that start like it
 */
record Row(
    Family family, Effect effect, List<String> owners, List<String> overloads, List<String> names) {

  boolean covers(String owner, String parameters) {
    if (!owners.contains(owner)) {
      return false;
    }
    for (String overload : overloads) {
      boolean matches =
          overload.endsWith("*")
              ? parameters.regionMatches(0, overload, 0, overload.length() - 1)
              : parameters.equals(overload);
      if (matches) {
        return true;
      }
    }
    return false;
  }
}
