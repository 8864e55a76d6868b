package io.github.bitfacts.checker.domain;

/** The numbers of one sign from one to another, or NaN alone. */
public record FloatRange(double from, double to) {
  boolean isPoint() {
    return !(from < to);
  }

  boolean isNegative() {
    return Math.copySign(1, from) < 0;
  }

  double leastMagnitude() {
    return Math.min(Math.abs(from), Math.abs(to));
  }

  double greatestMagnitude() {
    return Math.max(Math.abs(from), Math.abs(to));
  }
}
