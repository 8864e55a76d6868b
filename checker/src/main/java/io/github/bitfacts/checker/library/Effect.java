package io.github.bitfacts.checker.library;

/** When a method may run user code, write a field or take a lock. */
enum Effect {
  NEVER,
  WHEN_IT_THROWS,
  ANY_TIME
}
