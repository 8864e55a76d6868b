package io.github.bitfacts.checker.library;

/** What a method does with arrays. */
public enum ArrayRole {
  UNKNOWN,
  /** Only reads, at any depth. */
  INSPECTS,
  /** Only reads, but may pass the rows of a nested array on. */
  READS,
  /** Reads its first argument, and may hand the others to a comparator. */
  SEARCHES,
  /** Returns its first argument. */
  RETURNS,
  /** Returns a copy of its receiver. */
  CLONE,
  /** Returns a copy of its first argument, perhaps padded with zeros. */
  COPY_OF,
  /** Returns a new array of its receiver's characters. */
  CHARACTERS,
  /** Returns a new array of its enum's constants. */
  CONSTANTS,
  /** Moves the elements of its first argument about. */
  SORT,
  /** Stores its last argument into its first. */
  FILL,
  /** Stores elements of its first argument into its third. */
  ARRAYCOPY
}
