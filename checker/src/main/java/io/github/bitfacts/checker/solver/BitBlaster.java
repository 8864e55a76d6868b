package io.github.bitfacts.checker.solver;

import io.github.bitfacts.checker.domain.BitWidth;
import io.github.bitfacts.checker.domain.Comparison;
import io.github.bitfacts.checker.domain.ExactFloatOp;
import io.github.bitfacts.checker.domain.FloatCodes;
import io.github.bitfacts.checker.domain.KnownBits;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.term.Term;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * Turns terms into a circuit, leaving out the bits that their ranges settle. A visit gives at least
 * the low bits that the term's range needs.
 */
final class BitBlaster implements Term.Visitor<int[]> {
  private final Gates gates;
  private final Words words;
  private final WordArithmetic arithmetic;
  private final Ranges ranges;
  private final Map<Term, int[]> encoded = new HashMap<>();
  private final Set<Integer> shiftCountBits = new LinkedHashSet<>();
  private int constraints = Gates.TRUE;
  private boolean isExact = true;

  BitBlaster(Gates gates, Ranges ranges) {
    this.gates = gates;
    this.words = new Words(gates);
    this.arithmetic = new WordArithmetic(gates);
    this.ranges = ranges;
  }

  /** True when each variable is within its set. */
  int constraints() {
    return gates.and(constraints, arithmetic.lemmas());
  }

  /** If not, some result was left free, and the circuit may have solutions that the terms lack. */
  boolean isExact() {
    return isExact;
  }

  /** The wires, not constant, that steer some shifter. */
  Set<Integer> shiftCountBits() {
    return shiftCountBits;
  }

  int[] word(Term term) {
    return Objects.requireNonNull(encoded.get(term));
  }

  void declare(Term.Variable variable, Value set) {
    encoded.put(variable, anyOf(set));
  }

  private int[] anyOf(Value set) {
    int[] word = new int[set.width()];
    for (int i = 0; i < set.bitsNeeded(); i++) {
      word[i] = gates.input();
    }
    word = settle(word, set);
    if (!set.isAny()) {
      int member = gates.or(within(word, set.nonNegativePart()), within(word, set.negativePart()));
      constraints = gates.and(constraints, member);
    }
    return word;
  }

  /** Encodes a term whose operands are encoded, and whose variables are declared. */
  void define(Term term) {
    encoded.put(term, settle(term.accept(this), ranges.of(term)));
  }

  private int within(int[] word, Value part) {
    if (part.isEmpty()) {
      return Gates.FALSE;
    }
    KnownBits bits = part.bits();
    int member =
        gates.and(
            words.between(word, part.signedMin(), part.signedMax()),
            words.matches(word, bits.knownZeros(), bits.knownOnes()));
    long stride = part.congruence(false).modulus();
    if (Long.bitCount(stride) <= 1) {
      long low = stride - 1;
      return gates.and(
          member, words.matches(word, ~part.signedMin() & low, part.signedMin() & low));
    }
    // In magnitudes, as Java's remainder is, so that a test in the code shares the gates.
    int[] divisor = Words.constant(word.length, stride);
    int[] remainder = arithmetic.divideUnsigned(arithmetic.abs(word), divisor).remainder();
    long residue = Math.abs(part.signedMin() % stride);
    return gates.and(member, words.equal(remainder, Words.constant(word.length, residue)));
  }

  private static int[] settle(int[] word, Value range) {
    int[] settled = Words.resizeSigned(Words.resize(word, range.bitsNeeded()), range.width());
    KnownBits bits = range.bits();
    for (int i = 0; i < settled.length; i++) {
      if ((bits.mask() >>> i & 1) != 0) {
        settled[i] = (int) (bits.value() >>> i) & 1;
      }
    }
    return settled;
  }

  @Override
  public int[] visitConstant(Term.Constant constant) {
    return Words.constant(constant.width(), constant.value());
  }

  @Override
  public int[] visitVariable(Term.Variable variable) {
    return word(variable);
  }

  @Override
  public int[] visitConvert(Term.Convert convert) {
    return switch (convert.op()) {
      case SIGN_EXTEND -> Words.resizeSigned(word(convert.operand()), convert.width());
      case ZERO_EXTEND, TRUNCATE -> Words.resize(word(convert.operand()), convert.width());
    };
  }

  @Override
  public int[] visitFits(Term.Fits fits) {
    throw new IllegalArgumentException("the simplifier has not spelt out " + fits);
  }

  @Override
  public int[] visitSelect(Term.Select select) {
    return words.choice(word(select.condition())[0], word(select.ifTrue()), word(select.ifFalse()));
  }

  @Override
  public int[] visitCompare(Term.Compare compare) {
    return new int[] {compare(compare.op(), word(compare.left()), word(compare.right()))};
  }

  private int compare(Comparison op, int[] a, int[] b) {
    return switch (op) {
      case EQUAL -> words.equal(a, b);
      case LESS -> words.less(a, b);
      case LESS_UNSIGNED -> words.lessUnsigned(a, b);
      case GREATER, GREATER_UNSIGNED -> compare(op.swapped(), b, a);
      case NOT_EQUAL,
          LESS_OR_EQUAL,
          GREATER_OR_EQUAL,
          LESS_OR_EQUAL_UNSIGNED,
          GREATER_OR_EQUAL_UNSIGNED ->
          Gates.not(compare(op.negated(), a, b));
    };
  }

