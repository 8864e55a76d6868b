package io.github.bitfacts.checker.library;

/** Which class builds the term for a method. It is loaded when a call first needs it. */
enum Family {
  BOXES,
  CHARACTERS,
  ARITHMETIC,
  CHECKS,
  QUERIES
}
