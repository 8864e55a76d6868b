package io.github.bitfacts.checker.report;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.source.SourceClass;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Gathers the diagnostics of one top-level class, to print them in the order of the source. */
public final class Findings {
  /** A note has no key. */
  private record Finding(@Nullable Key key, Tree where, String message) {}

  private final Reporter reporter;
  private final SourceClass source;
  private final SortedMap<Integer, List<Finding>> byPosition = new TreeMap<>();

  public Findings(Reporter reporter, SourceClass source) {
    this.reporter = reporter;
    this.source = source;
  }

  /** Whether a diagnostic here would be printed; ask before working out an expensive one. */
  public boolean isWanted(Key key, Tree where) {
    return reporter.isWanted(key, source.index().pathOf(where));
  }

  public void add(Key key, Tree where, String message) {
    add(new Finding(key, where, message));
  }

  /** What {@code @Reveal} asked for. */
  public void reveal(Tree where, String message) {
    add(new Finding(null, where, message));
  }

  /** javac copies a record component's annotations, at their position, to several members. */
  private void add(Finding finding) {
    List<Finding> here =
        byPosition.computeIfAbsent(Syntax.positionOf(finding.where()), unused -> new ArrayList<>());
    if (here.stream().noneMatch(earlier -> earlier.message().equals(finding.message()))) {
      here.add(finding);
    }
  }

  public void print() {
    for (List<Finding> here : byPosition.values()) {
      for (Finding finding : here) {
        TreePath path = source.index().pathOf(finding.where());
        if (finding.key() == null) {
          reporter.note("reveal", path, finding.message());
        } else {
          reporter.report(finding.key(), path, finding.message());
        }
      }
    }
  }
}
