package io.github.bitfacts.checker.check;

import io.github.bitfacts.checker.advice.Advice;
import io.github.bitfacts.checker.analysis.Analyses;
import io.github.bitfacts.checker.analysis.Analysis;
import io.github.bitfacts.checker.contract.Contract;
import io.github.bitfacts.checker.domain.Fact;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.lower.Obligation;
import io.github.bitfacts.checker.proof.Verdict;
import io.github.bitfacts.checker.report.Key;
import io.github.bitfacts.checker.report.Mismatch;
import io.github.bitfacts.checker.report.Severity;
import io.github.bitfacts.checker.report.Trust;
import io.github.bitfacts.checker.source.Body;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code violated} and {@code unproven}: each integer must fit the fact of where it goes. */
final class FactRule {
  private final Context context;

  /** What the plain analysis of each body has left to prove. */
  private final Map<Body, Set<Check>> open = new LinkedHashMap<>();

  private @Nullable Analyses trustingCounters;

  FactRule(Context context) {
    this.context = context;
  }

  void start(Analysis plain) {
    Set<Check> checks = new LinkedHashSet<>();
    for (Obligation obligation : plain.sourceMap().obligations()) {
      if (plain.proves(obligation)) {
        context.statistics.proved++;
      } else {
        checks.add(Check.of(obligation));
      }
    }
    if (!checks.isEmpty() && context.analyses().isReached(plain.body())) {
      open.put(plain.body(), checks);
    }
  }

  /** Goes on with all that is open at once, since inference for one body may serve the others. */
  void finish() {
    if (!open.isEmpty()) {
      // Inference follows long chains, and unrolling makes deep terms of even a small method.
      DeepStack.run(
          () -> {
            forEachOpen(context.analyses()::prepare);
            forEachOpen(body -> new Settlement(body).settleAll());
          });
    }
  }

  private void forEachOpen(Consumer<Body> step) {
    for (Body body : open.keySet()) {
      try {
        step.accept(body);
      } catch (RuntimeException | AssertionError | StackOverflowError | LinkageError fault) {
        context.unchecked(body, fault);
      }
    }
  }

  private Analyses trustingCounters() {
    if (trustingCounters == null) {
      trustingCounters =
          new Analyses(context.source, new Trust(context.options.trust().asserts(), true));
      open.keySet().forEach(trustingCounters::prepare);
    }
    return trustingCounters;
  }

  /** Proves or reports the open checks of one body. */
  private final class Settlement {
    private final Body body;
    private final Set<Check> checks;
    private @Nullable Proofs realValues;
    private @Nullable Proofs ifCountersHold;

    Settlement(Body body) {
      this.body = body;
      this.checks = Objects.requireNonNull(open.get(body));
    }

    void settleAll() {
      Proofs proofs = new Proofs(context.analyses().inferred(body), context.options);
      List<Check> left = unproved(checks, proofs);
      if (!left.isEmpty() && proofs.analysis.sourceMap().isCutShort()) {
        proofs = new Proofs(context.analyses().thorough(body), context.options);
        left = unproved(left, proofs);
      }
      for (Check check : left) {
        settle(check, proofs, left.size() > 1);
      }
    }

    private List<Check> unproved(Collection<Check> some, Proofs proofs) {
      List<Check> left = some.stream().filter(check -> !proofs.holdsByBounds(check)).toList();
      context.statistics.proved += some.size() - left.size();
      return left;
    }

    private void settle(Check check, Proofs proofs, boolean othersAreOpen) {
      Obligation obligation = proofs.firstOpen(check);
      Contract contract = obligation.contract();
      Value found = proofs.valueOf(check);
      Key key = keyOf(check, contract.fact(), found);
      if (!context.findings.isWanted(key, check.where())) {
        return;
      }
      Verdict verdict = proofs.decide(check);
      if (verdict instanceof Verdict.Proved) {
        context.statistics.proved++;
        context.statistics.provedBySolver++;
      } else if (othersAreOpen && holdsForRealValues(check, verdict)) {
        context.statistics.proved++;
      } else {
        String message =
            check.target().describe(context.source.text())
                + (key.equals(Key.VIOLATED) ? " does not fit " : " may not fit ")
                + contract.text()
                + new Mismatch(contract, found).lines()
                + proofs.describe(verdict, found)
                + Advice.lines(
                    obligation,
                    proofs.analysis,
                    context.source,
                    needsTrustInCounters(check, verdict));
        context.findings.add(key, check.where(), message);
      }
    }

    /**
     * What only inference shows to be violated stays as quiet as the user has made the unproven.
     */
    private Key keyOf(Check check, Fact fact, Value found) {
      boolean mayRise =
          context.options.severityOf(Key.UNPROVEN) == Severity.ERROR
              && context.findings.isWanted(Key.UNPROVEN, check.where());
      if (!fact.excludes(found)) {
        return Key.UNPROVEN;
      }
      return mayRise
              || fact.excludes(
                  new Proofs(context.analyses().of(body), context.options).valueOf(check))
          ? Key.VIOLATED
          : Key.UNPROVEN;
    }

    /**
     * Whether the check fails only for what stands in after another failure. That hides no mistake:
     * up to the first failure of a run, the two analyses describe the same values.
     */
    private boolean holdsForRealValues(Check check, Verdict withStandIns) {
      if (withStandIns instanceof Verdict.Refuted example && example.real()) {
        return false;
      }
      if (realValues == null) {
        realValues = new Proofs(context.analyses().withRealValues(body), context.options);
      }
      return realValues.holds(check, withStandIns);
    }

    private boolean needsTrustInCounters(Check check, Verdict withoutTrust) {
      if (context.options.trust().counters() || !context.source.index().hasCounters()) {
        return false;
      }
      if (ifCountersHold == null) {
        ifCountersHold = new Proofs(trustingCounters().thorough(body), context.options);
      }
      // Unrolling every loop again would cost more than the hint is worth.
      return withoutTrust instanceof Verdict.Refuted
          ? ifCountersHold.holds(check, withoutTrust)
          : ifCountersHold.holdsByBounds(check);
    }
  }
}
