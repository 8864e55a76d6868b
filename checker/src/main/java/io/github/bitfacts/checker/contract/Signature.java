package io.github.bitfacts.checker.contract;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The contracts of a method, a lambda or a method reference.
 *
 * @param parameters by position; one without a contract is absent
 * @param tested what a true result implies of the one parameter, from {@code @Tests}
 * @param mentionsArrays whether a contract, here or in a parent, describes an array's elements
 */
public record Signature(
    Map<Integer, Contract> parameters,
    @Nullable Contract result,
    @Nullable Contract tested,
    boolean mentionsArrays) {

  public static final Signature NONE = new Signature(Map.of(), null, null, false);

  public @Nullable Contract parameter(int position) {
    return parameters.get(position);
  }

  public boolean isEmpty() {
    return parameters.isEmpty() && result == null && tested == null && !mentionsArrays;
  }

  /** What code that implements both must keep to: it accepts more, and returns less. */
  Signature alongWith(Signature other) {
    Map<Integer, Contract> accepted = new HashMap<>();
    for (Map.Entry<Integer, Contract> own : parameters.entrySet()) {
      Contract others = other.parameter(own.getKey());
      if (others != null) {
        accepted.put(own.getKey(), own.getValue().or(others));
      }
    }
    return new Signature(
        Map.copyOf(accepted),
        both(result, other.result),
        both(tested, other.tested),
        mentionsArrays || other.mentionsArrays);
  }

  /** Takes from {@code inherited} whatever this signature does not restate. */
  Signature completedBy(Signature inherited) {
    if (inherited.isEmpty()) {
      return this;
    }
    Map<Integer, Contract> all = new HashMap<>(inherited.parameters);
    all.putAll(parameters);
    return new Signature(
        Map.copyOf(all),
        result != null ? result : inherited.result,
        both(tested, inherited.tested),
        mentionsArrays || inherited.mentionsArrays);
  }

  private static @Nullable Contract both(@Nullable Contract one, @Nullable Contract other) {
    if (one == null) {
      return other;
    }
    return other == null ? one : one.and(other);
  }
}
