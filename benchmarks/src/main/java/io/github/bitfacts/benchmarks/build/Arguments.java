package io.github.bitfacts.benchmarks.build;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/** A command line of {@code --name=value} options, each with a default. */
final class Arguments {
  private final Map<String, String> values;

  Arguments(String[] given, Map<String, String> defaults) {
    values = new HashMap<>(defaults);
    for (String argument : given) {
      String[] parts = argument.split("=", 2);
      if (parts.length != 2 || values.replace(parts[0], parts[1]) == null) {
        throw new BenchmarkException(
            "cannot read '%s'; write NAME=VALUE with one of %s"
                .formatted(argument, new TreeSet<>(defaults.keySet())));
      }
    }
  }

  String text(String name) {
    return values.getOrDefault(name, "");
  }

  int positive(String name) {
    if (!text(name).matches("[1-9]\\d{0,8}")) {
      throw new BenchmarkException(name + " takes a positive number, not '" + text(name) + "'");
    }
    return Integer.parseInt(text(name));
  }

  /** The choices that a comma-separated value names by their text; all, if it is empty. */
  <T> List<T> selection(String name, List<T> choices) {
    if (text(name).isEmpty()) {
      return choices;
    }
    List<String> wanted = List.of(text(name).split(","));
    List<T> chosen = choices.stream().filter(choice -> wanted.contains(choice.toString())).toList();
    if (chosen.size() != wanted.size()) {
      throw new BenchmarkException(name + " takes some of " + choices + ", not " + wanted);
    }
    return chosen;
  }
}
