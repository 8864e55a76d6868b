package io.github.bitfacts.checker.solver;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * A boolean circuit in which each gate is made once.
 *
 * <p>A wire is an int: twice the number of its gate, plus one if it is inverted. A gate's number is
 * greater than those of its operands.
 */
final class Gates {
  static final int FALSE = 0;
  static final int TRUE = 1;

  /** What a gate computes. Operands that it does not use are {@link #FALSE}. */
  enum Kind {
    INPUT,
    AND,
    XOR,
    /** The second operand if the first is true, else the third. */
    CHOICE,
    /** True if two of the three operands are: the carry of an adder. */
    MAJORITY;

    /** Computes 64 cases at once, one in each bit. */
    long apply(long a, long b, long c) {
      return switch (this) {
        case INPUT -> 0;
        case AND -> a & b;
        case XOR -> a ^ b;
        case CHOICE -> (a & b) | (~a & c);
        case MAJORITY -> (a & b) | (c & (a | b));
      };
    }
  }

  private Kind[] kinds = new Kind[256];
  private int[] operands = new int[3 * 256];
  private int count = 1;
  private final Map<WireFunction, Integer> made = new HashMap<>();
  private final TruthTables truthTables = new TruthTables();
  private final Parities parities = new Parities();

  static int not(int wire) {
    return wire ^ 1;
  }

  static int gateOf(int wire) {
    return wire >> 1;
  }

  static boolean isInverted(int wire) {
    return (wire & 1) != 0;
  }

  static boolean isConstant(int wire) {
    return wire <= TRUE;
  }

  int count() {
    return count;
  }

  Kind kind(int gate) {
    return kinds[gate];
  }

  int operand(int gate, int position) {
    return operands[3 * gate + position];
  }

  int input() {
    int wire = append(Kind.INPUT, FALSE, FALSE, FALSE);
    truthTables.addInput(wire);
    return wire;
  }

  int and(int a, int b) {
    int low = Math.min(a, b);
    int high = Math.max(a, b);
    if (low == FALSE || low == not(high)) {
      return FALSE;
    }
    return low == TRUE || low == high ? high : gate(Kind.AND, low, high, FALSE);
  }

  int or(int a, int b) {
    return not(and(not(a), not(b)));
  }

  int xor(int a, int b) {
    int inversion = (a ^ b) & 1;
    int low = Math.min(a, b) & ~1;
    int high = Math.max(a, b) & ~1;
    if (low == FALSE || low == high) {
      return low ^ high ^ inversion;
    }
    int[] summands = parities.summands(low, high);
    int wire = parities.find(summands);
    if (wire < 0) {
      int next = 2 * count;
      wire = gate(Kind.XOR, low, high, FALSE);
      parities.add(summands, wire, wire == next);
    }
    return wire ^ inversion;
  }

  int choice(int condition, int ifTrue, int ifFalse) {
    if (isInverted(condition)) {
      return choice(not(condition), ifFalse, ifTrue);
    }
    if (condition == FALSE || ifTrue == ifFalse) {
      return ifFalse;
    }
    if (ifTrue == not(ifFalse)) {
      return xor(condition, ifFalse);
    }
    if (ifTrue == TRUE || ifTrue == condition) {
      return or(condition, ifFalse);
    }
    if (ifTrue == FALSE || ifTrue == not(condition)) {
      return and(not(condition), ifFalse);
    }
    if (ifFalse == FALSE || ifFalse == condition) {
      return and(condition, ifTrue);
    }
    if (ifFalse == TRUE || ifFalse == not(condition)) {
      return or(not(condition), ifTrue);
    }
    int inversion = ifTrue & 1;
    return gate(Kind.CHOICE, condition, ifTrue ^ inversion, ifFalse ^ inversion) ^ inversion;
  }

  int majority(int a, int b, int c) {
    int low = Math.min(a, Math.min(b, c));
    int high = Math.max(a, Math.max(b, c));
    int middle = a ^ b ^ c ^ low ^ high;
    if (isConstant(low)) {
      return low == TRUE ? or(middle, high) : and(middle, high);
    }
    if (gateOf(low) == gateOf(middle)) {
      return low == middle ? middle : high;
    }
    if (gateOf(middle) == gateOf(high)) {
      return middle == high ? middle : low;
    }
    int inversion = low & 1;
    return gate(Kind.MAJORITY, low ^ inversion, middle ^ inversion, high ^ inversion) ^ inversion;
  }

  /** The gates that the wire depends on, operands first. */
  int[] cone(int wire) {
    BitSet needed = new BitSet();
    needed.set(gateOf(wire));
    for (int gate = gateOf(wire); gate > 0; gate = needed.previousSetBit(gate - 1)) {
      for (int position = 0; position < 3; position++) {
        needed.set(gateOf(operand(gate, position)));
      }
    }
    needed.clear(0);
    return needed.stream().toArray();
  }

  private int gate(Kind kind, int a, int b, int c) {
    // These three operands spell all eight cases, so the result is the truth table of the kind.
    WireFunction function = new WireFunction(new int[] {a, b, c}, kind.apply(0xAA, 0xCC, 0xF0));
    Integer earlier = made.get(function);
    if (earlier != null) {
      return earlier;
    }
    int wire = truthTables.findOrAdd(kind, a, b, c, 2 * count);
    if (wire == 2 * count) {
      append(kind, a, b, c);
    }
    made.put(function, wire);
    return wire;
  }

  private int append(Kind kind, int a, int b, int c) {
    if (count == kinds.length) {
      kinds = Arrays.copyOf(kinds, 2 * count);
      operands = Arrays.copyOf(operands, 6 * count);
    }
    kinds[count] = kind;
    operands[3 * count] = a;
    operands[3 * count + 1] = b;
    operands[3 * count + 2] = c;
    return 2 * count++;
  }
}
