package io.github.bitfacts.checker.library;

import io.github.bitfacts.checker.domain.BinaryOp;
import io.github.bitfacts.checker.term.IntType;

/** Methods whose result depends on an object, so that only its bounds are known. */
final class Queries {
  private Queries() {}

  static Expression result(String name, Call call) {
    return switch (name) {
      case "length" -> length(call);
      case "size", "codePointCount" -> call.anyIntFrom(0);
      case "position", "limit", "capacity", "remaining" -> call.anyIntFrom(0);
      case "indexOf", "lastIndexOf" -> indexOf(call);
      case "nextSetBit", "previousSetBit" -> call.anyIntFrom(-1);
      case "ordinal" -> ordinal(call, call.enumConstantCount());
      case "charAt" -> charAt(call);
      case "codePointAt", "codePointBefore" -> call.anyInt(0, Character.MAX_CODE_POINT);
      case "readUnsignedByte" -> call.anyInt(0, 0xFF);
      case "readUnsignedShort" -> call.anyInt(0, 0xFFFF);
      case "read" -> call.arity() == 0 ? call.anyInt(-1, 0xFF) : countRead(call, -1);
      case "readNBytes" -> countRead(call, 0);
      case "nextInt", "nextLong" -> random(call);
      default -> throw Call.noModel(name);
    };
  }

  private static Expression ordinal(Call call, int constants) {
    return constants > 0 ? call.anyInt(0, constants - 1) : call.anyIntFrom(0);
  }

  private static Expression length(Call call) {
    String text = call.constantText();
    return text == null ? call.anyIntFrom(0) : call.integer(text.length());
  }

  private static Expression indexOf(Call call) {
    String text = call.constantText();
    // An empty string is found at the end too.
    return text == null
        ? call.anyIntFrom(-1)
        : call.anyInt(-1, text.length() - (call.takesNumber() ? 1 : 0));
  }

  /** Bit-twiddling code uses a constant string as a table of digits. */
  private static Expression charAt(Call call) {
    call.assume(call.argument(0).isAtLeast(0));
    String text = call.constantText();
    if (text == null) {
      return call.any(Character.SIZE);
    }
    call.assume(call.argument(0).isBelow(text.length()));
    return call.anyOf(IntType.charactersOf(text));
  }

  private static Expression countRead(Call call, int least) {
    Expression count = call.anyIntFrom(least);
    if (call.arity() == 3) {
      // Some streams answer a negative length with 0 where they should throw.
      call.assume(count.isAtMost(call.argument(2).apply(BinaryOp.MAX, 0)));
    }
    return count;
  }

  private static Expression random(Call call) {
    Expression bound = call.argument(call.arity() - 1);
    Expression origin = call.arity() == 1 ? bound.constant(0) : call.argument(0);
    Expression drawn = call.any(bound.width());
    call.assume(drawn.isAtLeast(origin));
    call.assume(drawn.isBelow(bound));
    call.assume(origin.isBelow(bound));
    return drawn;
  }
}
