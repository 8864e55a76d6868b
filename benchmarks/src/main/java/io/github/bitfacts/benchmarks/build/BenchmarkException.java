package io.github.bitfacts.benchmarks.build;

/** A reason, fit to print, why a benchmark cannot give a true figure. */
final class BenchmarkException extends RuntimeException {
  private static final long serialVersionUID = 1;

  BenchmarkException(String message) {
    super(message);
  }
}
