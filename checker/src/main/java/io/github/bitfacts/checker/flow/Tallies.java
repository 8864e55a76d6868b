package io.github.bitfacts.checker.flow;

import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.program.Instruction;
import io.github.bitfacts.checker.program.ProgramBlock;
import io.github.bitfacts.checker.term.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Bounds a loop's variables by its number of rounds, given a sound result for the loop.
 *
 * <p>In {@code for (i = 0; i < 1024; i++) sum += v}, with v in 0..64, widening makes sum anything.
 * But i rises by 1 in each round and is 0..1023 where one ends, so there are at most 1024 rounds,
 * each of which adds 0..64: sum is 0..65536. Inside the body, where i is at most 1023, only 1023
 * rounds are over, and sum is at most 65472.
 */
final class Tallies {
  /** A phi that never wraps, and moves the same way in each round; mirrored if that is down. */
  private record Counter(Term variable, boolean falls, Span start, Span step) {}

  private final Fixpoint fixpoint;
  private final FlowContext context;
  private final ProgramBlock head;
  private final Map<ProgramBlock, Tallies> known;
  private final Map<Instruction.Phi, Step> steps = new LinkedHashMap<>();
  private final Map<Instruction.Phi, Step> starts = new HashMap<>();
  private final List<Counter> counters = new ArrayList<>();
  private @Nullable BigInteger mostRounds;

  Tallies(Fixpoint fixpoint, FlowContext context, ProgramBlock head) {
    this(fixpoint, context, head, new HashMap<>());
  }

  private Tallies(
      Fixpoint fixpoint, FlowContext context, ProgramBlock head, Map<ProgramBlock, Tallies> known) {
    this.fixpoint = fixpoint;
    this.context = context;
    this.head = head;
    this.known = known;
    for (Instruction.Phi phi : head.phis()) {
      Step step = new Steps(fixpoint, context, phi, this::ofInner).ofRound();
      Value start = fixpoint.brought(phi, fixpoint.arrivalsAt(head, false));
      steps.put(phi, step);
      starts.put(phi, Step.to(start));
      if (step.added() != null && step.reset() == null && !start.isEmpty()) {
        count(phi.variable(), Span.of(start), step.added());
      }
    }
  }

  private Tallies ofInner(ProgramBlock inner) {
    Tallies tallies = known.get(inner);
    if (tallies == null) {
      tallies = new Tallies(fixpoint, context, inner, known);
      known.put(inner, tallies);
    }
    return tallies;
  }

  private void count(Term variable, Span start, Span added) {
    Value inWholeRounds =
        new Evaluator(context, fixpoint.join(fixpoint.arrivalsAt(head, true))).known(variable);
    boolean falls = added.max().signum() < 0;
    if (inWholeRounds.isEmpty() || !(falls || added.min().signum() > 0)) {
      return;
    }
    Span step = falls ? added.negated() : added;
    BigInteger extent = Span.of(inWholeRounds).max().subtract(Span.of(inWholeRounds).min());
    // Then a step that wraps cannot land among those values, and so starts no further whole round.
    if (extent.add(step.max()).bitLength() <= variable.width()) {
      BigInteger rounds = extent.divide(step.min()).add(BigInteger.ONE);
      mostRounds = mostRounds == null ? rounds : mostRounds.min(rounds);
    }
    if (Span.of(inWholeRounds).plus(added).fits(variable.width())) {
      counters.add(new Counter(variable, falls, falls ? start.negated() : start, step));
    }
  }

  /** A phi of this loop in any round, given how it enters; null if it may add without end. */
  @Nullable Step atHead(Instruction.Phi phi, Step entering) {
    Step step = Objects.requireNonNull(steps.get(phi));
    return mostRounds == null && step.adds()
        ? null
        : step.repeated(
            entering,
            new Span(BigInteger.ZERO, Objects.requireNonNullElse(mostRounds, BigInteger.ZERO)));
  }

  /** Whether a counter has another variable that moves along with it. */
  boolean hasTally() {
    return !counters.isEmpty() && steps.values().stream().filter(Step::adds).count() > 1;
  }

  /** Takes a store at the head, inside the loop or on a way out; returns it if it gains nothing. */
  TermStore narrow(TermStore store) {
    Span rounds = roundsSoFar(store);
    if (rounds == null) {
      return store;
    }
    TermStore narrowed = store;
    for (Map.Entry<Instruction.Phi, Step> tally : steps.entrySet()) {
      Term variable = tally.getKey().variable();
      Value now = store.get(variable);
      Span reach =
          tally
              .getValue()
              .repeated(Objects.requireNonNull(starts.get(tally.getKey())), rounds)
              .reset();
      Value both = now == null || reach == null ? null : now.meet(reach.at(variable.width()));
      if (both != null && !both.isEmpty() && !both.equals(now)) {
        narrowed = narrowed.with(variable, both);
      }
    }
    return narrowed;
  }

  private @Nullable Span roundsSoFar(TermStore store) {
    if (mostRounds == null) {
      return null;
    }
    BigInteger least = BigInteger.ZERO;
    BigInteger most = mostRounds;
    for (Counter counter : counters) {
      Value now = store.get(counter.variable);
      if (now != null && !now.isEmpty()) {
        Span moved =
            (counter.falls ? Span.of(now).negated() : Span.of(now)).plus(counter.start.negated());
        least = least.max(moved.min().divide(counter.step.max()));
        most = most.min(moved.max().divide(counter.step.min()));
      }
    }
    return least.compareTo(most) <= 0 ? new Span(least, most) : null;
  }
}
