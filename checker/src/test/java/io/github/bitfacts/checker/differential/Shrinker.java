package io.github.bitfacts.checker.differential;

import java.util.List;
import java.util.SortedMap;
import java.util.function.Function;

/** Cuts a failing subject down until no single replacement keeps it failing. */
final class Shrinker {
  /** Candidates to compile in one run of javac. */
  private static final int BATCH = 24;

  private Shrinker() {}

  /**
   * Returns the small source, under what goes wrong in it.
   *
   * @param judge gives the failures among some subjects, by their place in the list
   */
  static String shrink(
      Subject failing, String failure, Function<List<Subject>, SortedMap<Integer, String>> judge) {
    Subject smallest = failing;
    String reason = failure;
    boolean shrank = true;
    while (shrank) {
      shrank = false;
      List<Subject> candidates = candidates(smallest);
      int next = 0;
      while (next < candidates.size()) {
        List<Subject> some = candidates.subList(next, Math.min(next + BATCH, candidates.size()));
        SortedMap<Integer, String> failures = judge.apply(some);
        if (failures.isEmpty()) {
          next += BATCH;
        } else {
          // Those before it would most likely pass again, so they wait for the next sweep.
          next += failures.firstKey();
          smallest = some.get(failures.firstKey());
          reason = failures.get(failures.firstKey());
          candidates = candidates(smallest);
          shrank = true;
        }
      }
    }
    return reason + "\n" + smallest;
  }

  private static List<Subject> candidates(Subject subject) {
    return subject.members().simplifications().stream()
        .map(subject::with)
        .filter(candidate -> candidate.text().contains(Subject.CLAIM))
        .toList();
  }
}
