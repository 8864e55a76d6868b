package io.github.bitfacts.checker.proof;

import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.flow.Flow;
import io.github.bitfacts.checker.program.Instruction;
import io.github.bitfacts.checker.program.Program;
import io.github.bitfacts.checker.program.ProgramBlock;
import io.github.bitfacts.checker.solver.Simplifier;
import io.github.bitfacts.checker.term.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.checkerframework.dataflow.cfg.node.Node;
import org.jspecify.annotations.Nullable;

/**
 * Runs a program on unknown inputs, along all its paths at once, and notes under which conditions
 * each observation is reached. It covers every real run: what it does not follow, it leaves free.
 */
final class Execution {
  /** Limits on work, counted in blocks run and terms translated. */
  private static final int WORK_PER_LOOP_NEST = 80_000;

  private static final int TOTAL_WORK = 240_000;

  /** For an inner loop that has once outlasted its rounds, and so is likely to again. */
  private static final int ROUNDS_WHEN_UNBOUNDED = 3;

  /** One time that an observation is reached. Its value is translated only if someone asks. */
  record Visit(Path path, Scope scope, @Nullable Visit earlier) {}

  final Unknowns unknowns = new Unknowns();
  final Scope root;
  private final Simplifier simplifier = unknowns.simplifier;
  private final Flow flow;
  final Program program;
  private final int exactRounds;
  private final Map<Integer, List<Arrival>> waiting = new HashMap<>();
  private final Map<Instruction.Observe, Visit> visits = new HashMap<>();
  private final Map<ProgramBlock, Integer> roundsOfLoop = new HashMap<>();
  private final SortedMap<Integer, Round> loops = new TreeMap<>();
  private int work;
  private int workLimit = TOTAL_WORK;
  private int loopDepth;

  /** Follows the first {@code exactRounds} passes through the head of each loop. */
  Execution(Program program, Flow flow, int exactRounds) {
    this.flow = flow;
    this.exactRounds = exactRounds;
    this.program = program;
    this.root = new Scope(unknowns, null, false);
    send(0, new Arrival(Path.start(simplifier), List.of()));
    runBlocks(0, program.blocks().size(), root);
  }

  boolean hasWidened() {
    return !roundsOfLoop.isEmpty();
  }

  /** If no round is followed exactly, that of each loop, in the order of their heads. */
  List<Round> rounds() {
    return List.copyOf(loops.values());
  }

  @Nullable Visit lastVisit(Instruction.Observe observation) {
    return visits.get(observation);
  }

  private Term translate(Scope scope, Term term) {
    int before = scope.size();
    Term translated = scope.valueOf(term);
    work += scope.size() - before;
    return translated;
  }

  private void send(int target, Arrival arrival) {
    waiting.computeIfAbsent(target, unused -> new ArrayList<>(2)).add(arrival);
  }

  private @Nullable Arrival take(int index) {
    List<Arrival> arrivals = waiting.remove(index);
    return arrivals == null ? null : Arrival.merge(arrivals, simplifier);
  }

  private void runBlocks(int from, int to, Scope scope) {
    for (int index = from; index < to; ) {
      ProgramBlock block = program.blocks().get(index);
      Arrival arrival = take(index);
      if (arrival != null && block.isLoopHead()) {
        runLoop(block, arrival, scope);
      } else if (arrival != null) {
        runBlock(block, arrival, scope);
      }
      index = block.isLoopHead() ? block.loopEnd() : index + 1;
    }
  }

  private void runLoop(ProgramBlock head, Arrival entry, Scope outer) {
    if (loopDepth++ == 0) {
      workLimit = Math.min(TOTAL_WORK, work + WORK_PER_LOOP_NEST);
    }
    int rounds = roundsOfLoop.getOrDefault(head, exactRounds);
    Scope first = newRound(outer, rounds);
    Scope scope = first;
    Arrival arrival = entry;
    while (true) {
      Arrival start = scope.isWidened ? widen(head, arrival) : arrival;
      runBlock(head, start, scope);
      runBlocks(head.index() + 1, head.loopEnd(), scope);
      Arrival back = take(head.index());
      if (exactRounds == 0 && back != null && !start.values().equals(entry.values())) {
        loops.put(head.index(), new Round(head, start.values(), entry, back, simplifier, flow));
      }
      if (back == null || scope.isWidened) {
        break;
      }
      Scope next = newRound(outer, --rounds);
      scope.continueWith(next, back.path().since(arrival.path(), simplifier));
      scope = next;
      arrival = back;
    }
    outer.addLoop(head, first);
    if (--loopDepth == 0) {
      workLimit = TOTAL_WORK;
    }
  }

  private Scope newRound(Scope outer, int roundsLeft) {
    return new Scope(unknowns, outer, roundsLeft == 0 || work > workLimit);
  }

  /** Stands for every later round: the loop's variables are free within their invariants. */
  private Arrival widen(ProgramBlock head, Arrival arrival) {
    roundsOfLoop.put(head, Math.min(exactRounds, ROUNDS_WHEN_UNBOUNDED));
    List<Term> values = new ArrayList<>();
    for (Instruction.Phi phi : head.phis()) {
      Value invariant = flow.rangeOf(phi.variable());
      Value range = invariant.isEmpty() ? phi.variable().range() : invariant;
      values.add(
          program.isSteady(phi)
              ? arrival.values().get(values.size())
              : unknowns.widened(range, phi.variable().isFloat()));
    }
    return new Arrival(arrival.path(), values);
  }

  private void runBlock(ProgramBlock block, Arrival arrival, Scope scope) {
    work++;
    for (int i = 0; i < block.phis().size(); i++) {
      scope.bind(block.phis().get(i).variable(), arrival.values().get(i));
    }
    Path path = arrival.path();
    for (Node instruction : block.getNodes()) {
      if (instruction instanceof Instruction.Observe observe) {
        visits.put(observe, new Visit(path, scope, visits.get(observe)));
        path = isCastOfFloat(observe.value()) ? withBounds(observe, path, scope) : path;
      } else if (instruction instanceof Instruction.Input input) {
        scope.bind(
            input.variable(), unknowns.input(flow.rangeOf(input.variable()), input.origin()));
      } else if (instruction instanceof Instruction.Assume assume) {
        path = path.and(translate(scope, assume.condition()));
      }
      if (path == null) {
        return;
      }
    }
    Term condition = block.condition();
    Term guard = condition == null ? simplifier.bool(true) : translate(scope, condition);
    for (ProgramBlock target : block.targets()) {
      follow(block, target, path.and(guard), scope);
      guard = simplifier.not(guard);
    }
  }

  private static boolean isCastOfFloat(Term term) {
    return term instanceof Term.Convert cast
        ? isCastOfFloat(cast.operand())
        : term.isIntegerOfFloat();
  }

  /** No circuit leads from a test of a float to its cast, so the dataflow's bounds stand in. */
  private @Nullable Path withBounds(Instruction.Observe observe, Path path, Scope scope) {
    Value bounds = flow.valueOf(observe);
    return bounds.isEmpty()
        ? path
        : path.and(simplifier.within(translate(scope, observe.value()), bounds));
  }

  private void follow(ProgramBlock from, ProgramBlock target, @Nullable Path path, Scope scope) {
    if (path != null) {
      List<Term> values = new ArrayList<>();
      for (Instruction.Phi phi : target.phis()) {
        values.add(translate(scope, phi.argumentFrom(from)));
      }
      send(target.index(), new Arrival(path, values));
    }
  }
}
