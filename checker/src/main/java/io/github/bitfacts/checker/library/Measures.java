package io.github.bitfacts.checker.library;

import io.github.bitfacts.checker.domain.BinaryOp;
import io.github.bitfacts.checker.term.IntType;
import java.util.List;

/**
 * Lengths, sizes and positions, and the answers that follow from them. Each is one value for as
 * long as nothing can change its object.
 */
final class Measures {
  static final String ROWS =
      """
      java.lang.String
        length() LENGTH
        isEmpty()
        charAt(int) STABLE
        indexOf lastIndexOf(int|int,int|java.lang.String|java.lang.String,int) STABLE
      java.lang.AbstractStringBuilder
        length() LENGTH
      java.util.Collection java.util.Map
        size() LENGTH
        isEmpty()
      java.nio.Buffer
        position limit capacity remaining hasRemaining() HARMLESS
      """;

  /** What a buffer keeps in order: the first of each pair is at most the second. */
  private static final List<List<String>> BUFFER_ORDER =
      List.of(
          List.of("position", "limit"),
          List.of("position", "capacity"),
          List.of("remaining", "limit"),
          List.of("remaining", "capacity"),
          List.of("limit", "capacity"));

  private Measures() {}

  static Symbolic result(String name, Call call) {
    return switch (name) {
      case "length" -> length(call);
      case "size" -> call.measure(name);
      case "isEmpty" -> (call.isOnString() ? length(call) : call.measure("size")).is(0);
      case "charAt" -> charAt(call);
      case "indexOf", "lastIndexOf" -> indexOf(name, call);
      case "position", "limit", "capacity", "remaining" -> ofBuffer(name, call);
      case "hasRemaining" -> ofBuffer("remaining", call).isNot(0);
      default -> throw Call.noModel(name);
    };
  }

  private static Symbolic length(Call call) {
    String text = call.constantText();
    return text == null ? call.measure("length") : call.integer(text.length());
  }

  /** The length if it is of any interest, and otherwise the greatest that there can be. */
  private static Symbolic limit(Call call) {
    return call.constantText() != null || call.isMeasured("length")
        ? length(call)
        : call.integer(Integer.MAX_VALUE);
  }

  /** Bit-twiddling code uses a constant string as a table of digits. */
  private static Symbolic charAt(Call call) {
    call.assume(call.argument(0).isAtLeast(0));
    call.assume(call.argument(0).isBelow(limit(call)));
    String text = call.constantText();
    return text == null ? call.any(Character.SIZE) : call.anyOf(IntType.charactersOf(text));
  }

  private static Symbolic indexOf(String name, Call call) {
    String sought = call.argumentTerm(0) == null ? call.constantArgument() : "c";
    Symbolic last = limit(call).plus(sought == null ? 0 : -sought.length());
    if (sought == null && name.equals("indexOf") && call.arity() == 1) {
      // An empty string is found at the end, but not by a search from the start.
      last = last.plus(-1).apply(BinaryOp.MAX, 0);
    }
    Symbolic index = call.anyIntFrom(-1);
    call.assume(index.isAtMost(last.apply(BinaryOp.MAX, -1)));
    if (call.arity() == 2 && name.equals("lastIndexOf")) {
      call.assume(index.isAtMost(call.argument(1).apply(BinaryOp.MAX, -1)));
    } else if (call.arity() == 2 && sought != null && !sought.isEmpty()) {
      call.assume(index.is(-1).or(call.argument(1).isAtMost(index)));
    }
    return index;
  }

  private static Symbolic ofBuffer(String name, Call call) {
    Symbolic asked = call.measure(name);
    for (List<String> pair : BUFFER_ORDER) {
      if (pair.contains(name) && call.isMeasured(pair.get(0)) && call.isMeasured(pair.get(1))) {
        call.assume(call.measure(pair.get(0)).isAtMost(call.measure(pair.get(1))));
      }
    }
    if (call.isMeasured("position") && call.isMeasured("limit") && call.isMeasured("remaining")) {
      call.assume(
          call.measure("remaining").is(call.measure("limit").minus(call.measure("position"))));
    }
    return asked;
  }
}
