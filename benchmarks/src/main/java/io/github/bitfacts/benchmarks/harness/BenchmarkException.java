package io.github.bitfacts.benchmarks.harness;

/** A reason, fit to print, why a benchmark cannot give a true figure. */
public final class BenchmarkException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BenchmarkException(String message) {
    super(message);
  }
}
