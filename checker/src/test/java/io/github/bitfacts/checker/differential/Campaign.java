package io.github.bitfacts.checker.differential;

/** The size and seed of a long run, which system properties can change. */
final class Campaign {
  private Campaign() {}

  static int count(int otherwise) {
    return Integer.getInteger("campaign.count", otherwise);
  }

  /** By default, past the seeds of the suite. */
  static long seed() {
    return Long.getLong("campaign.seed", 1_000_000);
  }
}
