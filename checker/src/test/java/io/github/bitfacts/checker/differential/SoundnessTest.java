package io.github.bitfacts.checker.differential;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** No run of a random class breaks a fact that the checker accepted, or a value it revealed. */
class SoundnessTest {
  static final int SHORT_RUN = 600;

  private static final int BATCH = 200;

  @Test
  void shortRun() {
    run(0, SHORT_RUN);
  }

  @Test
  @Tag("campaign")
  void campaign() {
    System.out.println(run(Campaign.seed(), Campaign.count(20_000)));
  }

  private static Soundness.Coverage run(long seed, int count) {
    Soundness.Coverage coverage = Soundness.Coverage.NONE;
    List<Subject> failing = new ArrayList<>();
    for (int done = 0; done < count; done += BATCH) {
      List<Subject> subjects =
          Subjects.generate(Dialect.DOUBTFUL, seed + done, Math.min(BATCH, count - done));
      Soundness batch = new Soundness(subjects);
      batch
          .failures()
          .forEach(
              (index, failure) -> {
                failing.add(subjects.get(index));
                System.out.println("seed " + subjects.get(index).seed() + ": " + failure);
              });
      assertWithMessage("classes from seed %s on that do not compile", seed + done)
          .that(batch.rejections())
          .isEmpty();
      coverage = coverage.plus(batch.coverage());
    }
    if (!failing.isEmpty()) {
      String first = new Soundness(failing.subList(0, 1)).shrinkFirstFailure();
      fail(failing.size() + " of " + count + " classes fail. The first, shrunk:\n" + first);
    }
    assertThat(coverage.classes()).isEqualTo(count);
    // A checker that knew nothing would be sound too.
    assertThat(coverage.informative()).isGreaterThan(coverage.probes() / 3);
    assertThat(coverage.values()).isGreaterThan(coverage.probes());
    // So would one that accepted everything, if no fact were false.
    assertThat(coverage.refusedBreaches()).isAtLeast(count / 100);
    return coverage;
  }
}
