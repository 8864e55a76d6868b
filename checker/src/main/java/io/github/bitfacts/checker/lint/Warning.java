package io.github.bitfacts.checker.lint;

import io.github.bitfacts.checker.report.Mismatch;

/** A mistake, the expression to point at, and how to mend it. */
final class Warning {
  final Expression culprit;
  final String message;

  Warning(Expression culprit, String mistake, String fix) {
    this.culprit = culprit;
    this.message = mistake + Mismatch.line("fix", fix);
  }
}
