package io.github.bitfacts.checker.proof;

import io.github.bitfacts.checker.program.Origin;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Puts the inputs of a failing run into the user's words. */
final class Example {
  private static final int MAX_SUPPOSITIONS = 6;
  private static final int MAX_VALUES = 8;
  private static final int MAX_SOURCE_LENGTH = 60;

  private final List<String> parameters = new ArrayList<>();

  /** The values that each read or call gives in turn, by the words that lead up to them. */
  private final Map<String, List<String>> supposed = new LinkedHashMap<>();

  void add(Origin origin, long value) {
    String literal = Literals.input(value, origin.type());
    switch (origin.kind()) {
      case PARAMETER -> parameters.add(source(origin) + " = " + literal);
      case READ -> suppose(source(origin) + " is ", literal);
      case RESULT -> suppose(source(origin) + " returns ", literal);
      case THROWS -> {
        if (value != 0) {
          suppose(source(origin) + " throws", "");
        }
      }
      case RETURNS -> suppose(source(origin) + " returns", "");
      case HIDDEN -> throw new IllegalArgumentException("a hidden input has no name");
    }
  }

  /** Says that the run takes branches which no input is known to decide. */
  void supposeReached() {
    suppose("this line is reached", "");
  }

  Verdict.Refuted giving(String result) {
    List<String> suppositions = new ArrayList<>();
    for (Map.Entry<String, List<String>> entry : supposed.entrySet()) {
      if (supposed.containsKey(entry.getKey() + " ")) {
        continue; // "f() returns 3" says that it returns
      }
      List<String> values = entry.getValue();
      boolean allAlike = Collections.frequency(values, values.get(0)) == values.size();
      suppositions.add(
          entry.getKey() + (allAlike ? values.get(0) : join(" then ", values, MAX_VALUES)));
    }
    boolean real = suppositions.isEmpty();
    String condition = real ? "" : "if " + join(" and ", suppositions, MAX_SUPPOSITIONS) + ", ";
    String subject =
        parameters.isEmpty() ? real ? "any input" : "this" : String.join(", ", parameters);
    return new Verdict.Refuted(condition + subject + " gives " + result, real);
  }

  private void suppose(String words, String value) {
    supposed.putIfAbsent(words, new ArrayList<>());
    Objects.requireNonNull(supposed.get(words)).add(value);
  }

  private static String join(String separator, List<String> items, int limit) {
    return items.size() <= limit
        ? String.join(separator, items)
        : String.join(separator, items.subList(0, limit)) + separator + "...";
  }

  /** The user's text on one short line of ASCII. */
  private static String source(Origin origin) {
    String written = origin.source().toString().replaceAll("\\s+", " ");
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < written.length(); i++) {
      if (i == MAX_SOURCE_LENGTH) {
        return text + "...";
      }
      char c = written.charAt(i);
      text.append(c >= ' ' && c <= '~' ? String.valueOf(c) : String.format("\\u%04x", (int) c));
    }
    return text.toString();
  }
}
