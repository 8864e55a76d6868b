package io.github.bitfacts.checker.program;

/** The code is past one of the checker's limits. The message names it. */
public final class LimitException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public LimitException(int limit, String unit) {
    super("it exceeds the limit of " + limit + " " + unit, null, false, false);
  }
}
