package io.github.bitfacts.checker.flow;

import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.program.Instruction;
import io.github.bitfacts.checker.program.Program;
import io.github.bitfacts.checker.program.ProgramBlock;
import io.github.bitfacts.checker.term.Term;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.checkerframework.dataflow.analysis.ForwardAnalysisImpl;
import org.checkerframework.dataflow.analysis.Store;
import org.checkerframework.dataflow.analysis.TransferInput;
import org.checkerframework.dataflow.cfg.ControlFlowGraph;
import org.checkerframework.dataflow.cfg.block.Block;
import org.checkerframework.dataflow.cfg.block.ConditionalBlock;
import org.checkerframework.dataflow.cfg.node.Node;
import org.jspecify.annotations.Nullable;

/**
 * The library's forward analysis, with an order of its own: each loop runs until its head is stable
 * before anything after it. A worklist's stores can only grow; these are made anew in each round,
 * so that they can be narrowed again after widening.
 *
 * <p>Only a loop's phis can change from round to round: every other term that is known at its head
 * was computed before the loop. So the head keeps the store that it was entered with.
 *
 * <p>In {@code for (i = 0; i < n; i += 3)}, with n at most 100, i is 0, then 0..3, then 0..6.
 * Widening moves the bound to the {@link Thresholds} near 100 and on past them, until a round adds
 * nothing. Narrowing then keeps what that round brought: 0..102, in steps of 3.
 */
final class Fixpoint extends ForwardAnalysisImpl<NodeValue, TermStore, Transfer> {
  private static final int ROUNDS_BEFORE_WIDENING = 2;
  private static final int ROUNDS_WITH_THRESHOLDS = 24;
  private static final int NARROWING_ROUNDS = 3;

  /** A sum of tallies is bounded once they are. */
  private static final int TALLY_ROUNDS = 2;

  /**
   * Loops up to this depth start afresh on each entry, which is more precise. Deeper ones start
   * from their last result, so that the work does not grow exponentially with the nesting.
   */
  private static final int FRESH_START_DEPTH = 3;

  private final Program program;
  private final FlowContext context;
  private final TermStore unreachable;

  /** For each block, the latest store from each block that leads to it. */
  private final Map<Block, Map<ProgramBlock, TermStore>> arrivals = new HashMap<>();

  /** Of the loops that are running, and have been stable before. */
  private final Deque<Tallies> tallies = new ArrayDeque<>();

  private final boolean countsRounds;
  private ProgramBlock running;
  private @Nullable Thresholds thresholds;

  Fixpoint(FlowContext context, boolean countsRounds) {
    super(new Transfer(context));
    this.context = context;
    this.countsRounds = countsRounds;
    this.program = context.program;
    this.unreachable = TermStore.empty(program).unreachable();
    this.running = program.blocks().get(0);
  }

  @Override
  public void performAnalysis(ControlFlowGraph graph) {
    isRunning = true;
    initFields(graph);
    execute(running, transferFunction.initialStore(graph.getUnderlyingAST(), List.of()));
    run(1, program.blocks().size(), 0);
    isRunning = false;
  }

  /** A conditional block has no nodes and one predecessor, so it runs at once. */
  @Override
  protected void propagateStoresTo(
      Block next,
      @Nullable Node node,
      TransferInput<NodeValue, TermStore> input,
      Store.FlowRule rule,
      boolean again) {
    if (next instanceof ConditionalBlock) {
      inputs.put(next, input);
      performAnalysisBlock(next);
    } else {
      super.propagateStoresTo(next, node, input, rule, again);
    }
  }

  /** Replaces what the running block brought in the round before. */
  @Override
  protected void addStoreBefore(
      Block next, @Nullable Node node, TermStore store, Store.Kind kind, boolean again) {
    TermStore narrowed = store;
    if (running.condition() != null) {
      for (Tallies loop : tallies) {
        narrowed = loop.narrow(narrowed);
      }
    }
    arrivals.computeIfAbsent(next, unused -> new LinkedHashMap<>(4)).put(running, narrowed);
  }

  /** The stores with which a run can come to a block: from before it, or from its loop's end. */
  Map<ProgramBlock, TermStore> arrivalsAt(Block block, boolean fromLoop) {
    Map<ProgramBlock, TermStore> found = new LinkedHashMap<>(4);
    for (var arrival : arrivals.getOrDefault(block, Map.of()).entrySet()) {
      boolean goesBack =
          block instanceof ProgramBlock head && head.index() <= arrival.getKey().index();
      if (goesBack == fromLoop && arrival.getValue().isReachable()) {
        found.put(arrival.getKey(), arrival.getValue());
      }
    }
    return found;
  }

