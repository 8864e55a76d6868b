package io.github.bitfacts.checker.library;

import io.github.bitfacts.checker.domain.BinaryOp;

/** The methods of Character that it does not share with the signed boxes. */
final class Characters {
  static final String ROWS =
      """
      java.lang.Character
        charValue hashCode()
        hashCode isSurrogate isHighSurrogate isLowSurrogate(char)
        compare isSurrogatePair toCodePoint(char,char)
        compareTo(java.lang.Character)
        digit(char,int|int,int)
        isValidCodePoint isBmpCodePoint isSupplementaryCodePoint(int)
        charCount highSurrogate lowSurrogate(int)
      """;

  private static final int SURROGATE_BITS = 10;

  private Characters() {}

  static Symbolic result(String name, Call call) {
    return switch (name) {
      case "charValue" -> call.receiver();
      case "hashCode" -> call.arity() == 0 ? widen(call.receiver()) : argument(call, 0);
      case "compare" -> Boxes.compare(call, call.argument(0), call.argument(1), true);
      case "compareTo" -> Boxes.compare(call, call.receiver(), call.argument(0), true);
      case "digit" -> digit(call, call.argument(1));
      default -> ofCodePoint(name, call, argument(call, 0));
    };
  }

  private static Symbolic ofCodePoint(String name, Call call, Symbolic x) {
    return switch (name) {
      case "isValidCodePoint" -> x.isBetween(0, Character.MAX_CODE_POINT);
      case "isBmpCodePoint" -> x.isBetween(0, Character.MAX_VALUE);
      case "isSupplementaryCodePoint" -> isSupplementary(x);
      case "isSurrogate" -> x.isBetween(Character.MIN_SURROGATE, Character.MAX_SURROGATE);
      case "isHighSurrogate" -> isHigh(x);
      case "isLowSurrogate" -> isLow(x);
      case "isSurrogatePair" -> isHigh(x).and(isLow(argument(call, 1)));
      case "charCount" ->
          x.isAtLeast(Character.MIN_SUPPLEMENTARY_CODE_POINT).select(x.constant(2), x.constant(1));
      case "highSurrogate" -> surrogate(call, x, high(x));
      case "lowSurrogate" -> surrogate(call, x, low(x));
      case "toCodePoint" -> codePoint(x, argument(call, 1));
      default -> throw Call.noModel(name);
    };
  }

  private static Symbolic digit(Call call, Symbolic radix) {
    Symbolic digit = call.anyInt(-1, Character.MAX_RADIX - 1);
    // With a radix that makes no sense the answer is -1.
    call.assume(digit.isBelow(radix.apply(BinaryOp.MAX, 0)));
    return digit;
  }

  private static Symbolic isSupplementary(Symbolic x) {
    return x.isBetween(Character.MIN_SUPPLEMENTARY_CODE_POINT, Character.MAX_CODE_POINT);
  }

  private static Symbolic isHigh(Symbolic x) {
    return x.isBetween(Character.MIN_HIGH_SURROGATE, Character.MAX_HIGH_SURROGATE);
  }

  private static Symbolic isLow(Symbolic x) {
    return x.isBetween(Character.MIN_LOW_SURROGATE, Character.MAX_LOW_SURROGATE);
  }

  /** Only a supplementary code point has surrogates; for any other the result is unspecified. */
  private static Symbolic surrogate(Call call, Symbolic codePoint, Symbolic half) {
    return isSupplementary(codePoint).select(half.resize(Character.SIZE), call.any(Character.SIZE));
  }

  private static Symbolic high(Symbolic codePoint) {
    return codePoint
        .plus(-Character.MIN_SUPPLEMENTARY_CODE_POINT)
        .apply(BinaryOp.SHIFT_RIGHT_UNSIGNED, SURROGATE_BITS)
        .plus(Character.MIN_HIGH_SURROGATE);
  }

  private static Symbolic low(Symbolic codePoint) {
    return codePoint
        .apply(BinaryOp.AND, (1 << SURROGATE_BITS) - 1)
        .plus(Character.MIN_LOW_SURROGATE);
  }

  private static Symbolic codePoint(Symbolic high, Symbolic low) {
    return high.plus(-Character.MIN_HIGH_SURROGATE)
        .apply(BinaryOp.SHIFT_LEFT, SURROGATE_BITS)
        .apply(BinaryOp.ADD, low.plus(-Character.MIN_LOW_SURROGATE))
        .plus(Character.MIN_SUPPLEMENTARY_CODE_POINT);
  }

  private static Symbolic argument(Call call, int i) {
    return widen(call.argument(i));
  }

  private static Symbolic widen(Symbolic x) {
    return x.zeroExtend(Integer.SIZE);
  }
}
