package io.github.bitfacts.checker.solver;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Knows each exclusive or by the set of wires that it sums, whatever their order. Clause learning
 * takes exponential time to see that two orders agree, and parity, Gray codes and CRCs all ask it.
 */
final class Parities {
  private static final int MAX_SUMMANDS = 64;

  private final Map<Integer, int[]> summandsOfWire = new HashMap<>();
  private final Map<WireFunction, Integer> wireOfSummands = new HashMap<>();

  /** The wires, in order, that occur in just one of two sums. */
  int[] summands(int left, int right) {
    int[] a = summandsOf(left);
    int[] b = summandsOf(right);
    int[] merged = new int[a.length + b.length];
    int size = 0;
    for (int i = 0, j = 0; i < a.length || j < b.length; ) {
      if (j == b.length || (i < a.length && a[i] < b[j])) {
        merged[size++] = a[i++];
      } else if (i == a.length || b[j] < a[i]) {
        merged[size++] = b[j++];
      } else {
        i++;
        j++;
      }
    }
    return size == merged.length ? merged : Arrays.copyOf(merged, size);
  }

  /** A wire that carries the sum, or -1. */
  int find(int[] summands) {
    if (summands.length <= 1) {
      return summands.length == 0 ? Gates.FALSE : summands[0];
    }
    return wireOfSummands.getOrDefault(new WireFunction(summands, 0), -1);
  }

  /** Records a sum. Only a new wire is taken apart later: an older one may be a summand already. */
  void add(int[] summands, int wire, boolean isNew) {
    wireOfSummands.put(new WireFunction(summands, 0), wire);
    if (isNew && summands.length <= MAX_SUMMANDS) {
      summandsOfWire.put(wire, summands);
    }
  }

  private int[] summandsOf(int wire) {
    int[] summands = summandsOfWire.get(wire);
    return summands != null ? summands : new int[] {wire};
  }
}
