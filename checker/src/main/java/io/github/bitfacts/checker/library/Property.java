package io.github.bitfacts.checker.library;

/** What a row of the {@link Table} can say of a method, besides its result and its arrays. */
public enum Property {
  /** A call that returns has run no user code, written no field and taken no lock. */
  HARMLESS,
  /** It is harmless if given only numbers, strings and arrays of them, which cannot call back. */
  CLOSED,
  /** It gives the same result again for the same receiver and arguments, whatever runs between. */
  STABLE,
  /** No integer argument makes it throw. */
  TOTAL,
  /** Its result counts something, so that a clamp would falsify it. */
  LENGTH
}
