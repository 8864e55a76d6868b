package io.github.bitfacts.checker.solver;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Knows each gate that depends on at most six inputs by its truth table, which fits a long. That
 * shows, for one, that no carry crosses between the small fields of a word added in parallel.
 */
final class TruthTables {
  /** The table of each of six inputs: together they spell every row number. */
  private static final long[] COLUMNS = {
    0xAAAA_AAAA_AAAA_AAAAL,
    0xCCCC_CCCC_CCCC_CCCCL,
    0xF0F0_F0F0_F0F0_F0F0L,
    0xFF00_FF00_FF00_FF00L,
    0xFFFF_0000_FFFF_0000L,
    0xFFFF_FFFF_0000_0000L
  };

  static final int MAX_INPUTS = 6;

  /** By gate: its inputs in order, or null if they are too many. */
  private int[] @Nullable [] supports = new int[256][];

  private long[] tables = new long[256];
  private final Map<WireFunction, Integer> wires = new HashMap<>();

  TruthTables() {
    add(Gates.FALSE, new int[0], 0);
  }

  static long column(int input) {
    return COLUMNS[input];
  }

  void addInput(int wire) {
    add(wire, new int[] {wire}, COLUMNS[0]);
  }

  /** An earlier wire with the same function as the gate; failing that, its own, {@code fresh}. */
  int findOrAdd(Gates.Kind kind, int a, int b, int c, int fresh) {
    int[] support = union(union(supportOf(a), supportOf(b)), supportOf(c));
    if (support == null) {
      return fresh;
    }
    long table = kind.apply(over(support, a), over(support, b), over(support, c));
    int[] essential = new int[support.length];
    long[] columns = new long[support.length];
    int size = 0;
    for (int i = 0; i < support.length; i++) {
      // Shifting by 2^i lays the rows where input i is 1 over those where it is 0.
      if (((table ^ (table >>> (1 << i))) & ~COLUMNS[i]) != 0) {
        columns[i] = COLUMNS[size];
        essential[size++] = support[i];
      }
    }
    if (size < support.length) {
      table = substitute(table, columns, support.length);
      support = Arrays.copyOf(essential, size);
    }
    return add(fresh, support, table);
  }

  private int add(int wire, int[] support, long table) {
    // A function and its inverse share the entry of the one whose first row is 0.
    int inversion = (int) table & 1;
    Integer earlier =
        wires.putIfAbsent(new WireFunction(support, table ^ -inversion), wire ^ inversion);
    if (earlier != null) {
      return earlier ^ inversion;
    }
    int gate = Gates.gateOf(wire);
    if (gate >= tables.length) {
      tables = Arrays.copyOf(tables, 2 * gate);
      supports = Arrays.copyOf(supports, 2 * gate);
    }
    supports[gate] = support;
    tables[gate] = table;
    return wire;
  }

  private int @Nullable [] supportOf(int wire) {
    int gate = Gates.gateOf(wire);
    return gate < supports.length ? supports[gate] : null;
  }

  /** The wire's table over a support that includes its own. */
  private long over(int[] support, int wire) {
    int[] own = Objects.requireNonNull(supportOf(wire));
    long table = tables[Gates.gateOf(wire)];
    if (own.length < support.length) {
      long[] columns = new long[own.length];
      for (int i = 0; i < own.length; i++) {
        columns[i] = COLUMNS[Arrays.binarySearch(support, own[i])];
      }
      table = substitute(table, columns, own.length);
    }
    return Gates.isInverted(wire) ? ~table : table;
  }

  /** Applies a function of {@code inputs} inputs to that many tables. */
  private static long substitute(long function, long[] columns, int inputs) {
    if (inputs == 0) {
      return -(function & 1);
    }
    int last = inputs - 1;
    return Gates.Kind.CHOICE.apply(
        columns[last],
        substitute(function >>> (1 << last), columns, last),
        substitute(function, columns, last));
  }

  private static int @Nullable [] union(int @Nullable [] a, int @Nullable [] b) {
    if (a == null || b == null) {
      return null;
    }
    int[] merged = new int[MAX_INPUTS];
    int size = 0;
    for (int i = 0, j = 0; i < a.length || j < b.length; ) {
      if (size == MAX_INPUTS) {
        return null;
      }
      int left = i < a.length ? a[i] : Integer.MAX_VALUE;
      int right = j < b.length ? b[j] : Integer.MAX_VALUE;
      merged[size++] = Math.min(left, right);
      i += left <= right ? 1 : 0;
      j += right <= left ? 1 : 0;
    }
    return Arrays.copyOf(merged, size);
  }
}
