package io.github.bitfacts.benchmarks.harness;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;

/** A command line of {@code --name=value} options, each with a default. */
public final class Arguments {
  private final Map<String, String> values;

  public Arguments(String[] given, Map<String, String> defaults) {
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

  public String text(String name) {
    return values.getOrDefault(name, "");
  }

  /** The parts of a value that spaces separate. */
  public List<String> words(String name) {
    return Stream.of(text(name).split(" ")).filter(word -> !word.isEmpty()).toList();
  }

  /** The file that a value names, if it is not empty. */
  public Optional<Path> file(String name) {
    if (text(name).isEmpty()) {
      return Optional.empty();
    }
    Path file = Path.of(text(name)).toAbsolutePath();
    if (!Files.isRegularFile(file)) {
      throw new BenchmarkException(name + " takes a file, and there is no " + file);
    }
    return Optional.of(file);
  }

  public int positive(String name) {
    if (!text(name).matches("[1-9]\\d{0,8}")) {
      throw new BenchmarkException(name + " takes a positive number, not '" + text(name) + "'");
    }
    return Integer.parseInt(text(name));
  }

  /** The choices that a comma-separated value names by their text; all, if it is empty. */
  public <T> List<T> selection(String name, List<T> choices) {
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
