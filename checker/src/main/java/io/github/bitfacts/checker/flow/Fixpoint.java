package io.github.bitfacts.checker.flow;

import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.program.BasicBlock;
import io.github.bitfacts.checker.program.Edge;
import io.github.bitfacts.checker.program.Instruction;
import io.github.bitfacts.checker.program.Program;
import io.github.bitfacts.checker.term.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Runs the blocks in order, and each loop until its head is stable.
 *
 * <p>Only a loop's phis can change from round to round: every other term that is known at its head
 * was computed before the loop. So the head keeps the store that it was entered with, and only the
 * phis are joined, widened and narrowed.
 */
final class Fixpoint {
  private static final int ROUNDS_BEFORE_WIDENING = 2;
  private static final int ROUNDS_WITH_THRESHOLDS = 24;
  private static final int NARROWING_ROUNDS = 3;

  /**
   * Loops up to this depth start afresh on each entry, which is more precise. Deeper ones start
   * from their last result, so that the work does not grow exponentially with the nesting.
   */
  private static final int FRESH_START_DEPTH = 3;

  private final Program program;
  private final Machine machine;
  private final List<List<Edge>> forwardEdges = new ArrayList<>();
  private final List<List<Edge>> backEdges = new ArrayList<>();
  private final IdentityHashMap<Edge, Store> taken = new IdentityHashMap<>();
  private final IdentityHashMap<Instruction.Observe, Flow.Sighting> observed =
      new IdentityHashMap<>();
  private final Map<Term, Value> phis = new HashMap<>();
  private @Nullable Thresholds thresholds;

  Fixpoint(Program program) {
    this.program = program;
    this.machine = new Machine(program);
    for (int i = 0; i < program.blocks().size(); i++) {
      forwardEdges.add(new ArrayList<>(2));
      backEdges.add(new ArrayList<>(0));
    }
    for (BasicBlock block : program.blocks()) {
      for (Edge edge : block.edges()) {
        (edge.target() > block.index() ? forwardEdges : backEdges).get(edge.target()).add(edge);
      }
    }
  }

  Flow solve() {
    run(0, program.blocks().size(), 0);
    return new Flow(program, machine, observed, taken, phis);
  }

  private void run(int from, int to, int depth) {
    int index = from;
    while (index < to) {
      BasicBlock block = program.blocks().get(index);
      List<Machine.Arrival> arrivals = arrivals(forwardEdges.get(index));
      Store entry = index == 0 ? Store.EMPTY : null;
      for (Machine.Arrival arrival : arrivals) {
        entry = Store.join(entry, arrival.store());
      }
      if (entry != null && block.isLoopHead()) {
        loop(block, entry, arguments(block, arrivals), depth + 1);
        index = block.loopEnd();
      } else {
        if (entry != null && !block.phis().isEmpty()) {
          machine.remember(new Machine.Merge(block, arrivals, entry));
          entry = bind(entry, block, arguments(block, arrivals));
        }
        execute(block, entry);
        index++;
      }
    }
  }

  private void loop(BasicBlock head, Store entry, Value[] initial, int depth) {
    Value[] current = initial.clone();
    if (depth > FRESH_START_DEPTH) {
      for (int i = 0; i < current.length; i++) {
        current[i] = current[i].join(phis.getOrDefault(head.phis().get(i), current[i]));
      }
    }
    Value[] next = round(head, entry, initial, current, depth);
    int rounds = 0;
    while (!covers(current, next)) {
      rounds++;
      for (int i = 0; i < current.length; i++) {
        current[i] = grow(head.phis().get(i), current[i], next[i], rounds, entry);
      }
      next = round(head, entry, initial, current, depth);
    }
    // What one round makes of a sound invariant is sound too, so narrowing may stop at any point.
    int narrowings = rounds > ROUNDS_BEFORE_WIDENING ? NARROWING_ROUNDS : 0;
    for (; narrowings > 0 && !covers(next, current); narrowings--) {
      for (int i = 0; i < current.length; i++) {
        current[i] = current[i].meet(next[i]);
      }
      next = round(head, entry, initial, current, depth);
    }
  }

