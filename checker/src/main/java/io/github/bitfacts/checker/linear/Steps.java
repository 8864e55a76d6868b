package io.github.bitfacts.checker.linear;

/** Counts work, so that a search ends at the same point on every machine. */
final class Steps {
  private long limit;
  private long taken;

  /** From now on. */
  void allow(long count) {
    limit = taken + count;
  }

  void take(long count) {
    taken += count;
  }

  long taken() {
    return taken;
  }

  boolean areUsedUp() {
    return taken >= limit;
  }
}
