package io.github.bitfacts.checker.solver;

import java.util.BitSet;
import java.util.Collection;

/**
 * Splits a circuit into one copy for each value of its shift counts. With a constant count a
 * shifter is mere wiring, so most copies fold away, where a search would prove each bit apart.
 */
final class Cases {
  private static final int MAX_INPUTS = 7;
  private static final int MAX_GATES_COPIED = 400_000;

  private Cases() {}

  /** A wire equal to {@code output}; the same one, if there is nothing to split or too much. */
  static int split(Gates gates, int output, Collection<Integer> countBits) {
    BitSet inputs = new BitSet();
    for (int bit : countBits) {
      for (int gate : gates.cone(bit)) {
        inputs.set(gate, gates.kind(gate) == Gates.Kind.INPUT);
      }
      if (inputs.cardinality() > MAX_INPUTS) {
        return output;
      }
    }
    int[] cone = gates.cone(output);
    int cases = 1 << inputs.cardinality();
    if (cases == 1 || (long) cases * cone.length > MAX_GATES_COPIED) {
      return output;
    }
    int[] copies = new int[gates.count()];
    int any = Gates.FALSE;
    for (int values = 0; values < cases; values++) {
      int isThisCase = copy(gates, cone, inputs, values, copies);
      any = gates.or(any, gates.and(isThisCase, copyOf(output, copies)));
    }
    return any;
  }

  /** Copies each gate with the inputs fixed, and gives a wire that says they have those values. */
  private static int copy(Gates gates, int[] cone, BitSet inputs, int values, int[] copies) {
    int isThisCase = Gates.TRUE;
    for (int gate : cone) {
      int wire = 2 * gate;
      int a = copyOf(gates.operand(gate, 0), copies);
      int b = copyOf(gates.operand(gate, 1), copies);
      int c = copyOf(gates.operand(gate, 2), copies);
      copies[gate] =
          switch (gates.kind(gate)) {
            case INPUT -> wire;
            case AND -> gates.and(a, b);
            case XOR -> gates.xor(a, b);
            case CHOICE -> gates.choice(a, b, c);
            case MAJORITY -> gates.majority(a, b, c);
          };
      if (inputs.get(gate)) {
        copies[gate] = values & 1;
        values >>= 1;
        isThisCase = gates.and(isThisCase, copies[gate] == Gates.TRUE ? wire : Gates.not(wire));
      }
    }
    return isThisCase;
  }

  private static int copyOf(int wire, int[] copies) {
    return copies[Gates.gateOf(wire)] ^ (wire & 1);
  }
}
