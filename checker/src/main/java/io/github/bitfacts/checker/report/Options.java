package io.github.bitfacts.checker.report;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The {@code -Abitfacts.} options of one compilation.
 *
 * @param solverBudget conflicts allowed for one fact; null for the default
 * @param incremental whether Gradle may recompile only a part of a module
 * @param problems one sentence for each option that could not be read
 */
public record Options(
    Map<Key, Severity> severities,
    boolean solver,
    @Nullable Integer solverBudget,
    boolean trustAsserts,
    Globs exclude,
    boolean foreign,
    boolean incremental,
    boolean stats,
    boolean analyzeAll,
    List<String> problems) {

  /** Reads all of javac's {@code -A} options; an option given without a value maps to null. */
  public static Options parse(Map<String, ? extends @Nullable String> given) {
    return new OptionReader(given).read();
  }

  /** The full names of the options that exist. */
  public static Set<String> names() {
    return OptionReader.names();
  }

  public Severity severityOf(Key key) {
    return severities.getOrDefault(key, Severity.ERROR);
  }

  /** Whether any warning on unannotated code is on. */
  public boolean lints() {
    for (Key key : Key.values()) {
      if (key.isLint() && severityOf(key) != Severity.OFF) {
        return true;
      }
    }
    return false;
  }
}
