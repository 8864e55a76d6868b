package io.github.bitfacts.benchmarks.adoption;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints outcomes as Markdown. */
final class Report {
  private final Map<Checker, List<Outcome>> byChecker = new LinkedHashMap<>();

  void add(Outcome outcome) {
    byChecker.computeIfAbsent(outcome.checker(), unused -> new ArrayList<>()).add(outcome);
  }

  void print() {
    printCounts();
    printKinds();
    byChecker.values().stream().flatMap(List::stream).forEach(Report::printSurprises);
  }

  private void printCounts() {
    System.out.println("| Checker | Library | Facts | Errors | False alarms | Per 100 facts |");
    System.out.println("|---|---|--:|--:|--:|--:|");
    byChecker.forEach(
        (checker, outcomes) -> {
          outcomes.forEach(one -> printTotals(checker, one.library().toString(), List.of(one)));
          printTotals(checker, "all", outcomes);
        });
  }

  private static void printTotals(Checker checker, String library, List<Outcome> outcomes) {
    int facts = outcomes.stream().mapToInt(Outcome::facts).sum();
    int errors = outcomes.stream().mapToInt(outcome -> outcome.alarms().size()).sum();
    int falseAlarms = falseAlarms(outcomes).size();
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %d | %d | %d | %.1f |%n",
        checker.name(),
        library,
        facts,
        errors,
        falseAlarms,
        100.0 * falseAlarms / facts);
  }

  /** The commonest kind of the first checker comes first. */
  private void printKinds() {
    List<List<String>> columns = byChecker.values().stream().map(Report::falseAlarms).toList();
    Comparator<String> commonestFirst =
        Comparator.comparingInt(kind -> -Collections.frequency(columns.get(0), kind));
    System.out.println();
    printRow("Kind of false alarm", byChecker.keySet().stream().map(Checker::name));
    System.out.println("|---|" + "--:|".repeat(columns.size()));
    columns.stream()
        .flatMap(List::stream)
        .distinct()
        .sorted(commonestFirst.thenComparing(Comparator.naturalOrder()))
        .forEach(
            kind -> printRow(kind, columns.stream().map(all -> Collections.frequency(all, kind))));
  }

  private static void printRow(String heading, Stream<?> cells) {
    System.out.println(
        cells
            .map(cell -> " " + cell + " |")
            .collect(Collectors.joining("", "| " + heading + " |", "")));
  }

  private static List<String> falseAlarms(List<Outcome> outcomes) {
    return outcomes.stream().flatMap(outcome -> outcome.falseAlarms().stream()).toList();
  }

  private static void printSurprises(Outcome outcome) {
    String who = outcome.checker().name() + " on " + outcome.library();
    printList(
        "Errors of " + who + " that have no label:",
        outcome.unlabelled().stream().map(alarm -> alarm.place() + " " + alarm.message()).toList());
    printList(
        "Real errors missed by " + who + ", which may be false proofs:",
        outcome.missed().stream().map(label -> label.place() + " " + label.reason()).toList());
  }

  private static void printList(String heading, List<String> items) {
    if (!items.isEmpty()) {
      System.out.printf("%n%s%n%n", heading);
      items.forEach(item -> System.out.println("- " + item));
    }
  }
}
