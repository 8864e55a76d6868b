package io.github.bitfacts.checker.differential;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** No run of a random class breaks a fact that the checker accepted, or a value it revealed. */
class SoundnessTest {
  static final int SHORT_RUN = 400;

  private static final int BATCH = 200;

  @Test
  void shortRunOfClasses() {
    runClasses(0, SHORT_RUN);
  }

  @Test
  void shortRunOfArithmetic() {
    run(Dialect.REVEALED, 0, SHORT_RUN);
  }

  @Test
  @Tag("campaign")
  void classes() {
    System.out.println(runClasses(Campaign.seed(), Campaign.count(20_000)));
  }

  @Test
  @Tag("campaign")
  void arithmetic() {
    System.out.println(run(Dialect.REVEALED, Campaign.seed(), Campaign.count(20_000)));
  }

  private static Soundness.Coverage runClasses(long seed, int count) {
    Soundness.Coverage coverage = run(Dialect.DOUBTFUL, seed, count);
    // If no fact were false, a checker that accepted everything would pass.
    assertThat(coverage.refusedBreaches()).isAtLeast(count / 100);
    return coverage;
  }

  private static Soundness.Coverage run(Dialect dialect, long seed, int count) {
    Soundness.Coverage coverage = Soundness.Coverage.NONE;
    List<Subject> failing = new ArrayList<>();
    Map<Long, String> rejected = new TreeMap<>();
    for (int done = 0; done < count; done += BATCH) {
      List<Subject> subjects =
          Subjects.generate(
              dialect, Campaign.features(), seed + done, Math.min(BATCH, count - done));
      Soundness batch = new Soundness(subjects);
      batch
          .failures()
          .forEach(
              (index, failure) -> {
                failing.add(subjects.get(index));
                System.out.println("seed " + subjects.get(index).seed() + ": " + failure);
              });
      batch.rejections().forEach((i, error) -> rejected.put(subjects.get(i).seed(), error));
      coverage = coverage.plus(batch.coverage());
    }
    if (!failing.isEmpty()) {
      String first = new Soundness(failing.subList(0, 1)).shrinkFirstFailure();
      fail(failing.size() + " of " + count + " classes fail. The first, shrunk:\n" + first);
    }
    assertWithMessage("classes that do not compile, by seed").that(rejected).isEmpty();
    assertThat(coverage.classes()).isEqualTo(count);
    // A checker that knew nothing would be sound too.
    assertThat(coverage.informative()).isGreaterThan(coverage.probes() / 3);
    assertThat(coverage.values()).isGreaterThan(coverage.probes());
    return coverage;
  }
}
