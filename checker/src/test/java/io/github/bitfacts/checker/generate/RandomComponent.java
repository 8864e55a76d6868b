package io.github.bitfacts.checker.generate;

import io.github.bitfacts.checker.term.IntType;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.LongStream;

/**
 * A seeded component, and what the manual says of it, worked out without the checker's domain.
 * Numbers are as they are stored: unsigned where the declaration says so, ordinals, 0 and 1.
 *
 * @param facts the annotations, but for the width
 * @param members some allowed numbers, the least and the greatest among them
 */
record RandomComponent(
    String facts, String type, Predicate<BigInteger> allows, List<BigInteger> members) {
  static final int MAX_CONSTANTS = 6;
  private static final int SAMPLES = 8;
  private static final List<IntType> TYPES = List.of(IntType.values());

  static RandomComponent next(Random random) {
    IntType type = TYPES.get(random.nextInt(TYPES.size()));
    return switch (random.nextInt(10)) {
      case 0 -> interval("", "boolean", 0, 1);
      case 1 -> {
        int constants = 1 + random.nextInt(MAX_CONSTANTS);
        yield interval("", "Of" + constants, 0, constants - 1);
      }
      case 2 -> interval("", type.toString(), type.min(), type.max());
      case 3, 4 -> pattern(random, type);
      case 5 -> both(random);
      default -> range(random, type, random.nextInt(3) == 0);
    };
  }

  boolean isSigned() {
    return Collections.min(members).signum() < 0;
  }

  int leastWidth() {
    int digits = members.stream().mapToInt(BigInteger::bitLength).max().orElseThrow();
    return Math.max(1, digits + (isSigned() ? 1 : 0));
  }

  private static RandomComponent interval(String facts, String type, long from, long to) {
    return stride(facts, type, BigInteger.valueOf(from), BigInteger.valueOf(to), BigInteger.ONE);
  }

  private static RandomComponent stride(
      String facts, String type, BigInteger from, BigInteger to, BigInteger step) {
    BigInteger least = from.add(from.negate().mod(step));
    BigInteger greatest = to.subtract(to.mod(step));
    BigInteger middle = least.add(greatest).divide(step.shiftLeft(1)).multiply(step);
    return new RandomComponent(
        facts,
        type,
        n -> n.compareTo(from) >= 0 && n.compareTo(to) <= 0 && n.mod(step).signum() == 0,
        least.compareTo(greatest) > 0 ? List.of() : List.of(least, middle, greatest));
  }

  static RandomComponent range(Random random, IntType type, boolean unsigned) {
    boolean signed = !unsigned && !type.isUnsigned();
    int digits = random.nextInt(3) == 0 ? type.width() : 1 + random.nextInt(type.width());
    BigInteger offset =
        signed && (digits == type.width() || random.nextBoolean())
            ? BigInteger.ONE.shiftLeft(digits - 1)
            : BigInteger.ZERO;
    BigInteger one = new BigInteger(digits, random).subtract(offset);
    BigInteger other =
        random.nextBoolean() ? BigInteger.ZERO : new BigInteger(digits, random).subtract(offset);
    int step = random.nextBoolean() ? 1 : 1 + random.nextInt(12);
    String facts =
        "@Range(from = %sL, to = %sL, multipleOf = %s, unsigned = %s)"
            .formatted(one.min(other).longValue(), one.max(other).longValue(), step, unsigned);
    RandomComponent range =
        stride(facts, type.toString(), one.min(other), one.max(other), BigInteger.valueOf(step));
    return range.members.isEmpty() ? range(random, type, unsigned) : range;
  }

  private static RandomComponent pattern(Random random, IntType type) {
    StringBuilder digits = new StringBuilder();
    for (int left =
            random.nextInt(4) == 0 ? type.width() : 1 + random.nextInt(Math.min(type.width(), 12));
        left > 0;
        left--) {
      digits.append("xxx01".charAt(random.nextInt(5)));
    }
    boolean open = digits.length() < type.width() && random.nextInt(4) == 0;
    String whole = (open ? "x" : "0").repeat(type.width() - digits.length()) + digits;
    BigInteger ones = new BigInteger(whole.replace('x', '0'), 2);
    BigInteger free = new BigInteger(whole.replace('1', '0').replace('x', '1'), 2);
    BigInteger top = BigInteger.ONE.shiftLeft(type.width() - 1);
    BigInteger span = top.shiftLeft(1);
    List<BigInteger> choices =
        new ArrayList<>(List.of(BigInteger.ZERO, top, top.not(), span.not()));
    for (int i = 0; i < SAMPLES; i++) {
      choices.add(new BigInteger(type.width(), random));
    }
    List<BigInteger> members =
        choices.stream()
            .map(choice -> choice.and(free).or(ones))
            .map(
                bits -> bits.compareTo(top) >= 0 && !type.isUnsigned() ? bits.subtract(span) : bits)
            .toList();
    Predicate<BigInteger> inType = interval("", "", type.min(), type.max()).allows;
    return new RandomComponent(
        "@Bits(\"" + (open ? "..." : "") + digits + "\")",
        type.toString(),
        inType.and(n -> n.mod(span).andNot(free).equals(ones)),
        members);
  }

  /** A pattern and a range at once, on a type small enough to try every value. */
  private static RandomComponent both(Random random) {
    RandomComponent pattern = pattern(random, IntType.BYTE);
    RandomComponent range = range(random, IntType.BYTE, false);
    Predicate<BigInteger> allows = pattern.allows.and(range.allows);
    List<BigInteger> members =
        LongStream.rangeClosed(Byte.MIN_VALUE, Byte.MAX_VALUE)
            .mapToObj(BigInteger::valueOf)
            .filter(allows)
            .toList();
    return members.isEmpty()
        ? both(random)
        : new RandomComponent(pattern.facts + " " + range.facts, "byte", allows, members);
  }

  /** The Java value that a number stands for. */
  Object value(BigInteger number, Build build) {
    return switch (type) {
      case "boolean" -> number.signum() != 0;
      case "byte" -> number.byteValue();
      case "short" -> number.shortValue();
      case "char" -> (char) number.intValue();
      case "int" -> number.intValue();
      case "long" -> number.longValue();
      default -> build.load("All$" + type).getEnumConstants()[number.intValue()];
    };
  }
}
