package io.github.bitfacts.checker.differential;

import io.github.bitfacts.annotations.Bits;
import io.github.bitfacts.annotations.Range;
import io.github.bitfacts.checker.term.IntType;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;

/** A declared fact or a revealed value, read and tested without the checker's help. */
record Belief(String text, LongPredicate admits) {
  private static final String NOTHING = "nothing";
  private static final Pattern NOTE =
      Pattern.compile("\\[bitfacts:reveal] \\S+ (?:is|returns) (.*)");
  private static final Pattern PIECE = Pattern.compile("(-?\\d+)(?:\\.\\.(-?\\d+))?");
  private static final Pattern STRIDE = Pattern.compile("(?:multiple of|(\\d+) mod) (\\d+)");

  /** The facts on a variable or a method. */
  static Optional<Belief> declaredOn(Element element, IntType type) {
    Range range = element.getAnnotation(Range.class);
    if (range != null) {
      String text = "declared " + range.from() + ".." + range.to();
      LongPredicate multiple = congruent(0, range.multipleOf());
      return Optional.of(new Belief(text, between(range.from(), range.to()).and(multiple)));
    }
    return Optional.ofNullable(element.getAnnotation(Bits.class))
        .map(bits -> new Belief("declared " + bits.value(), matching(bits.value(), type)));
  }

  /** From a note such as {@code 'v' is -9..-3 or 3..9, multiple of 3, bits xxxx_xxxx}. */
  static Belief revealedBy(String note, IntType type) {
    String known = parse(NOTE, note).group(1);
    if (known.startsWith(NOTHING)) {
      return new Belief("inferred " + NOTHING, value -> false);
    }
    String[] clauses = known.split(", ", -1);
    LongPredicate admits = value -> false;
    for (String piece : clauses[0].split(" or ", -1)) {
      Matcher ends = parse(PIECE, piece);
      long from = Long.parseLong(ends.group(1));
      admits =
          admits.or(between(from, ends.group(2) == null ? from : Long.parseLong(ends.group(2))));
    }
    for (int i = 1; i < clauses.length; i++) {
      admits = admits.and(clause(clauses[i], type));
    }
    return new Belief("inferred " + known, admits);
  }

  boolean isUnreachable() {
    return text.endsWith(NOTHING);
  }

  /** Whether it rules out a limit of the type, or 0. */
  boolean narrows(IntType type) {
    return !(admits.test(type.min()) && admits.test(0) && admits.test(type.max()));
  }

  private static LongPredicate clause(String clause, IntType type) {
    if (clause.startsWith("bits ")) {
      return matching(clause.substring("bits ".length()), type);
    }
    Matcher stride = parse(STRIDE, clause);
    return congruent(
        stride.group(1) == null ? 0 : Long.parseUnsignedLong(stride.group(1)),
        Long.parseUnsignedLong(stride.group(2)));
  }

  private static LongPredicate between(long from, long to) {
    return value -> from <= value && value <= to;
  }

  /** The remainder and the modulus are unsigned. */
  private static LongPredicate congruent(long remainder, long modulus) {
    return value -> {
      long ofMagnitude = Long.remainderUnsigned(value < 0 ? -value : value, modulus);
      return remainder == (value < 0 && ofMagnitude != 0 ? modulus - ofMagnitude : ofMagnitude);
    };
  }

  private static LongPredicate matching(String pattern, IntType type) {
    String digits = pattern.replace("...", "").replace("_", "");
    long ones = Long.parseUnsignedLong(digits.replace('x', '0'), 2);
    long free = Long.parseUnsignedLong(digits.replace('1', '0').replace('x', '1'), 2);
    int width = pattern.startsWith("...") ? digits.length() : type.width();
    long known = ~free & (-1L >>> (Long.SIZE - width));
    return value -> (value & known) == ones;
  }

  private static Matcher parse(Pattern pattern, String text) {
    Matcher matcher = pattern.matcher(text);
    if (!matcher.matches()) {
      throw new IllegalArgumentException("'" + text + "' does not match " + pattern);
    }
    return matcher;
  }
}
