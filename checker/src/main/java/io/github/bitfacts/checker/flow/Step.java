package io.github.bitfacts.checker.flow;

import io.github.bitfacts.checker.domain.Value;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * What one round of a loop makes of a variable, modulo its width. A null part is one that no path
 * takes: {@code n = same ? n + 1 : 0} adds 1 or resets to 0.
 *
 * @param added to the value that the round began with
 * @param reset the values that are not known to be such a sum
 */
record Step(@Nullable Span added, @Nullable Span reset) {
  static final Step NEVER = new Step(null, null);
  static final Step UNCHANGED = new Step(Span.ZERO, null);

  static Step to(Value value) {
    return value.isEmpty() ? NEVER : new Step(null, Span.of(value));
  }

  boolean adds() {
    return added != null && !added.equals(Span.ZERO);
  }

  Step or(Step other) {
    return new Step(Span.hull(added, other.added), Span.hull(reset, other.reset));
  }

  Step plus(Span amount) {
    return new Step(
        added == null ? null : added.plus(amount), reset == null ? null : reset.plus(amount));
  }

  /** Where a variable is after so many of these steps, from where it started. */
  Step repeated(Step start, Span rounds) {
    Step before = start.or(new Step(null, reset));
    // After a reset, only some of the rounds count.
    Span counted = reset == null ? rounds : new Span(BigInteger.ZERO, rounds.max());
    return added == null ? before : before.plus(added.times(counted));
  }
}
