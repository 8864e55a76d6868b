package io.github.bitfacts.checker.domain;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The sweeps that are too long for the suite. */
@Tag("campaign")
class DomainCampaignTest {
  @Test
  void allPairsAtWidth4() {
    Sweeps.allPairs(new Harness(true), Samples.all(4), 1);
  }

  @Test
  void allTriplesOfOneSignAtWidth4() {
    Sweeps.allTriples(new Harness(true), Samples.allOfOneSign(4), 1);
  }

  @Test
  void randomInputsAtEveryWidth() {
    for (int width = 5; width <= Long.SIZE; width++) {
      int scale = width == Integer.SIZE || width == Long.SIZE ? 30 : 1;
      Sweeps.random(new Harness(false), width, 11, 500 * scale, samples -> samples.fact(40));
      Sweeps.random(new Harness(false), width, 12, 1000 * scale, samples -> samples.wild(12));
      Sweeps.random(new Harness(false), width, 13, 50 * scale, Samples::large);
    }
  }
}
