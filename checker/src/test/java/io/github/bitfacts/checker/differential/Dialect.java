package io.github.bitfacts.checker.differential;

/** How much of Java a generated program may use. */
enum Dialect {
  /** Locals, branches, switches, private helpers and the JDK's bit methods. */
  LOOP_FREE,
  /** The same, with at least one counted loop of up to 64 rounds. */
  COUNTED_LOOPS,
  /** Also boxes, fields, arrays, closures, exceptions and every kind of loop. */
  FULL
}
