package io.github.bitfacts.checker.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The {@code -Abitfacts.} options of one compilation.
 *
 * @param severities by the tag of each key
 * @param solverBudget conflicts allowed for one fact; null for the default
 * @param incremental whether Gradle may recompile only a part of a module
 * @param graph the directory for drawings, if any are wanted
 * @param problems one sentence for each option that could not be read
 */
public record Options(
    Map<String, Severity> severities,
    boolean solver,
    @Nullable Integer solverBudget,
    boolean trustAsserts,
    Globs exclude,
    boolean foreign,
    boolean incremental,
    @Nullable Path graph,
    boolean stats,
    boolean analyzeAll,
    List<String> problems) {

  /** Reads all of javac's {@code -A} options; an option given without a value maps to null. */
  public static Options parse(Map<String, ? extends @Nullable String> given, List<Key> warnings) {
    return new OptionReader(given, warnings).read();
  }

  /** The full names of the options that exist, given the keys of the lint rules. */
  public static Set<String> names(List<Key> warnings) {
    return new OptionReader(Map.of(), warnings).names();
  }

  public Severity severityOf(Key key) {
    return severities.getOrDefault(key.tag(), Severity.ERROR);
  }
}
