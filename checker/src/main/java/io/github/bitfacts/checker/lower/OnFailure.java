package io.github.bitfacts.checker.lower;

/** What a variable is taken to hold after a value that breaks its fact is stored in it. */
public enum OnFailure {
  /** Any value that fits, as every read of the variable elsewhere assumes. */
  TAKE_FACT,
  /** The value itself, as in the running program. */
  KEEP_VALUE
}
