package io.github.bitfacts.benchmarks.adoption;

import io.github.bitfacts.benchmarks.harness.BenchmarkException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a resource in which each source file's name is followed by indented entries about it. */
final class Listing {
  private Listing() {}

  static <T> List<T> read(String resource, Pattern format, BiFunction<String, MatchResult, T> entry)
      throws IOException {
    List<T> entries = new ArrayList<>();
    String file = "";
    for (String line : text(resource).lines().toList()) {
      Matcher fields = format.matcher(line.strip());
      if (line.endsWith(".java") && !line.startsWith(" ") && !line.startsWith("#")) {
        file = line;
      } else if (fields.matches() && !file.isEmpty()) {
        entries.add(entry.apply(file, fields));
      } else if (!line.isBlank() && !line.startsWith("#")) {
        throw new BenchmarkException("cannot read '" + line.strip() + "' in " + resource);
      }
    }
    return entries;
  }

  private static String text(String resource) throws IOException {
    try (InputStream in = Listing.class.getResourceAsStream(resource)) {
      if (in == null) {
        throw new BenchmarkException("there is no resource " + resource);
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
