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
    return line(
            "required",
            padded(requiredRange, column) + ValueText.bits(required.value().bits(), count))
        + line("found", padded(foundRange, column) + ValueText.bits(found.bits(), count))
        + "\n"
        + " ".repeat(LABEL_WIDTH)
        + mark(column, count);
  }

  private String mark(int column, int count) {
    long broken = new Fact.Pattern(required.value().bits()).brokenBits(found);
    if (broken == 0) {
      return "^ " + required.fact().accept(new Complaint());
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

  /** Words the first clause that fails, where no single bit is to blame. */
  private final class Complaint implements Fact.Visitor<String> {
    @Override
    public String visitPattern(Fact.Pattern pattern) {
      return "may not fit";
    }

    @Override
    public String visitBounds(Fact.Bounds bounds) {
      boolean above = bounds.canBeAbove(found);
      String limit = ValueText.number(above ? bounds.to() : bounds.from(), bounds.unsigned());
      boolean always = bounds.excludes(found) && !(above && bounds.canBeBelow(found));
      return (always ? "is " : "can be ") + (above ? "above " : "below ") + limit;
    }

    @Override
    public String visitMultiple(Fact.Multiple step) {
      return (step.excludes(found) ? "is not" : "may not be") + " a multiple of " + step.modulus();
    }

    @Override
    public String visitAll(Fact.All all) {
      return all.parts().stream()
          .filter(part -> !part.isProvedBy(found))
          .findFirst()
          .map(part -> part.accept(this))
          .orElse("may not fit");
    }

    @Override
    public String visitOneOf(Fact.OneOf oneOf) {
      return oneOf.excludes(found) ? "fits none of them" : "may fit none of them";
    }
  }

  private static String padded(String text, int width) {
    return text + " ".repeat(width - text.length());
  }
}
