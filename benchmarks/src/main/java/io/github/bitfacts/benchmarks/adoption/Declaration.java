package io.github.bitfacts.benchmarks.adoption;

import java.util.Locale;

/**
 * A place for a fact within a file. The line is that of its type; a result has its method's name.
 */
record Declaration(int line, Role role, String name) {
  enum Role {
    FIELD,
    PARAMETER,
    RESULT
  }

  @Override
  public String toString() {
    return role.name().toLowerCase(Locale.ROOT) + " '" + name + "' on line " + line;
  }
}
