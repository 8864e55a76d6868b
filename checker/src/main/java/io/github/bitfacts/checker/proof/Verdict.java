package io.github.bitfacts.checker.proof;

/** What came of trying to prove a fact. */
public sealed interface Verdict {
  /** The fact holds on every run. */
  record Proved() implements Verdict {}

  /**
   * A run, replayed on the concrete operations, breaks the fact.
   *
   * @param example such as {@code b = 248 gives 256}
   * @param real whether the parameters alone bring it about; if not, the example starts with "if"
   * @param needsNoInput whether every run fails so
   */
  record Refuted(String example, boolean real, boolean needsNoInput) implements Verdict {}

  /** A larger budget may decide it. */
  record OutOfBudget() implements Verdict {}

  /** Neither a proof nor an example that can be trusted. The reason is a clause, or empty. */
  record Unknown(String whyOrEmpty) implements Verdict {}
}