  TermStore join(Map<ProgramBlock, TermStore> ways) {
    TermStore joined = unreachable;
    for (TermStore store : ways.values()) {
      joined = joined.leastUpperBound(store);
    }
    return joined;
  }

  private void run(int from, int to, int depth) {
    int index = from;
    while (index < to) {
      ProgramBlock block = program.blocks().get(index++);
      Map<ProgramBlock, TermStore> ways = arrivalsAt(block, false);
      TermStore joined = join(ways);
      if (joined.isReachable() && block.isLoopHead()) {
        loop(block, joined, bind(joined, block, ways), depth + 1);
        index = block.loopEnd();
      } else {
        if (joined.isReachable()) {
          context.remember(new FlowContext.Merge(block, ways, joined));
        }
        execute(block, bind(joined, block, ways));
      }
    }
  }

  /** Takes the store before the loop, and the same with the first value of each phi. */
  private void loop(ProgramBlock head, TermStore before, TermStore first, int depth) {
    TermStore current = depth > FRESH_START_DEPTH ? withLastResult(first, head) : first;
    TermStore next = round(head, first, current, depth);
    Map<Term, long[]> stops = Map.of();
    int rounds = 0;
    while (!current.covers(next)) {
      if (++rounds <= ROUNDS_BEFORE_WIDENING) {
        current = current.leastUpperBound(next);
      } else if (rounds <= ROUNDS_WITH_THRESHOLDS) {
        stops = stops.isEmpty() ? thresholds().of(head, before) : stops;
        current = next.widenedUpperBound(current, stops);
      } else {
        current = next.widenedUpperBound(current);
      }
      next = round(head, first, current, depth);
    }
    // What one round makes of a sound invariant is sound too, so narrowing may stop at any point.
    int narrowings = rounds > ROUNDS_BEFORE_WIDENING ? NARROWING_ROUNDS : 0;
    for (; narrowings > 0 && !next.covers(current); narrowings--) {
      current = current.narrowedBy(next);
      next = round(head, first, current, depth);
    }
    if (countsRounds
        && head.phis().size() > 1
        && rounds > ROUNDS_BEFORE_WIDENING
        && depth <= FRESH_START_DEPTH) {
      boundTallies(head, first, current, depth);
    }
  }

  @SuppressWarnings("ReferenceEquality") // narrow returns its argument when nothing changes
  private void boundTallies(ProgramBlock head, TermStore first, TermStore stable, int depth) {
    TermStore current = stable;
    for (int left = TALLY_ROUNDS; left > 0; left--) {
      Tallies found = new Tallies(this, context, head);
      TermStore narrowed = found.narrow(current);
      // The head may gain nothing where the body does, as when n is not negative but n + 1 wraps.
      if (narrowed == current && (left < TALLY_ROUNDS || !found.hasTally())) {
        return;
      }
      tallies.push(found);
      // What is computed from a tally, such as its maximum, gains from a further round.
      current = narrowed.narrowedBy(round(head, first, narrowed, depth));
      round(head, first, current, depth);
      tallies.pop();
    }
  }

  /** Runs the loop once, and returns what can come to its head: from before it, or from its end. */
  private TermStore round(ProgramBlock head, TermStore first, TermStore current, int depth) {
    execute(head, current);
    run(head.index() + 1, head.loopEnd(), depth);
    return first.leastUpperBound(bind(first, head, arrivalsAt(head, true)));
  }

  private TermStore withLastResult(TermStore first, ProgramBlock head) {
    TermStore last = first;
    for (Instruction.Phi phi : head.phis()) {
      NodeValue earlier = nodeValues.get(phi);
      last = earlier == null ? last : last.with(phi.variable(), earlier.value);
    }
    return first.leastUpperBound(last);
  }

  /** Gives each phi the join of what the arrivals bring it. */
  private TermStore bind(TermStore store, ProgramBlock block, Map<ProgramBlock, TermStore> ways) {
    TermStore bound = store;
    for (Instruction.Phi phi : block.phis()) {
      bound = bound.with(phi.variable(), brought(phi, ways));
    }
    return bound;
  }

  Value brought(Instruction.Phi phi, Map<ProgramBlock, TermStore> ways) {
    Value value = Value.empty(phi.variable().width());
    for (var way : ways.entrySet()) {
      context.step();
      value =
          value.join(new Evaluator(context, way.getValue()).fresh(phi.argumentFrom(way.getKey())));
    }
    return value;
  }

  /** An unreachable block runs too, which wipes what an earlier round saw in it. */
  private void execute(ProgramBlock block, TermStore store) {
    context.step();
    running = block;
    inputs.put(block, new TransferInput<>(null, this, store));
    performAnalysisBlock(block);
  }

  Thresholds thresholds() {
    if (thresholds == null) {
      thresholds = new Thresholds(context);
    }
    return thresholds;
  }
}
