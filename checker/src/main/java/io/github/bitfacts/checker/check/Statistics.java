package io.github.bitfacts.checker.check;

/** The counts for {@code -Abitfacts.stats}, over one compilation. */
public final class Statistics {
  int seen;
  int analysed;
  int failed;
  int proved;
  int provedBySolver;
  private long nanoseconds;

  public void addTime(long elapsedNanoseconds) {
    nanoseconds += elapsedNanoseconds;
  }

  public String summary() {
    return "methods: %s seen, %s analysed, %s failed; facts: %s proved, %s of them by the solver; time: %s ms"
        .formatted(seen, analysed, failed, proved, provedBySolver, nanoseconds / 1_000_000);
  }
}
