package io.github.bitfacts.benchmarks.adoption;

import java.util.List;

/** What one checker said of one library, beside the labels. */
record Outcome(
    Library library, Checker checker, int facts, List<Alarm> alarms, List<Label> labels) {
  private static final String UNLABELLED = "unlabelled";

  /** The kind of each false alarm. An error is false unless a label says that it is real. */
  List<String> falseAlarms() {
    return alarms.stream().map(this::kindOf).filter(kind -> !kind.equals(Label.REAL)).toList();
  }

  List<Alarm> unlabelled() {
    return alarms.stream().filter(alarm -> kindOf(alarm).equals(UNLABELLED)).toList();
  }

  /** The real errors that were not reported, each of which may be a false proof. */
  List<Label> missed() {
    return labels.stream()
        .filter(label -> label.kind().equals(Label.REAL))
        .filter(label -> alarms.stream().noneMatch(alarm -> alarm.place().equals(label.place())))
        .toList();
  }

  private String kindOf(Alarm alarm) {
    return labels.stream()
        .filter(label -> label.place().equals(alarm.place()))
        .map(Label::kind)
        .findFirst()
        .orElse(UNLABELLED);
  }
}
