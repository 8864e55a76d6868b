package io.github.bitfacts.checker.program;

import org.jspecify.annotations.Nullable;

/** Code that may throw, for a reason that the program does not describe. */
public interface Doubt {
  /** What an example that passes the code must suppose; null if a closer look clears it. */
  @Nullable Origin supposition();
}
