package io.github.bitfacts.checker.differential;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With the solver on: exact bounds are proved, stronger ones are not, and examples are real. */
class VerdictsTest {
  private static final int BATCH = 100;

  /** The full dialect's bounds depend on fields, so they need not be provable, or even true. */
  @ParameterizedTest
  @CsvSource({"LOOP_FREE, 150, 100", "COUNTED_LOOPS, 60, 100", "FULL, 60, 0"})
  void shortRun(Dialect dialect, int count, int percentProved) {
    run(dialect, 0, count, percentProved);
  }

  @ParameterizedTest
  @Tag("campaign")
  @CsvSource({"LOOP_FREE, 100", "COUNTED_LOOPS, 100", "FULL, 0"})
  void campaign(Dialect dialect, int percentProved) {
    System.out.println(
        dialect + ": " + run(dialect, Campaign.seed(), Campaign.count(2_000), percentProved));
  }

  private static Verdicts.Score run(Dialect dialect, long seed, int count, int percentProved) {
    Verdicts.Score score = Verdicts.Score.NONE;
    List<Long> unproved = new ArrayList<>();
    for (int done = 0; done < count; done += BATCH) {
      List<Subject> subjects =
          Subjects.generate(dialect, seed + done, Math.min(BATCH, count - done));
      Verdicts batch = new Verdicts(dialect, subjects);
      if (!batch.failures().isEmpty()) {
        fail(batch.shrinkFirstFailure());
      }
      batch.unproved().keySet().forEach(index -> unproved.add(subjects.get(index).seed()));
      score = score.plus(batch.score());
    }
    assertThat(score.methods()).isAtLeast(count / 4);
    assertThat(score.examples()).isGreaterThan(0);
    assertWithMessage("percent proved; not proved are the seeds %s", unproved)
        .that(100.0 * score.proved() / score.methods())
        .isAtLeast(percentProved);
    return score;
  }
}
