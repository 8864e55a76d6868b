package io.github.bitfacts.checker.differential;

import io.github.bitfacts.checker.term.IntType;
import io.github.bitfacts.checker.testing.Javac;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;

/** A fact about the result of {@code run}, which is either exact or one step too strong. */
record Claim(long from, long to, boolean isTrue) {
  /** The exact bounds first; then each bound moved in by one, unless that leaves the type. */
  static List<Claim> about(LongSummaryStatistics results, IntType type) {
    long min = results.getMin();
    long max = results.getMax();
    List<Claim> claims = new ArrayList<>();
    claims.add(new Claim(min, max, true));
    if (min < type.max()) {
      claims.add(new Claim(min + 1, type.max(), false));
    }
    if (max > type.min()) {
      claims.add(new Claim(type.min(), max - 1, false));
    }
    return claims;
  }

  String annotation() {
    return "@Range(from = " + from + "L, to = " + to + "L) ";
  }

  boolean holdsFor(long value) {
    return from <= value && value <= to;
  }

  String addTo(Subject subject) {
    return subject.text().replace(Subject.CLAIM, annotation());
  }

  /** Compiles subjects' texts with the checker, as a user would, and gives the errors of each. */
  static List<List<String>> errorsOf(List<String> texts, String... options) {
    Batch batch = new Batch();
    batch.compile(
        IntStream.range(0, texts.size()).mapToObj(i -> Batch.source(i, texts.get(i))).toList(),
        List.of(Checker.create()),
        options);
    List<List<String>> errors = new ArrayList<>();
    texts.forEach(text -> errors.add(new ArrayList<>()));
    batch.errors().forEach(error -> errors.get(Batch.indexOf(error)).add(Javac.message(error)));
    return errors;
  }

  /** Whether the error turns down a claim, rather than something else in the class. */
  static boolean isRefusal(String error) {
    return error.startsWith("[bitfacts:unproven] result of run()")
        || error.startsWith("[bitfacts:violated] result of run()");
  }
}
