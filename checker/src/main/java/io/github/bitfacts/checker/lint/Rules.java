package io.github.bitfacts.checker.lint;

import io.github.bitfacts.checker.report.Key;
import io.github.bitfacts.checker.report.Options;
import io.github.bitfacts.checker.report.Severity;
import java.util.List;
import java.util.ServiceLoader;
import java.util.SortedMap;
import java.util.TreeMap;

/** Some lint rules, in the order in which they run. */
public record Rules(List<Rule> all) {

  /** Every rule in the checker's jar. */
  public static Rules load() {
    // Sorted by name too, so that the order is the same wherever the jar was built.
    SortedMap<String, Rule> found = new TreeMap<>();
    for (Rule rule : ServiceLoader.load(Rule.class, Rule.class.getClassLoader())) {
      found.put(rule.stage().ordinal() + rule.getClass().getName(), rule);
    }
    return new Rules(List.copyOf(found.values()));
  }

  public List<Key> keys() {
    return all.stream().map(Rule::key).toList();
  }

  public Rules enabledBy(Options options) {
    return new Rules(
        all.stream().filter(rule -> options.severityOf(rule.key()) != Severity.OFF).toList());
  }
}
