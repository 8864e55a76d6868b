package io.github.bitfacts.benchmarks.adoption;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** What the error at a place is: real, or a kind of false alarm. */
record Label(Place place, String kind, String reason) {
  static final String REAL = "real";
  static final Pattern FORMAT = Pattern.compile("(\\d{1,9}):(\\d{1,9}) ([a-z-]+) ?(.*)");

  static Label of(String file, MatchResult fields) {
    int line = Integer.parseInt(fields.group(1));
    int column = Integer.parseInt(fields.group(2));
    return new Label(new Place(file, line, column), fields.group(3), fields.group(4));
  }
}
