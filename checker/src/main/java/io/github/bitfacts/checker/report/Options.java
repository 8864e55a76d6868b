package io.github.bitfacts.checker.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The {@code -Abitfacts.} options of one compilation.
 *
 * @param severities by the tag of each key
 * @param solverBudget conflicts allowed for one fact; null for the default
 * @param specs files, or directories of them, that give facts to libraries
 * @param incremental whether Gradle may recompile only a part of a module
 * @param graph the directory for drawings, if any are wanted
 * @param problems one sentence for each option that could not be read
 */
public record Options(
    Map<String, Severity> severities,
    boolean solver,
    @Nullable Integer solverBudget,
    Trust trust,
    Globs exclude,
    boolean foreign,
    List<Path> specs,
    boolean incremental,
    @Nullable Path graph,
    boolean stats,
    boolean analyzeAll,
    List<String> problems) {

  public Severity severityOf(Key key) {
    return severities.getOrDefault(key.tag(), Severity.ERROR);
  }
}
