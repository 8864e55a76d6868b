package io.github.bitfacts.checker.proof;

import io.github.bitfacts.checker.domain.BitWidth;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.flow.Flow;
import io.github.bitfacts.checker.program.CallSite;
import io.github.bitfacts.checker.program.Instruction;
import io.github.bitfacts.checker.program.Origin;
import io.github.bitfacts.checker.program.Program;
import io.github.bitfacts.checker.program.ProgramBlock;
import io.github.bitfacts.checker.solver.Simplifier;
import io.github.bitfacts.checker.term.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
  private static final int MAX_CALL_DEPTH = 8;

  /** For an inner loop that has once outlasted its rounds, and so is likely to again. */
  private static final int ROUNDS_WHEN_UNBOUNDED = 3;

  /** One time that an observation is reached. Its value is translated only if someone asks. */
  record Visit(Path path, Scope scope, @Nullable Visit earlier) {}

  final Unknowns unknowns = new Unknowns();
  final Scope root;
  private final Simplifier simplifier = unknowns.simplifier;
  private final Flow flow;
  private final int exactRounds;
  private final Map<Instruction.Observe, Visit> visits = new HashMap<>();
  private final Map<ProgramBlock, Integer> roundsOfLoop = new HashMap<>();
  private int work;
  private int workLimit = TOTAL_WORK;
  private int loopDepth;

  /** Follows the first {@code exactRounds} passes through the head of each loop. */
  Execution(Program program, Flow flow, int exactRounds) {
    this.flow = flow;
    this.exactRounds = exactRounds;
    this.root = new Scope(unknowns, program, null, false);
    new Activation(program, null, Map.of(), 1).run(root, Path.start(simplifier));
  }

  boolean hasWidened() {
    return !roundsOfLoop.isEmpty();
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

  /** The program under proof, or one inlined call. An arrival's last value is the result so far. */
  private final class Activation {
    private final Program program;
    private final @Nullable Activation caller;
    private final Map<Term.Variable, Term> arguments;
    private final Term noResult;
    private final Set<Instruction> results = new HashSet<>();
    private final Map<Integer, List<Arrival>> waiting = new HashMap<>();
    private final List<Arrival> returns = new ArrayList<>();

    Activation(
        Program program,
        @Nullable Activation caller,
        Map<Term.Variable, Term> arguments,
        @BitWidth int width) {
      this.program = program;
      this.caller = caller;
      this.arguments = arguments;
      this.noResult = caller == null ? simplifier.bool(false) : unknowns.hidden(Value.any(width));
      if (caller != null) {
        results.addAll(program.results());
      }
    }

    /** How the body returns, with its result; null if it never does. */
    @Nullable Arrival run(Scope scope, Path path) {
      send(0, new Arrival(path, List.of(noResult)));
      runBlocks(0, program.blocks().size(), scope);
      return Arrival.merge(returns, simplifier);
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
        runBlock(head, scope.isWidened ? widen(head, arrival) : arrival, scope);
        runBlocks(head.index() + 1, head.loopEnd(), scope);
        Arrival back = take(head.index());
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
      return new Scope(unknowns, program, outer, roundsLeft == 0 || work > workLimit);
    }

    /** Stands for every later round: the loop's variables are free within their invariants. */
    private Arrival widen(ProgramBlock head, Arrival arrival) {
      roundsOfLoop.put(head, Math.min(exactRounds, ROUNDS_WHEN_UNBOUNDED));
      List<Term> values = new ArrayList<>(arrival.values());
      for (int i = 0; i < head.phis().size(); i++) {
        Instruction.Phi phi = head.phis().get(i);
        Value any = phi.variable().range();
        Value invariant = caller == null ? flow.rangeOf(phi.variable()) : any;
        values.set(i, unknowns.widened(invariant.isEmpty() ? any : invariant));
      }
      return new Arrival(arrival.path(), values);
    }

    private void runBlock(ProgramBlock block, Arrival arrival, Scope scope) {
      work++;
      for (int i = 0; i < block.phis().size(); i++) {
        scope.bind(block.phis().get(i).variable(), arrival.values().get(i));
      }
      Term result = arrival.values().get(block.phis().size());
      Path path = arrival.path();
      for (Node instruction : block.getNodes()) {
        if (instruction instanceof Instruction.Observe observe) {
          if (caller == null) {
            visits.put(observe, new Visit(path, scope, visits.get(observe)));
            path = isCastOfFloat(observe.value()) ? withBounds(observe, path, scope) : path;
          } else if (results.contains(observe)) {
            result = afterReturn(result, translate(scope, observe.value()));
          }
        } else if (instruction instanceof Instruction.Assume assume) {
          path = path.and(translate(scope, assume.condition()));
        } else if (instruction instanceof Instruction.Input input) {
          path = runInput(input, path, scope);
        }
        if (path == null) {
          return;
        }
      }
      if (caller != null && block.returns()) {
        returns.add(new Arrival(path, List.of(result)));
      }
      Term condition = block.condition();
      Term guard = condition == null ? simplifier.bool(true) : translate(scope, condition);
      for (ProgramBlock target : block.targets()) {
        follow(block, target, path.and(guard), result, scope);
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

    /** A return within a finally block may itself be abandoned, and the earlier one stand. */
    private Term afterReturn(Term earlier, Term value) {
      return earlier == noResult
          ? value
          : simplifier.select(unknowns.hidden(Value.any(1)), value, earlier);
    }

    private void follow(
        ProgramBlock from, ProgramBlock target, @Nullable Path path, Term result, Scope scope) {
      if (path != null) {
        List<Term> values = new ArrayList<>();
        for (Instruction.Phi phi : target.phis()) {
          values.add(translate(scope, phi.argumentFrom(from)));
        }
        values.add(result);
        send(target.index(), new Arrival(path, values));
      }
    }

    /** Binds the input's variable, and gives the path on which execution goes on. */
    private @Nullable Path runInput(Instruction.Input input, Path path, Scope scope) {
      Term.Variable variable = input.variable();
      CallSite call = input.call();
      Program callee = call == null || work > workLimit ? null : call.callee().get().orElse(null);
      if (call != null && callee != null && canInline(callee, call, variable.width())) {
        return inline(input, callee, call, path, scope);
      }
      Term value = arguments.get(variable);
      if (value == null) {
        value =
            caller != null && input.origin().kind() == Origin.Kind.PARAMETER
                ? unknowns.hidden(variable.range())
                : unknowns.input(variable.range(), input.origin());
      }
      scope.bind(variable, value);
      return path;
    }

    private boolean canInline(Program callee, CallSite call, @BitWidth int width) {
      int depth = 0;
      for (Activation body = this; body != null; body = body.caller) {
        if (body.program == callee || ++depth > MAX_CALL_DEPTH) {
          return false;
        }
      }
      // Through a type variable or a box, the caller may see another width than the callee.
      return !callee.results().isEmpty()
          && callee.results().stream().allMatch(result -> result.value().width() == width)
          && call.argumentsOf(callee).entrySet().stream()
              .allMatch(given -> given.getKey().width() == given.getValue().width());
    }

    private @Nullable Path inline(
        Instruction.Input input, Program callee, CallSite call, Path path, Scope scope) {
      Map<Term.Variable, Term> bound = new HashMap<>();
      call.argumentsOf(callee)
          .forEach((parameter, given) -> bound.put(parameter, translate(scope, given)));
      Term.Variable variable = input.variable();
      Scope body = new Scope(unknowns, callee, null, false);
      scope.addCall(input, body);
      Arrival returned = new Activation(callee, this, bound, variable.width()).run(body, path);
      if (returned == null) {
        return null;
      }
      // The caller may rely on the declared result, even where the callee is at fault.
      Term.Variable standIn = unknowns.hidden(variable.range());
      scope.bind(variable, simplifier.confine(returned.values().get(0), standIn));
      return returned.path();
    }
  }
}
