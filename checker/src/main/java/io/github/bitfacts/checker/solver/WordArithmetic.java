package io.github.bitfacts.checker.solver;

import static io.github.bitfacts.checker.solver.Gates.FALSE;
import static io.github.bitfacts.checker.solver.Gates.TRUE;

import java.util.Arrays;

/** Circuits that add, multiply and divide words, wrapping around at their width. */
final class WordArithmetic {
  private final Gates gates;
  private final Words words;
  private int lemmas = TRUE;

  /** By zero, the quotient is 0 and the remainder is the dividend. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  record Division(int[] quotient, int[] remainder) {}

  WordArithmetic(Gates gates) {
    this.gates = gates;
    this.words = new Words(gates);
  }

  /** A wire that is always true. It states what a search would take long to learn of a divider. */
  int lemmas() {
    return lemmas;
  }

  private void addLemma(int wire) {
    lemmas = gates.and(lemmas, wire);
  }

  int[] add(int[] a, int[] b) {
    return addWithCarry(a, b, FALSE);
  }

  int[] subtract(int[] a, int[] b) {
    return addWithCarry(a, Words.not(b), TRUE);
  }

  int[] negateIf(int condition, int[] word) {
    // Negation inverts every bit above the lowest 1.
    return words.xor(word, words.onlyIf(condition, Words.shift(words.smearUp(word), 1, FALSE)));
  }

  int[] abs(int[] word) {
    return negateIf(Words.sign(word), word);
  }

  int[] multiply(int[] a, int[] b) {
    if (unknownBits(a) < unknownBits(b)) {
      return multiply(b, a);
    }
    if (unknownBits(b) == 0) {
      return multiplyByConstant(a, b);
    }
    int[] product = new int[a.length];
    for (int i = 0; i < b.length; i++) {
      int[] row = words.onlyIf(b[i], Words.shift(a, i, FALSE));
      if (repeatsFrom(b, i)) {
        // The copies of a sign, from bit i up, are together worth -2^i.
        return subtract(product, row);
      }
      product = add(product, row);
    }
    return product;
  }

  private int[] multiplyByConstant(int[] a, int[] constant) {
    long rest = 0;
    for (int i = 0; i < constant.length; i++) {
      rest |= (long) constant[i] << i;
    }
    int[] product = new int[a.length];
    while (Long.numberOfTrailingZeros(rest) < a.length) {
      int at = Long.numberOfTrailingZeros(rest);
      int[] row = Words.shift(a, at, FALSE);
      // A run of ones costs two rows, however long it is: 0111 is 1000 - 1.
      boolean startsRun = (rest >>> at & 7) == 7;
      product = startsRun ? subtract(product, row) : add(product, row);
      rest += startsRun ? 1L << at : -1L << at;
    }
    return product;
  }

  /** Long division, with a partial remainder no wider than the divisor. */
  Division divideUnsigned(int[] dividend, int[] divisor) {
    int width = dividend.length;
    int narrow = Words.significantBits(divisor);
    int[] subtrahend = Words.resize(divisor, narrow + 1);
    int[] quotient = new int[width];
    int[] partial = new int[narrow + 1];
    for (int i = Words.significantBits(dividend) - 1; i >= 0; i--) {
      partial = Words.shift(partial, 1, dividend[i]);
      quotient[i] = Gates.not(words.lessUnsigned(partial, subtrahend));
      // What is left is never more than what there was, so it needs no more bits.
      int[] before = Words.resize(partial, Words.significantBits(partial));
      int[] after = words.choice(quotient[i], subtract(before, subtrahend), before);
      partial = Words.resize(after, narrow + 1);
    }
    int[] remainder = Words.resize(Words.resize(partial, narrow), width);
    int byZero = words.isZero(divisor);
    Division division =
        new Division(
            words.onlyIf(Gates.not(byZero), quotient), words.choice(byZero, dividend, remainder));
    if (unknownBits(divisor) > 0) {
      addLemma(gates.or(byZero, words.lessUnsigned(division.remainder, divisor)));
      addLemma(Gates.not(words.lessUnsigned(dividend, division.remainder)));
      addLemma(Gates.not(words.lessUnsigned(dividend, division.quotient)));
    }
    return division;
  }

  /** Rounds toward zero, as Java's operators do. */
  Division divide(int[] dividend, int[] divisor) {
    Division magnitudes = divideUnsigned(abs(dividend), abs(divisor));
    return new Division(
        negateIf(gates.xor(Words.sign(dividend), Words.sign(divisor)), magnitudes.quotient),
        negateIf(Words.sign(dividend), magnitudes.remainder));
  }

  Division floorDivide(int[] dividend, int[] divisor) {
    Division truncated = divide(dividend, divisor);
    int exact = gates.or(words.isZero(truncated.remainder), words.isZero(divisor));
    int roundedUp =
        gates.and(Gates.not(exact), gates.xor(Words.sign(dividend), Words.sign(divisor)));
    return new Division(
        subtract(truncated.quotient, Words.resize(new int[] {roundedUp}, dividend.length)),
        add(truncated.remainder, words.onlyIf(roundedUp, divisor)));
  }

  /** Adds neighbours, then neighbouring pairs and so on, as the usual bit tricks do. */
  int[] bitCount(int[] word) {
    return count(word, 0, word.length);
  }

  private int[] count(int[] word, int from, int to) {
    if (to - from == 1) {
      return Words.resize(new int[] {word[from]}, word.length);
    }
    int middle = (from + to) / 2;
    return add(count(word, from, middle), count(word, middle, to));
  }

  private int[] addWithCarry(int[] a, int[] b, int carryIn) {
    int[] sum = new int[a.length];
    int carry = carryIn;
    for (int i = 0; i < a.length; i++) {
      sum[i] = gates.xor(gates.xor(a[i], b[i]), carry);
      carry = gates.majority(a[i], b[i], carry);
    }
    return sum;
  }

  private static int unknownBits(int[] word) {
    int unknown = 0;
    for (int i = 0; i < word.length; i++) {
      unknown += Gates.isConstant(word[i]) || (i > 0 && word[i] == word[i - 1]) ? 0 : 1;
    }
    return unknown;
  }

  private static boolean repeatsFrom(int[] word, int from) {
    return Arrays.stream(word, from, word.length).allMatch(wire -> wire == word[from]);
  }
}
