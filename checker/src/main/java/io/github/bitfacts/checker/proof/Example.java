package io.github.bitfacts.checker.proof;

import io.github.bitfacts.checker.program.Origin;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Puts the inputs of a failing run into the user's words. */
final class Example {
  private static final int MAX_CLAUSES = 3;
  private static final int MAX_VALUES = 8;
  private static final int MAX_SOURCE_LENGTH = 60;

  /** Such as "next() returns 3 then 5": one piece of code, and the values that it gives in turn. */
  private record Clause(String verb, List<String> values) {}

  private final List<String> parameters = new ArrayList<>();

  /** By their code. The first thing said of it stands: "f() returns 3" implies "f() returns". */
  private final Map<String, Clause> clauses = new LinkedHashMap<>();

  /** Adds an input of the run. */
  void add(Origin origin, long value) {
    String literal = Literals.input(value, origin.type());
    switch (origin.kind()) {
      case PARAMETER -> parameters.add(source(origin) + " = " + literal);
      case READ, RESULT -> clauseOf(origin).values().add(literal);
      case THROWS, RETURNS, IN_BOUNDS, COMPLETES, HIDDEN -> {
        if (value != 0) {
          suppose(origin);
        }
      }
    }
  }

  /** Adds something that must be so, and has no value. */
  void suppose(Origin origin) {
    clauseOf(origin);
  }

  /** Says that the run takes branches which no input is known to decide. */
  void supposeReached() {
    clauses.put("this line", new Clause("is reached", List.of()));
  }

  Verdict.Refuted giving(String result) {
    boolean real = clauses.isEmpty();
    String subject =
        parameters.isEmpty() ? real ? "any input" : "this" : String.join(", ", parameters);
    String text = (real ? "" : condition()) + subject + " gives " + result;
    return new Verdict.Refuted(text, real, real && parameters.isEmpty());
  }

  private String condition() {
    String shown =
        clauses.entrySet().stream()
            .limit(MAX_CLAUSES)
            .map(entry -> entry.getKey() + " " + predicate(entry.getValue()))
            .collect(Collectors.joining(" and "));
    int left = clauses.size() - MAX_CLAUSES;
    return "if " + shown + (left > 0 ? " (" + left + " more not shown), " : ", ");
  }

  private static String predicate(Clause clause) {
    List<String> values = clause.values();
    List<String> shown =
        values.stream().limit(Set.copyOf(values).size() == 1 ? 1 : MAX_VALUES).toList();
    return clause.verb()
        + (shown.isEmpty() ? "" : " " + String.join(" then ", shown))
        + (shown.size() == MAX_VALUES && values.size() > MAX_VALUES ? " then ..." : "");
  }

  private Clause clauseOf(Origin origin) {
    String verb =
        switch (origin.kind()) {
          case READ -> "is";
          case RESULT, RETURNS -> "returns";
          case THROWS -> "throws";
          case IN_BOUNDS -> "is in bounds";
          case COMPLETES -> "completes normally";
          case PARAMETER, HIDDEN -> throw new IllegalArgumentException("no supposition: " + origin);
        };
    return clauses.computeIfAbsent(source(origin), unused -> new Clause(verb, new ArrayList<>()));
  }

  private static String source(Origin origin) {
    String text = origin.source().toString();
    return text.length() <= MAX_SOURCE_LENGTH ? text : text.substring(0, MAX_SOURCE_LENGTH) + "...";
  }
}
