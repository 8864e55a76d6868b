package io.github.bitfacts.checker.report;

/** How a key is reported. */
public enum Severity {
  ERROR,
  WARN,
  OFF
}
