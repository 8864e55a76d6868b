package io.github.bitfacts.checker.lint;

import io.github.bitfacts.checker.report.Mismatch;

/** A mistake, the formula to point at, and how to mend it. */
final class Warning {
  final Formula culprit;
  final String message;

  Warning(Formula culprit, String mistake, String fix) {
    this.culprit = culprit;
    this.message = mistake + Mismatch.line("fix", fix);
  }
}
