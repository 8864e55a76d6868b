package io.github.bitfacts.checker.generate;

import com.palantir.javapoet.TypeName;
import io.github.bitfacts.checker.contract.Contract;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.term.ValueText;
import java.util.Locale;

/**
 * One component of a packed record.
 *
 * @param type as declared, with its facts
 * @param number the integer that stands for it: itself, 0 or 1, or an ordinal
 * @param width how many bits it takes
 */
record Component(String name, Kind kind, TypeName type, Contract number, int width) {
  enum Kind {
    INTEGER,
    BOOLEAN,
    ENUM
  }

  /** The fewest bits that hold every value of {@code number}. */
  static int leastWidth(Contract number) {
    Value values = number.value();
    return isSigned(number) ? values.bitsNeeded() : ValueText.significantBits(values);
  }

  private static boolean isSigned(Contract number) {
    return !number.readsUnsigned() && number.value().signedMin() < 0;
  }

  /** Whether it is stored in two's complement. */
  boolean isSigned() {
    return isSigned(number);
  }

  /** Whether it takes more bits than its number's type has. */
  boolean isWiderThanItsType() {
    return width > number.type().width();
  }

  String shiftName() {
    return constantPrefix() + "_SHIFT";
  }

  String maskName() {
    return constantPrefix() + "_MASK";
  }

  String valuesName() {
    return constantPrefix() + "_VALUES";
  }

  String witherName() {
    int first = name.codePointAt(0);
    return "with"
        + Character.toString(Character.toUpperCase(first))
        + name.substring(Character.charCount(first));
  }

  /** {@code maxURLLength} gives {@code MAX_URL_LENGTH}. */
  private String constantPrefix() {
    return name.replaceAll("(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})", "_")
        .toUpperCase(Locale.ROOT);
  }
}
