package io.github.bitfacts.checker.lint;

import io.github.bitfacts.checker.report.Key;
import io.github.bitfacts.checker.report.Options;
import io.github.bitfacts.checker.report.Severity;
import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;

/** Some lint rules, in the order in which they run. */
public record Rules(List<Rule> all) {

  /** Every rule in the checker's jar. */
  public static Rules load() {
    // Sorted by name too, so that the order is the same wherever the jar was built.
    return new Rules(
        ServiceLoader.load(Rule.class, Rule.class.getClassLoader()).stream()
            .map(ServiceLoader.Provider::get)
            .sorted(
                Comparator.comparing(Rule::stage).thenComparing(rule -> rule.getClass().getName()))
            .toList());
  }

  public List<Key> keys() {
    return all.stream().map(Rule::key).toList();
  }

  public Rules enabledBy(Options options) {
    return new Rules(
        all.stream().filter(rule -> options.severityOf(rule.key()) != Severity.OFF).toList());
  }
}