  /** Comparisons are exact; any other result is free within its range. */
  @Override
  public int[] visitFloating(Term.Floating floating) {
    if (!(floating.op() instanceof ExactFloatOp op && op.compares())) {
      isExact = false;
      return anyOf(ranges.of(floating));
    }
    int[] a = word(floating.left());
    int[] b = word(floating.right());
    int[] nan = Words.constant(a.length, FloatCodes.NAN);
    int unordered = gates.or(words.equal(a, nan), words.equal(b, nan));
    Comparison order = op == ExactFloatOp.LESS ? Comparison.LESS : Comparison.LESS_OR_EQUAL;
    int[] left = rank(a, floating.left().width());
    int[] right = rank(b, floating.right().width());
    return new int[] {gates.and(Gates.not(unordered), compare(order, left, right))};
  }

  /** One code for each number: both zeros are 0, and nothing lies beyond an infinity. */
  private int[] rank(int[] code, @BitWidth int width) {
    long infinity = FloatCodes.infinity(width);
    int[] top = Words.constant(width, infinity);
    int[] bottom = Words.constant(width, FloatCodes.negated(infinity));
    int isZero = words.equal(code, Words.constant(width, FloatCodes.NEGATIVE_ZERO));
    int[] rank = words.choice(isZero, Words.constant(width, 0), code);
    return words.choice(
        words.less(top, code), top, words.choice(words.less(code, bottom), bottom, rank));
  }

  @Override
  public int[] visitUnary(Term.Unary unary) {
    int[] a = word(unary.operand());
    return switch (unary.op()) {
      case NEGATE -> arithmetic.negateIf(Gates.TRUE, a);
      case NOT -> Words.not(a);
      case ABS -> arithmetic.abs(a);
      case BIT_COUNT -> arithmetic.bitCount(a);
      case LEADING_ZEROS -> words.trailingZeros(Words.reverse(a, 1));
      case TRAILING_ZEROS -> words.trailingZeros(a);
      case REVERSE -> Words.reverse(a, 1);
      case REVERSE_BYTES -> Words.reverse(a, Byte.SIZE);
      case HIGHEST_ONE_BIT -> Words.reverse(words.lowestOneBit(Words.reverse(a, 1)), 1);
      case LOWEST_ONE_BIT -> words.lowestOneBit(a);
    };
  }

  @Override
  public int[] visitBinary(Term.Binary binary) {
    int[] a = word(binary.left());
    int[] b = word(binary.right());
    int needed = ranges.of(binary).bitsNeeded();
    // The low bits of a sum or a product depend on the low bits of its operands alone.
    int[] lowA = Words.resize(a, needed);
    int[] lowB = Words.resize(b, needed);
    return switch (binary.op()) {
      case ADD, ADD_EXACT -> arithmetic.add(lowA, lowB);
      case SUBTRACT, SUBTRACT_EXACT -> arithmetic.subtract(lowA, lowB);
      case MULTIPLY, MULTIPLY_EXACT -> arithmetic.multiply(lowA, lowB);
      case DIVIDE -> arithmetic.divide(a, b).quotient();
      case REMAINDER -> arithmetic.divide(a, b).remainder();
      case DIVIDE_UNSIGNED -> arithmetic.divideUnsigned(a, b).quotient();
      case REMAINDER_UNSIGNED -> arithmetic.divideUnsigned(a, b).remainder();
      case FLOOR_DIVIDE -> arithmetic.floorDivide(a, b).quotient();
      case FLOOR_MODULO -> arithmetic.floorDivide(a, b).remainder();
      case AND -> words.and(lowA, lowB);
      case OR -> words.or(lowA, lowB);
      case XOR -> words.xor(lowA, lowB);
      case SHIFT_LEFT -> shift(a, b, (word, by) -> Words.shift(word, by, Gates.FALSE));
      case SHIFT_RIGHT -> shift(a, b, (word, by) -> Words.shift(word, -by, Words.sign(word)));
      case SHIFT_RIGHT_UNSIGNED -> shift(a, b, (word, by) -> Words.shift(word, -by, Gates.FALSE));
      case ROTATE_LEFT -> shift(a, b, Words::rotateLeft);
      case MIN -> words.choice(words.less(a, b), a, b);
      case MAX -> words.choice(words.less(a, b), b, a);
    };
  }

  /** A barrel shifter: each bit of the count moves the word by its own weight, or not at all. */
  private int[] shift(int[] word, int[] count, BiFunction<int[], Integer, int[]> move) {
    int width = word.length;
    int[] distance =
        Integer.bitCount(width) == 1
            ? count
            : arithmetic.divideUnsigned(count, Words.constant(width, width)).remainder();
    for (int i = 0, weight = 1; weight < width; i++, weight *= 2) {
      word = words.choice(distance[i], move.apply(word, weight), word);
      if (!Gates.isConstant(distance[i])) {
        shiftCountBits.add(distance[i]);
      }
    }
    return word;
  }
}
