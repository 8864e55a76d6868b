package io.github.bitfacts.checker.solver;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A hash key for a function of some wires. */
final class WireFunction {
  private final int[] wires;
  private final long function;

  WireFunction(int[] wires, long function) {
    this.wires = wires;
    this.function = function;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WireFunction that
        && function == that.function
        && Arrays.equals(wires, that.wires);
  }

  @Override
  public int hashCode() {
    long hash = function;
    for (int wire : wires) {
      hash = (hash + wire) * 0x9E37_79B9_7F4A_7C15L;
    }
    return Long.hashCode(hash);
  }
}
