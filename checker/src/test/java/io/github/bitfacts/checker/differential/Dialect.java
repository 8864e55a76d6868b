package io.github.bitfacts.checker.differential;

/** How much of Java a generated program may use. */
enum Dialect {
  /** Locals, branches, switches, private helpers and the JDK's bit methods. */
  LOOP_FREE,
  /** The same, with at least one counted loop of up to 64 rounds. */
  COUNTED_LOOPS,
  /** The same, with or without a loop, and with {@code @Reveal} on every value. */
  REVEALED,
  /** Whole classes: also boxes, fields, arrays, closures, exceptions and nested types. */
  FULL,
  /** The same, with facts that may be false, and with {@code @Reveal} on many values. */
  DOUBTFUL;

  boolean reveals() {
    return this == REVEALED || this == DOUBTFUL;
  }

  boolean isFull() {
    return this == FULL || this == DOUBTFUL;
  }
}
