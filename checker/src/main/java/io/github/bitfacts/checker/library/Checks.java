package io.github.bitfacts.checker.library;

import org.jspecify.annotations.Nullable;

/** Methods that throw unless their arguments are in order: those of Objects, and Guava's. */
final class Checks {
  static final String ROWS =
      """
      java.util.Objects
        checkIndex(int,int|long,long) HARMLESS
        checkFromToIndex checkFromIndexSize(int,int,int|long,long,long) HARMLESS
      com.google.common.base.Preconditions
        checkArgument checkState(boolean|boolean,*) HARMLESS
        checkElementIndex checkPositionIndex(int,int|int,int,java.lang.String) HARMLESS
        checkPositionIndexes(int,int,int) HARMLESS
      com.google.common.base.Verify
        verify(boolean|boolean,*) HARMLESS
      """;

  private Checks() {}

  static @Nullable Symbolic result(String name, Call call) {
    Symbolic first = call.argument(0);
    switch (name) {
      case "checkArgument", "checkState", "verify" -> {
        call.assume(first);
        return null;
      }
      case "checkPositionIndexes" -> {
        assumeAscending(call, first, call.argument(1), call.argument(2));
        return null;
      }
      case "checkIndex", "checkElementIndex" -> {
        call.assume(first.isAtLeast(0));
        call.assume(first.isBelow(call.argument(1)));
      }
      case "checkPositionIndex" -> assumeAscending(call, first, call.argument(1));
      case "checkFromToIndex" -> assumeAscending(call, first, call.argument(1), call.argument(2));
      case "checkFromIndexSize" -> {
        Symbolic length = call.argument(2);
        assumeAscending(call, first, length);
        assumeAscending(call, call.argument(1), length.minus(first));
        // Follows from the above, but tells the domain the upper bound of both parts.
        call.assume(first.isAtMost(length.minus(call.argument(1))));
      }
      default -> throw Call.noModel(name);
    }
    return first;
  }

  /** Assumes {@code 0 <= values[0] <= values[1] <= ...}. */
  private static void assumeAscending(Call call, Symbolic... values) {
    Symbolic last = values[values.length - 1];
    Symbolic previous = last.constant(0);
    for (Symbolic value : values) {
      call.assume(previous.isAtMost(value));
      previous = value;
    }
    // The chain carries lower bounds forwards only; this brings the upper one back.
    for (int i = 0; i < values.length - 2; i++) {
      call.assume(values[i].isAtMost(last));
    }
  }
}
