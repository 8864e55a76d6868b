package io.github.bitfacts.checker.lint;

import io.github.bitfacts.checker.report.Key;
import io.github.bitfacts.checker.report.Options;
import io.github.bitfacts.checker.report.Severity;
import io.github.bitfacts.checker.source.Body;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import java.util.SortedMap;
import java.util.TreeMap;

/** Some lint rules, in the order in which they run. */
public record Rules(List<Rule> all) {

  /** Every rule in the checker's jar. */
  public static Rules load() {
    // Sorted by name too, so that the order is the same wherever the jar was built.
    SortedMap<String, Rule> byName = new TreeMap<>();
    for (Rule rule : ServiceLoader.load(Rule.class, Rule.class.getClassLoader())) {
      byName.put(rule.getClass().getName(), rule);
    }
    List<Rule> ordered = new ArrayList<>(byName.values());
    ordered.sort(Comparator.comparing(Rule::stage));
    return new Rules(List.copyOf(ordered));
  }

  public List<Key> keys() {
    List<Key> keys = new ArrayList<>();
    for (Rule rule : all) {
      keys.add(rule.key());
    }
    return keys;
  }

  public Rules enabledBy(Options options) {
    List<Rule> enabled = new ArrayList<>();
    for (Rule rule : all) {
      if (options.severityOf(rule.key()) != Severity.OFF) {
        enabled.add(rule);
      }
    }
    return new Rules(List.copyOf(enabled));
  }

  boolean mayApplyTo(Body body) {
    for (Rule rule : all) {
      if (body.has(rule.needs())) {
        return true;
      }
    }
    return false;
  }
}
