package io.github.bitfacts.checker.differential;

import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.LongPredicate;

/** Finds each subject's exact bounds by running it, and judges the checker's verdicts on them. */
final class Verdicts {
  /**
   * Totals over some subjects.
   *
   * @param methods those whose result is not always the same; only they count as proved or not
   * @param cutShort examples whose run threw on its way, in code that the solver does not follow
   */
  record Score(int methods, int proved, int refused, int examples, int cutShort) {
    static final Score NONE = new Score(0, 0, 0, 0, 0);

    Score plus(Score other) {
      return new Score(
          methods + other.methods,
          proved + other.proved,
          refused + other.refused,
          examples + other.examples,
          cutShort + other.cutShort);
    }
  }

  private record Question(int index, Claim claim, Runs runs) {}

  private final Dialect dialect;
  private final List<Subject> subjects;
  private final SortedMap<Integer, String> failures = new TreeMap<>();
  private final SortedMap<Integer, String> unproved = new TreeMap<>();
  private Score score = Score.NONE;

  /** Subjects that javac rejects, or that never return, are left out. */
  Verdicts(Dialect dialect, List<Subject> subjects) {
    this.dialect = dialect;
    this.subjects = subjects;
    List<Question> questions = questions();
    List<String> texts =
        questions.stream().map(q -> q.claim().addTo(subjects.get(q.index()))).toList();
    List<List<String>> errors = texts.isEmpty() ? List.of() : Claim.errorsOf(texts);
    for (int i = 0; i < questions.size(); i++) {
      judge(questions.get(i), errors.get(i));
    }
  }

  Score score() {
    return score;
  }

  /** By place in the batch: a false claim that passed, a false example, or another error. */
  SortedMap<Integer, String> failures() {
    return failures;
  }

  /** By place in the batch: the error that exact bounds drew. */
  SortedMap<Integer, String> unproved() {
    return unproved;
  }

  String shrinkFirstFailure() {
    int first = failures.firstKey();
    return Shrinker.shrink(
        subjects.get(first), failures.get(first), some -> new Verdicts(dialect, some).failures());
  }

  private List<Question> questions() {
    List<Question> questions = new ArrayList<>();
    Runs.of(subjects)
        .forEach(
            (index, runs) -> {
              if (runs.results().getCount() > 0) {
                for (Claim claim : Claim.about(runs.results(), subjects.get(index).result())) {
                  questions.add(new Question(index, claim, runs));
                }
              }
            });
    return questions;
  }

  private void judge(Question question, List<String> errors) {
    LongSummaryStatistics results = question.runs().results();
    if (!question.claim().isTrue()) {
      score = score.plus(new Score(0, 0, 1, 0, 0));
      if (errors.isEmpty()) {
        failures.put(question.index(), "passed: " + question.claim().annotation());
      }
    } else if (results.getMin() < results.getMax()) {
      score = score.plus(new Score(1, errors.isEmpty() ? 1 : 0, 0, 0, 0));
      errors.forEach(error -> unproved.put(question.index(), error));
    }
    for (String error : errors) {
      if (!Claim.isRefusal(error)) {
        failures.put(question.index(), "unexpected: " + error);
      }
      Example.in(error).ifPresent(example -> replay(question, example, error));
    }
  }

  private void replay(Question question, Example example, String error) {
    Subject subject = subjects.get(question.index());
    List<Runs.Run> covered =
        question.runs().all().stream()
            .filter(run -> example.covers(subject, run.arguments()))
            .toList();
    LongPredicate isTheExample =
        value -> example.gives(value, subject.result()) && !question.claim().holdsFor(value);
    if (covered.isEmpty()) {
      failures.put(question.index(), "no input is the example's: " + error);
    }
    boolean cutShort = false;
    for (Runs.Run run : covered) {
      if (run.offered().stream().anyMatch(isTheExample::test)) {
        continue;
      }
      // Only the full dialect has calls, array reads and unboxings that the solver takes to
      // succeed.
      if (dialect == Dialect.FULL && run.result().isEmpty()) {
        cutShort = true;
      } else {
        failures.put(question.index(), run + " belies the example: " + error);
      }
    }
    score = score.plus(new Score(0, 0, 0, 1, cutShort ? 1 : 0));
  }
}
