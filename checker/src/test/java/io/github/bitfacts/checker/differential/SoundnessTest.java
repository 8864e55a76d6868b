package io.github.bitfacts.checker.differential;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Every value that a random program computes lies within what the checker inferred for it. */
class SoundnessTest {
  private static final int BATCH = 250;
  private static final int REPORT_EVERY = 5_000;

  @Test
  void shortRun() {
    run(0, 1_500);
  }

  @Test
  @Tag("campaign")
  void campaign() {
    run(Campaign.seed(), Campaign.count(100_000));
  }

  private static void run(long seed, int count) {
    Soundness.Coverage coverage = Soundness.Coverage.NONE;
    for (int done = 0; done < count; done += BATCH) {
      List<Subject> subjects =
          Subjects.generate(Dialect.FULL, seed + done, Math.min(BATCH, count - done));
      Soundness batch = Soundness.of(subjects);
      if (!batch.failures().isEmpty()) {
        fail(batch.shrinkFirstFailure());
      }
      assertWithMessage("programs that javac rejects").that(batch.rejections()).isEmpty();
      coverage = coverage.plus(batch.coverage());
      if (coverage.methods() % REPORT_EVERY == 0) {
        System.out.println(coverage);
      }
    }
    assertThat(coverage.methods()).isEqualTo(count);
    // A checker that knew nothing would be sound too.
    assertThat(coverage.informative()).isGreaterThan(coverage.sites() / 3);
    assertThat(coverage.values()).isGreaterThan(coverage.sites());
  }
}
