package io.github.bitfacts.checker.contract;

/** An annotation that says nothing usable. The message names the cause and the fix. */
public final class InvalidFactException extends Exception {
  private static final long serialVersionUID = 1L;

  InvalidFactException(String message) {
    super(message, null, false, false);
  }
}
