package io.github.bitfacts.checker.report;

/**
 * What the user lets the checker take for granted.
 *
 * @param asserts that assertions are on
 * @param counters that no counter is taken past the maximum of its type
 */
public record Trust(boolean asserts, boolean counters) {
  public static final Trust NOTHING = new Trust(false, false);
}
