package io.github.bitfacts.checker.report;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Turns the text of the options into {@link Options}, with one problem for each bad one. */
public final class OptionReader {
  private static final String PREFIX = "bitfacts.";
  private static final List<String> SETTINGS =
      List.of(
          "lint",
          "solver",
          "solver.budget",
          "trustAsserts",
          "trustCounters",
          "exclude",
          "foreign",
          "specs",
          "incremental",
          "graph",
          "stats",
          "analyze");

  private final Map<String, ? extends @Nullable String> given;
  private final List<Key> keys = new ArrayList<>(Key.ERRORS);
  private final List<String> problems = new ArrayList<>();

  /** Takes all of javac's {@code -A} options, null where one has no value, and the lint keys. */
  public OptionReader(Map<String, ? extends @Nullable String> given, List<Key> warnings) {
    this.given = given;
    keys.addAll(warnings);
  }

  /** The full names of the options that exist. */
  public Set<String> names() {
    Set<String> names = new LinkedHashSet<>();
    for (String setting : SETTINGS) {
      names.add(PREFIX + setting);
    }
    for (Key key : keys) {
      names.add(PREFIX + key.optionName());
    }
    return names;
  }

  public Options read() {
    Set<String> known = names();
    for (String name : new TreeSet<>(given.keySet())) {
      if (name.regionMatches(true, 0, PREFIX, 0, PREFIX.length()) && !known.contains(name)) {
        String choices = String.join(", ", known).replace(PREFIX, "");
        problems.add("unknown option -A" + name + "; after -A" + PREFIX + " write " + choices);
      }
    }
    return new Options(
        severities(),
        !choice("solver", "on", "off").equals("off"),
        budget(),
        new Trust(flag("trustAsserts"), flag("trustCounters")),
        globs(),
        flag("foreign"),
        paths("specs"),
        flag("incremental"),
        directory("graph"),
        flag("stats"),
        choice("analyze", "needed", "all").equals("all"),
        List.copyOf(problems));
  }

  /** A key's own option wins over {@code lint=off}. */
  private Map<String, Severity> severities() {
    Severity ofLint = choice("lint", "on", "off").equals("off") ? Severity.OFF : Severity.WARN;
    Map<String, Severity> severities = new HashMap<>();
    for (Key key : keys) {
      if (severities.containsKey(key.tag())) {
        continue; // several rules may share a key
      }
      Severity severity =
          switch (choice(key.optionName(), "error", "warn", "off")) {
            case "error" -> Severity.ERROR;
            case "warn" -> Severity.WARN;
            case "off" -> Severity.OFF;
            default -> key.isLint() ? ofLint : Severity.ERROR;
          };
      severities.put(key.tag(), severity);
    }
    return Collections.unmodifiableMap(severities);
  }

  private boolean flag(String name) {
    return given.containsKey(PREFIX + name)
        && (text(name).isEmpty() || choice(name, "true", "false").equals("true"));
  }

  /** Returns the empty string if the option is absent or wrong. */
  private String choice(String name, String... choices) {
    if (!given.containsKey(PREFIX + name)) {
      return "";
    }
    if (Arrays.asList(choices).contains(text(name))) {
      return text(name);
    }
    reject(name, "one of " + String.join(", ", choices));
    return "";
  }

  private @Nullable Integer budget() {
    String name = "solver.budget";
    if (!given.containsKey(PREFIX + name)) {
      return null;
    }
    long conflicts = text(name).matches("[0-9]{1,10}") ? Long.parseLong(text(name)) : 0;
    if (conflicts < 1 || conflicts > Integer.MAX_VALUE) {
      reject(name, "a number of conflicts from 1 to " + Integer.MAX_VALUE);
      return null;
    }
    return (int) conflicts;
  }

  private Globs globs() {
    String name = "exclude";
    Globs globs = Globs.parse(text(name));
    if (given.containsKey(PREFIX + name) && (globs == null || globs.matchers().isEmpty())) {
      reject(name, "globs with commas between them, such as **/generated/**,Legacy*.java");
    }
    return globs == null ? new Globs(List.of()) : globs;
  }

  private @Nullable Path directory(String name) {
    if (!given.containsKey(PREFIX + name)) {
      return null;
    }
    Path path = pathOf(text(name));
    if (path == null) {
      reject(name, "the path of a directory");
    }
    return path;
  }

  private List<Path> paths(String name) {
    if (!given.containsKey(PREFIX + name)) {
      return List.of();
    }
    List<Path> paths = new ArrayList<>();
    for (String part : text(name).split(",", -1)) {
      Path path = pathOf(part.strip());
      if (path == null) {
        reject(name, "the paths of files or directories, with commas between them");
        return List.of();
      }
      paths.add(path);
    }
    return List.copyOf(paths);
  }

  /** Null if the text is blank or malformed. */
  private static @Nullable Path pathOf(String text) {
    try {
      return text.isBlank() ? null : Path.of(text);
    } catch (InvalidPathException malformed) {
      return null;
    }
  }

  private String text(String name) {
    String text = given.get(PREFIX + name);
    return text == null ? "" : text;
  }

  private void reject(String name, String expected) {
    problems.add("-A" + PREFIX + name + " takes " + expected + ", not '" + text(name) + "'");
  }
}
