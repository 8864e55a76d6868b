package io.github.bitfacts.checker.report;

import io.github.bitfacts.checker.contract.Contract;
import io.github.bitfacts.checker.domain.Fact;
import io.github.bitfacts.checker.domain.KnownBits;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.term.ValueText;

/** The lines that set what was found under what is required, and mark the part that fails. */
public final class Mismatch {
  private static final int LABEL_WIDTH = "required: ".length();

  private final Contract required;
  private final Value found;
  private final boolean unsigned;

  public Mismatch(Contract required, Value found) {
    this.required = required;
    this.found = found;
    this.unsigned = required.readsUnsigned();
  }

  /** A further line of a message, aligned with these. */
  public static String line(String label, String text) {
    return "\n" + padded(label + ":", LABEL_WIDTH) + text;
  }

  /** Three lines, each after a line break. */
  public String lines() {
    String requiredRange = ValueText.range(required.value(), unsigned);
    String foundRange = ValueText.range(found, unsigned);
    int column = Math.max(requiredRange.length(), foundRange.length()) + 2;
    int count = ValueText.significantBits(required.value().join(found));
    return line("required", padded(requiredRange, column) + bits(required.value(), count))
        + line("found", padded(foundRange, column) + bits(found, count))
        + "\n"
        + " ".repeat(LABEL_WIDTH)
        + mark(column, count);
  }

  private static String bits(Value value, int count) {
    return ValueText.bits(value.bits(), count);
  }

  private String mark(int column, int count) {
    long broken = new Fact.Pattern(required.value().bits()).brokenBits(found);
    if (broken == 0) {
      return "^ " + brokenClause();
    }
    int bit = Long.SIZE - 1 - Long.numberOfLeadingZeros(broken);
    int underscoresBefore = (count - 1) / 4 - bit / 4;
    KnownBits actual = found.bits();
    boolean isFixed = ((actual.knownOnes() | actual.knownZeros()) >>> bit & 1) != 0;
    boolean mustBeOne = (required.value().bits().knownOnes() >>> bit & 1) != 0;
    boolean isSign = bit == found.width() - 1 && !unsigned;
    return " ".repeat(column + count - 1 - bit + underscoresBefore)
        + "^ bit "
        + bit
        + (isSign ? ", the sign," : "")
        + (isFixed ? " is " : " can be ")
        + (mustBeOne ? 0 : 1);
  }

  private String brokenClause() {
    for (Fact clause : required.clauses()) {
      if (!clause.isProvedBy(found)) {
        return describe(clause, clause.excludes(found));
      }
    }
    return "may not fit";
  }

  private String describe(Fact clause, boolean always) {
    if (clause instanceof Fact.Bounds bounds) {
      boolean above = bounds.canBeAbove(found);
      String limit = ValueText.number(above ? bounds.to() : bounds.from(), bounds.unsigned());
      boolean onOneSide = !(above && bounds.canBeBelow(found));
      return (always && onOneSide ? "is " : "can be ") + (above ? "above " : "below ") + limit;
    }
    if (clause instanceof Fact.Multiple multiple) {
      return (always ? "is not" : "may not be") + " a multiple of " + multiple.modulus();
    }
    return always ? "fits none of them" : "may fit none of them";
  }

  private static String padded(String text, int width) {
    return text + " ".repeat(width - text.length());
  }
}
