package io.github.bitfacts.benchmarks.adoption;

import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** One fact of the corpus, and where it goes. */
record Position(String file, Declaration declaration, String annotation) {
  static final Pattern FORMAT = Pattern.compile("(\\d{1,9}) (field|parameter|result) (\\w+) (@.+)");

  static Position of(String file, MatchResult fields) {
    int line = Integer.parseInt(fields.group(1));
    Declaration.Role role = Declaration.Role.valueOf(fields.group(2).toUpperCase(Locale.ROOT));
    return new Position(file, new Declaration(line, role, fields.group(3)), fields.group(4));
  }
}
