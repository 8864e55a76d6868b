package io.github.bitfacts.checker.solver;

import java.util.BitSet;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.constraints.MixedDataStructureDanielWL;
import org.sat4j.minisat.core.DataStructureFactory;
import org.sat4j.minisat.core.SearchParams;
import org.sat4j.minisat.core.SolverStats;
import org.sat4j.minisat.learning.MiniSATLearning;
import org.sat4j.minisat.orders.RSATPhaseSelectionStrategy;
import org.sat4j.minisat.orders.VarOrderHeap;
import org.sat4j.minisat.restarts.LubyRestarts;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;

/** Hands a circuit to Sat4j. No other class names that library, so it loads only when asked. */
final class Sat {
  private static final int PROPAGATIONS_PER_CONFLICT = 48;
  private static final int RESTART_UNIT = 100;

  /** Forgets faster than the usual 0.95, which suits adders. */
  private static final double ACTIVITY_DECAY = 0.85;

  private final Gates gates;
  private final int[] variableOfGate;
  private final org.sat4j.minisat.core.Solver<DataStructureFactory> solver = newSolver();

  Sat(Gates gates) {
    this.gates = gates;
    this.variableOfGate = new int[gates.count()];
  }

  /** Assembled by hand: the factory's solvers bring in reflection and most of the library. */
  private static org.sat4j.minisat.core.Solver<DataStructureFactory> newSolver() {
    SearchParams parameters = new SearchParams();
    parameters.setVarDecay(ACTIVITY_DECAY);
    org.sat4j.minisat.core.Solver<DataStructureFactory> solver =
        new org.sat4j.minisat.core.Solver<>(
            new MiniSATLearning<>(),
            new MixedDataStructureDanielWL(),
            parameters,
            new VarOrderHeap(new RSATPhaseSelectionStrategy()),
            new LubyRestarts(RESTART_UNIT));
    solver.setSimplifier(solver.EXPENSIVE_SIMPLIFICATION);
    // The other ways to forget clauses look at free memory, which differs from run to run.
    solver.setLearnedConstraintsDeletionStrategy(solver.lbd_based);
    return solver;
  }

  /** Looks for inputs that make the wire true, given its cone. */
  Outcome solve(int wire, int[] cone, int conflictLimit) {
    if (Gates.isConstant(wire)) {
      return wire == Gates.TRUE ? Outcome.SATISFIABLE : Outcome.UNSATISFIABLE;
    }
    // A limit in conflicts also keeps Sat4j from starting its timer thread.
    solver.setTimeoutOnConflicts(conflictLimit);
    solver.setSearchListener(new Meter(conflictLimit));
    solver.newVar(cone.length);
    for (int i = 0; i < cone.length; i++) {
      variableOfGate[cone[i]] = i + 1;
    }
    try {
      for (int gate : cone) {
        for (int[] clause : clauses(gate)) {
          solver.addClause(new VecInt(clause));
        }
      }
      solver.addClause(new VecInt(new int[] {literal(wire)}));
      return solver.isSatisfiable() ? Outcome.SATISFIABLE : Outcome.UNSATISFIABLE;
    } catch (ContradictionException e) {
      return Outcome.UNSATISFIABLE;
    } catch (TimeoutException e) {
      return Outcome.OUT_OF_BUDGET;
    }
  }

  /** The conflicts so far, where one that took much propagation counts as several. */
  long effort() {
    SolverStats stats = solver.getStats();
    return Math.max(stats.getConflicts(), stats.getPropagations() / PROPAGATIONS_PER_CONFLICT);
  }

  /** Stops the search when its effort reaches the limit. */
  @SuppressWarnings("serial") // Sat4j's listeners are serializable; ours is never serialized.
  private final class Meter extends SearchListenerAdapter<ISolverService> {
    private final int limit;

    Meter(int limit) {
      this.limit = limit;
    }

    @Override
    public void backjump(int level) {
      if (effort() >= limit) {
        solver.expireTimeout();
      }
    }
  }

  /** The gates that are true in the solution. */
  BitSet solution(int[] cone) {
    BitSet trueGates = new BitSet();
    for (int gate : cone) {
      trueGates.set(gate, solver.model(variableOfGate[gate]));
    }
    return trueGates;
  }

  private int[][] clauses(int gate) {
    int out = variableOfGate[gate];
    int a = literal(gates.operand(gate, 0));
    int b = literal(gates.operand(gate, 1));
    int c = literal(gates.operand(gate, 2));
    return switch (gates.kind(gate)) {
      case INPUT -> new int[][] {};
      case AND -> new int[][] {{-out, a}, {-out, b}, {out, -a, -b}};
      case XOR -> new int[][] {{-out, a, b}, {-out, -a, -b}, {out, -a, b}, {out, a, -b}};
      case CHOICE -> new int[][] {{-a, -b, out}, {-a, b, -out}, {a, -c, out}, {a, c, -out}};
      case MAJORITY ->
          new int[][] {
            {-out, a, b}, {out, -a, -b}, {-out, a, c}, {out, -a, -c}, {-out, b, c}, {out, -b, -c}
          };
    };
  }

  private int literal(int wire) {
    int variable = variableOfGate[Gates.gateOf(wire)];
    return Gates.isInverted(wire) ? -variable : variable;
  }
}