  /** Runs the loop once, and returns what can come to its head: from before it, or from its end. */
  private Value[] round(BasicBlock head, Store entry, Value[] initial, Value[] current, int depth) {
    execute(head, bind(entry, head, current));
    run(head.index() + 1, head.loopEnd(), depth);
    Value[] next = arguments(head, arrivals(backEdges.get(head.index())));
    for (int i = 0; i < next.length; i++) {
      next[i] = initial[i].join(next[i]);
    }
    return next;
  }

  private Value grow(Term.Variable phi, Value current, Value next, int rounds, Store entry) {
    if (next.isSubsetOf(current)) {
      return current;
    }
    Value joined = current.join(next);
    if (rounds <= ROUNDS_BEFORE_WIDENING || current.isEmpty()) {
      return joined;
    }
    if (thresholds == null) {
      thresholds = new Thresholds(program);
    }
    return current.widen(
        joined, rounds <= ROUNDS_WITH_THRESHOLDS ? thresholds.of(phi, entry) : new long[0]);
  }

  private static boolean covers(Value[] larger, Value[] smaller) {
    for (int i = 0; i < larger.length; i++) {
      if (!smaller[i].isSubsetOf(larger[i])) {
        return false;
      }
    }
    return true;
  }

  private List<Machine.Arrival> arrivals(List<Edge> edges) {
    List<Machine.Arrival> arrivals = new ArrayList<>(edges.size());
    for (Edge edge : edges) {
      Store store = taken.get(edge);
      if (store != null) {
        arrivals.add(new Machine.Arrival(edge, store));
      }
    }
    return arrivals;
  }

  /** For each phi, the join of what the arrivals give it. */
  private Value[] arguments(BasicBlock block, List<Machine.Arrival> arrivals) {
    Value[] values = new Value[block.phis().size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = Value.empty(block.phis().get(i).width());
    }
    for (Machine.Arrival arrival : arrivals) {
      Evaluator there = new Evaluator(machine, arrival.store());
      for (int i = 0; i < values.length; i++) {
        machine.step();
        values[i] = values[i].join(there.fresh(arrival.edge().arguments().get(i)));
      }
    }
    return values;
  }

  private Store bind(Store entry, BasicBlock block, Value[] values) {
    Store store = entry;
    for (int i = 0; i < values.length; i++) {
      store = store.with(block.phis().get(i), values[i]);
      phis.put(block.phis().get(i), values[i]);
    }
    return store;
  }

  /** A null store is unreachable, and wipes what an earlier round saw in the block. */
  private void execute(BasicBlock block, @Nullable Store entry) {
    machine.step();
    Store store = entry;
    for (Instruction instruction : block.instructions()) {
      if (store != null) {
        store = execute(instruction, store);
      } else if (instruction instanceof Instruction.Observe observation) {
        observed.remove(observation);
      }
    }
    for (Edge edge : block.edges()) {
      taken.put(edge, store == null ? null : assume(store, edge.guard()));
    }
  }

  private @Nullable Store execute(Instruction instruction, Store store) {
    if (instruction instanceof Instruction.Input input) {
      return store.with(input.variable(), input.variable().range());
    }
    if (instruction instanceof Instruction.Observe observation) {
      Evaluator values = new Evaluator(machine, store);
      Value value = values.fresh(observation.value());
      observed.put(observation, new Flow.Sighting(value, values.store()));
      return values.store();
    }
    return instruction instanceof Instruction.Assume test ? assume(store, test.condition()) : store;
  }

  private @Nullable Store assume(Store store, Term condition) {
    if (condition instanceof Term.Constant constant) {
      return constant.value() != 0 ? store : null;
    }
    return new Refiner(machine).refine(store, condition, Value.TRUE);
  }
}
