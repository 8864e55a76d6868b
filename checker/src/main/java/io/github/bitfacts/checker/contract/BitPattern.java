package io.github.bitfacts.checker.contract;

import io.github.bitfacts.checker.domain.Fact;
import io.github.bitfacts.checker.domain.KnownBits;
import io.github.bitfacts.checker.term.IntType;

/** The text of {@code @Bits}. */
final class BitPattern {
  private static final String FREE_ABOVE = "...";

  /** Room for a long's bits in groups of four. */
  private static final int MAX_QUOTED = 85;

  private BitPattern() {}

  static Contract parse(String pattern, IntType type) throws InvalidFactException {
    String quoted =
        pattern.length() <= MAX_QUOTED ? pattern : pattern.substring(0, MAX_QUOTED) + "[...]";
    String text = "@Bits(\"" + quoted.replace("\n", "\\n") + "\")";
    String digits = pattern.replace("_", "").replace(" ", "");
    if (looksHexadecimal(pattern)) {
      throw new InvalidFactException(text + ": this is a pattern, not hex; " + hexAdvice(digits));
    }
    digits = withoutBinaryPrefix(digits);
    boolean freeAbove = digits.startsWith(FREE_ABOVE);
    if (freeAbove) {
      digits = withoutBinaryPrefix(digits.substring(FREE_ABOVE.length()));
    }
    long zeros = freeAbove ? 0 : -1;
    long ones = 0;
    for (int i = 0; i < digits.length(); i++) {
      char digit = digits.charAt(i);
      if ("01xX?".indexOf(digit) < 0) {
        throw new InvalidFactException(text + ": " + strayAdvice(digit));
      }
      zeros = zeros << 1 | (digit == '0' ? 1 : 0);
      ones = ones << 1 | (digit == '1' ? 1 : 0);
    }
    if (digits.isEmpty()) {
      throw new InvalidFactException(
          text + " has no bits; write 0, 1 or x for each, as in @Bits(\"xx10\")");
    }
    if (digits.length() > type.width()) {
      throw new InvalidFactException(
          "%s has %s bits, but %s has %s; shorten the pattern or widen the type"
              .formatted(text, digits.length(), type, type.width()));
    }
    KnownBits bits = new KnownBits(type.width(), ~ones, ~zeros);
    Fact fact = new Fact.Pattern(bits);
    return new Contract(type, fact, fact.value(), text, freeAbove ? 0 : digits.length());
  }

  private static String withoutBinaryPrefix(String digits) {
    return digits.regionMatches(true, 0, "0b", 0, 2) ? digits.substring(2) : digits;
  }

  /** "0x10" is a pattern of four bits, so only a digit that no pattern has gives hex away. */
  private static boolean looksHexadecimal(String pattern) {
    return pattern.regionMatches(true, 0, "0x", 0, 2)
        && pattern.matches("0[xX][0-9a-fA-F_ ]*[2-9a-fA-F][0-9a-fA-F_ ]*[lL]?");
  }

  private static String hexAdvice(String digits) {
    String hex = digits.substring(2).replaceAll("[lL]", "");
    if (hex.length() > Long.SIZE / 4) {
      return "write 0, 1 or x for each bit";
    }
    String mask = Long.toBinaryString(Long.parseUnsignedLong(hex, 16)).replace('1', 'x');
    String grouped = mask.replaceAll("(?<=.)(?=(.{4})+$)", "_");
    return "for any value within that mask, write @Bits(\"" + grouped + "\")";
  }

  private static String strayAdvice(char stray) {
    if (stray == '.') {
      return "dots stand only at the start, and three of them, as in @Bits(\"...10\")";
    }
    String shown = stray == '\n' ? "\\n" : String.valueOf(stray);
    return "'" + shown + "' is not a bit; write 0, 1, or x for either";
  }
}
