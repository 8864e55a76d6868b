package io.github.bitfacts.checker.differential;

import io.github.bitfacts.checker.term.IntType;

/** A small fact that admits 0, so that a field needs no initializer. */
record Bounds(int from, int to) {
  static Bounds random(Dice dice, IntType type) {
    int from = type.isUnsigned() || !dice.oneIn(4) ? 0 : -dice.between(1, 8);
    return new Bounds(from, dice.oneIn(4) ? (1 << dice.between(1, 5)) - 1 : dice.between(2, 20));
  }

  String annotation() {
    return from == 0 && Integer.bitCount(to + 1) == 1
        ? "@Bits(\"" + "x".repeat(Integer.bitCount(to)) + "\") "
        : "@Range(from = " + from + ", to = " + to + ") ";
  }
}
