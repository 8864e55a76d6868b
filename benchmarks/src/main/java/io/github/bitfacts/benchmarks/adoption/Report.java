package io.github.bitfacts.benchmarks.adoption;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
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
    outcomes().forEach(Report::printSurprises);
  }

  private Stream<Outcome> outcomes() {
    return byChecker.values().stream().flatMap(List::stream);
  }

  private void printCounts() {
    System.out.printf("False alarms per 100 facts, and how many of the errors they are:%n%n");
    printRow(
        "Library",
        Stream.concat(Stream.of("Facts"), byChecker.keySet().stream().map(Checker::name)));
    System.out.println("|---|--:|" + "--:|".repeat(byChecker.size()));
    outcomes()
        .map(Outcome::library)
        .distinct()
        .forEach(library -> printTotals(library.toString(), one -> one.library() == library));
    printTotals("all", one -> true);
  }

  private void printTotals(String heading, Predicate<Outcome> counted) {
    List<List<Outcome>> columns =
        byChecker.values().stream().map(all -> all.stream().filter(counted).toList()).toList();
    printRow(
        heading,
        Stream.concat(Stream.of(facts(columns.get(0))), columns.stream().map(Report::rate)));
  }

  private static String rate(List<Outcome> outcomes) {
    int errors = outcomes.stream().mapToInt(outcome -> outcome.alarms().size()).sum();
    int falseAlarms = falseAlarms(outcomes).size();
    return String.format(
        Locale.ROOT, "%.1f (%d of %d)", 100.0 * falseAlarms / facts(outcomes), falseAlarms, errors);
  }

  private static int facts(List<Outcome> outcomes) {
    return outcomes.stream().mapToInt(Outcome::facts).sum();
  }

  /** The commonest kind of the last checker comes first. */
  private void printKinds() {
    List<List<String>> columns = byChecker.values().stream().map(Report::falseAlarms).toList();
    List<String> last = columns.get(columns.size() - 1);
    Comparator<String> commonestFirst =
        Comparator.comparingInt(kind -> -Collections.frequency(last, kind));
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
