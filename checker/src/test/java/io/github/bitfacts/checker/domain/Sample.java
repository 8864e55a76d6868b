package io.github.bitfacts.checker.domain;

import java.util.Arrays;
import java.util.stream.LongStream;

/**
 * A value with members that were found without its help.
 *
 * @param members sorted; all of them if {@code complete}, else some
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared; boxing would slow every test.
record Sample(Value value, long[] members, boolean complete) {
  static Sample of(Value value, LongStream members, boolean complete) {
    return new Sample(value, members.sorted().distinct().toArray(), complete);
  }

  int width() {
    return value.width();
  }

  boolean has(long x) {
    return Arrays.binarySearch(members, x) >= 0;
  }

  @Override
  public String toString() {
    return value.toString();
  }
}
