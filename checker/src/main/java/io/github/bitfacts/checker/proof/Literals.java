package io.github.bitfacts.checker.proof;

import io.github.bitfacts.checker.domain.Fact;
import io.github.bitfacts.checker.domain.Widths;
import io.github.bitfacts.checker.term.FloatType;
import io.github.bitfacts.checker.term.IntType;
import io.github.bitfacts.checker.term.NumberType;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes the numbers of an example, each in the base where it reads best. */
final class Literals {
  /** Below this, decimal always reads better. */
  private static final long SMALL = 4_096;

  /** From here on hex wins a tie, and may spell a negative number. */
  private static final long LARGE = 100_000;

  private Literals() {}

  /** An input; the type is null for a boolean. */
  static String input(long value, @Nullable NumberType type) {
    if (type == null) {
      return value != 0 ? "true" : "false";
    }
    return type instanceof IntType integer
        ? integer(value, integer)
        : ((FloatType) type).literal(value);
  }

  private static String integer(long value, IntType type) {
    long read = type.isUnsigned() ? Widths.zeroExtend(type.width(), value) : value;
    String decimal = Long.toString(read);
    String hex = hex(value, type);
    if (-LARGE < read && read < SMALL) {
      return decimal;
    }
    int advantage = changes(decimal) - changes(hex.substring(2));
    return advantage > 0 || (advantage == 0 && (read < 0 || read >= LARGE)) ? hex : decimal;
  }

  /** A value that breaks a fact: in decimal, unless a pattern fails or its sign would mislead. */
  static String result(long value, IntType type, Fact fact) {
    Fact broken =
        fact.clauses().stream().filter(clause -> !clause.holdsFor(value)).findFirst().orElse(fact);
    if (broken instanceof Fact.Pattern && (value < 0 || value > 1)) {
      return value > 0 && value <= 0xFF ? "0b" + Long.toBinaryString(value) : hex(value, type);
    }
    if (value < 0 && broken.unsigned() && !type.isUnsigned()) {
      return hex(value, type);
    }
    return Long.toString(type.isUnsigned() ? Widths.zeroExtend(type.width(), value) : value);
  }

  private static String hex(long value, IntType type) {
    return "0x" + Long.toHexString(Widths.zeroExtend(type.width(), value)).toUpperCase(Locale.ROOT);
  }

  /** How often a digit differs from the one before: few in a round number. */
  private static int changes(String digits) {
    int changes = 0;
    for (int i = digits.startsWith("-") ? 2 : 1; i < digits.length(); i++) {
      changes += digits.charAt(i) == digits.charAt(i - 1) ? 0 : 1;
    }
    return changes;
  }
}
