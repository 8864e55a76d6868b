package io.github.bitfacts.checker.check;

import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.program.LimitException;
import io.github.bitfacts.checker.report.Mismatch;

/** Says why code could not be checked. */
final class Faults {
  private Faults() {}

  static String describe(String subject, Throwable fault) {
    String start = subject + " could not be checked: ";
    if (fault instanceof LimitException) {
      return start + fault.getMessage() + "; split it into smaller methods";
    }
    if (Symbols.isMissingClass(fault)) {
      return start + fault.getMessage() + "; add it to the class path";
    }
    StackTraceElement[] trace = fault.getStackTrace();
    return start
        + "a fault in the checker; please report it"
        + Mismatch.line("fault", String.valueOf(fault).lines().findFirst().orElse(""))
        + (trace.length == 0
            ? ""
            : Mismatch.line("in", trace[0].getFileName() + ", line " + trace[0].getLineNumber()));
  }
}
