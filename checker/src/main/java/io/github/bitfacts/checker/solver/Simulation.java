package io.github.bitfacts.checker.solver;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Runs a circuit with few inputs on all their values, 64 at a time. */
final class Simulation {
  private final Gates gates;
  private final int[] cone;
  private final int inputs;

  Simulation(Gates gates, int[] cone) {
    this.gates = gates;
    this.cone = cone;
    this.inputs =
        (int) Arrays.stream(cone).filter(gate -> gates.kind(gate) == Gates.Kind.INPUT).count();
  }

  /** How many gates a full run evaluates. */
  double steps() {
    return Math.scalb((double) cone.length, Math.max(0, inputs - TruthTables.MAX_INPUTS));
  }

  /** The gates that are true in the first case that makes the wire true, if there is one. */
  @Nullable BitSet search(int wire) {
    long[] values = new long[gates.count()];
    long batches = 1L << Math.max(0, inputs - TruthTables.MAX_INPUTS);
    for (long batch = 0; batch < batches; batch++) {
      run(batch, values);
      long hits = read(values, wire);
      if (hits != 0) {
        BitSet trueGates = new BitSet();
        for (int gate : cone) {
          trueGates.set(gate, (values[gate] & Long.lowestOneBit(hits)) != 0);
        }
        return trueGates;
      }
    }
    return null;
  }

  private void run(long batch, long[] values) {
    int input = 0;
    for (int gate : cone) {
      if (gates.kind(gate) == Gates.Kind.INPUT) {
        // The first inputs vary within a batch; the others spell its number.
        int digit = input - TruthTables.MAX_INPUTS;
        values[gate] = digit < 0 ? TruthTables.column(input) : -(batch >>> digit & 1);
        input++;
      } else {
        values[gate] = output(gates, gate, values);
      }
    }
  }

  static long output(Gates gates, int gate, long[] values) {
    return gates
        .kind(gate)
        .apply(
            read(values, gates.operand(gate, 0)),
            read(values, gates.operand(gate, 1)),
            read(values, gates.operand(gate, 2)));
  }

  static long read(long[] values, int wire) {
    return values[Gates.gateOf(wire)] ^ -(wire & 1);
  }
}
