package io.github.bitfacts.checker.solver;

import static io.github.bitfacts.checker.solver.Gates.FALSE;
import static io.github.bitfacts.checker.solver.Gates.TRUE;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Circuits that move, combine and compare the bits of words: arrays of wires, lowest first. */
final class Words {
  private final Gates gates;

  Words(Gates gates) {
    this.gates = gates;
  }

  private static int[] build(int width, IntUnaryOperator wireAt) {
    int[] word = new int[width];
    Arrays.setAll(word, wireAt);
    return word;
  }

  static int[] constant(int width, long value) {
    return build(width, i -> (int) (value >>> i) & 1);
  }

  static int sign(int[] word) {
    return word[word.length - 1];
  }

  /** The word cut to a width, or extended with zeros. */
  static int[] resize(int[] word, int width) {
    return Arrays.copyOf(word, width);
  }

  /** The word cut to a width, or extended with its sign. */
  static int[] resizeSigned(int[] word, int width) {
    int[] resized = resize(word, width);
    Arrays.fill(resized, Math.min(word.length, width), width, sign(word));
    return resized;
  }

  /** The length without the leading bits that are always 0. */
  static int significantBits(int[] word) {
    int length = word.length;
    while (length > 0 && word[length - 1] == FALSE) {
      length--;
    }
    return length;
  }

  static int[] not(int[] word) {
    return build(word.length, i -> Gates.not(word[i]));
  }

  /** The word with its groups of {@code size} bits in the opposite order. */
  static int[] reverse(int[] word, int size) {
    int[] reversed = word.clone();
    for (int i = 0; i + size <= word.length; i += size) {
      System.arraycopy(word, i, reversed, word.length - size - i, size);
    }
    return reversed;
  }

  /** Moves bits up by {@code distance}, or down if it is negative. */
  static int[] shift(int[] word, int distance, int fill) {
    return build(
        word.length, i -> i >= distance && i - distance < word.length ? word[i - distance] : fill);
  }

  static int[] rotateLeft(int[] word, int distance) {
    return build(word.length, i -> word[Math.floorMod(i - distance, word.length)]);
  }

  int[] and(int[] a, int[] b) {
    return build(a.length, i -> gates.and(a[i], b[i]));
  }

  int[] or(int[] a, int[] b) {
    return not(and(not(a), not(b)));
  }

  int[] xor(int[] a, int[] b) {
    return build(a.length, i -> gates.xor(a[i], b[i]));
  }

  int[] choice(int condition, int[] ifTrue, int[] ifFalse) {
    return build(ifTrue.length, i -> gates.choice(condition, ifTrue[i], ifFalse[i]));
  }

  /** The word where the condition holds, and 0 elsewhere. */
  int[] onlyIf(int condition, int[] word) {
    return choice(condition, word, new int[word.length]);
  }

  /** Each bit of the result tells whether the word has a 1 there or below. */
  int[] smearUp(int[] word) {
    int[] smeared = word.clone();
    for (int i = 1; i < word.length; i++) {
      smeared[i] = gates.or(smeared[i - 1], word[i]);
    }
    return smeared;
  }

  int[] lowestOneBit(int[] word) {
    return and(word, not(shift(smearUp(word), 1, FALSE)));
  }

  /** The position of the lowest 1, or the width if there is none. */
  int[] trailingZeros(int[] word) {
    int[] position = constant(word.length, word.length);
    for (int i = word.length - 1; i >= 0; i--) {
      position = choice(word[i], constant(word.length, i), position);
    }
    return position;
  }

  int isZero(int[] word) {
    return Gates.not(sign(smearUp(word)));
  }

  int equal(int[] a, int[] b) {
    return isZero(xor(a, b));
  }

  int lessUnsigned(int[] a, int[] b) {
    // The borrow out of a - b, from the same gates as that subtraction.
    int carry = TRUE;
    for (int i = 0; i < a.length; i++) {
      carry = gates.majority(a[i], Gates.not(b[i]), carry);
    }
    return Gates.not(carry);
  }

  int less(int[] a, int[] b) {
    // Inverting the sign bit maps signed order onto unsigned order.
    int[] signBit = constant(a.length, 1L << (a.length - 1));
    return lessUnsigned(xor(a, signBit), xor(b, signBit));
  }

  int between(int[] word, long from, long to) {
    int below = less(word, constant(word.length, from));
    return Gates.not(gates.or(below, less(constant(word.length, to), word)));
  }

  /** Whether the word has 0 and 1 at the places that two masks give. */
  int matches(int[] word, long zeros, long ones) {
    return equal(and(word, constant(word.length, zeros | ones)), constant(word.length, ones));
  }
}
