package io.github.bitfacts.checker.differential;

import java.util.List;
import java.util.stream.Stream;

/** The size, features and seed of a long run, which system properties can change. */
final class Campaign {
  private Campaign() {}

  static int count(int otherwise) {
    return Integer.getInteger("campaign.count", otherwise);
  }

  /** By default, all of them. */
  static List<Feature> features() {
    String names = System.getProperty("campaign.features");
    return names == null
        ? List.of(Feature.values())
        : Stream.of(names.split(",", -1)).map(Feature::valueOf).toList();
  }

  /** By default, past the seeds of the suite. */
  static long seed() {
    return Long.getLong("campaign.seed", 1_000_000);
  }
}
