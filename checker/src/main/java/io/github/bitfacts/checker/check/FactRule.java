package io.github.bitfacts.checker.check;

import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.advice.Advice;
import io.github.bitfacts.checker.analysis.Analysis;
import io.github.bitfacts.checker.contract.Contract;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.flow.Flow;
import io.github.bitfacts.checker.lower.Obligation;
import io.github.bitfacts.checker.lower.Target;
import io.github.bitfacts.checker.program.Instruction;
import io.github.bitfacts.checker.proof.Prover;
import io.github.bitfacts.checker.proof.Verdict;
import io.github.bitfacts.checker.report.Key;
import io.github.bitfacts.checker.report.Mismatch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code violated} and {@code unproven}: each integer must fit the fact of where it goes. */
final class FactRule {
  /** One check of the source, of which a finally block makes several copies. */
  private record Check(Tree where, Target target) {}

  private final Context context;
  private final Analysis analysis;
  private @Nullable Proofs realValues;

  FactRule(Context context, Analysis analysis) {
    this.context = context;
    this.analysis = analysis;
  }

  void check() {
    List<Obligation> open = new ArrayList<>();
    for (Obligation obligation : analysis.sourceMap().obligations()) {
      if (analysis.proves(obligation)) {
        context.statistics.proved++;
      } else {
        open.add(obligation);
      }
    }
    if (!open.isEmpty() && context.analyses().isReached(analysis.body())) {
      // Unrolling makes deep terms of even a small method.
      DeepStack.run(() -> settleAll(open));
    }
  }

  private void settleAll(List<Obligation> open) {
    Proofs proofs = new Proofs(analysis);
    Set<Check> settled = new HashSet<>();
    for (Obligation obligation : open) {
      if (settled.add(checkOf(obligation))) {
        settle(obligation, proofs, open.size() > 1);
      }
    }
  }

  private void settle(Obligation obligation, Proofs proofs, boolean othersAreOpen) {
    Contract contract = obligation.contract();
    Value found = proofs.valueOf(obligation);
    Key key = contract.fact().excludes(found) ? Key.VIOLATED : Key.UNPROVEN;
    if (!context.findings.isWanted(key, obligation.where())) {
      return;
    }
    Verdict verdict = proofs.decide(obligation);
    if (verdict instanceof Verdict.Proved) {
      context.statistics.proved++;
      context.statistics.provedBySolver++;
    } else if (othersAreOpen && holdsForRealValues(obligation, verdict)) {
      context.statistics.proved++;
    } else {
      String message =
          obligation.target().describe(context.source.text())
              + (key.equals(Key.VIOLATED) ? " does not fit " : " may not fit ")
              + contract.text()
              + new Mismatch(contract, found).lines()
              + describe(verdict, found)
              + Advice.line(obligation, analysis, context.source);
      context.findings.add(key, obligation.where(), message);
    }
  }

  /**
   * Whether the check fails only for what stands in after another failure. That hides no mistake:
   * up to the first failure of a run, the two analyses describe the same values.
   */
  private boolean holdsForRealValues(Obligation obligation, Verdict withStandIns) {
    if (withStandIns instanceof Verdict.Refuted example && example.real()) {
      return false;
    }
    if (realValues == null) {
      realValues = new Proofs(context.analyses().withRealValues(analysis.body()));
    }
    return obligation.contract().fact().isProvedBy(realValues.valueOf(obligation))
        || (!(withStandIns instanceof Verdict.OutOfBudget)
            && realValues.decide(obligation) instanceof Verdict.Proved);
  }

  private String describe(Verdict verdict, Value found) {
    if (verdict instanceof Verdict.Refuted refuted) {
      boolean isNews = !found.isConstant() || !refuted.needsNoInput();
      return isNews ? Mismatch.line("example", refuted.example()) : "";
    }
    if (verdict instanceof Verdict.Unknown unknown) {
      return unknown.whyOrEmpty().isEmpty() ? "" : Mismatch.line("solver", unknown.whyOrEmpty());
    }
    return Mismatch.line(
        "solver",
        "out of budget at " + budget() + " conflicts; -Abitfacts.solver.budget=N raises it");
  }

  private static Check checkOf(Obligation obligation) {
    return new Check(obligation.where(), obligation.target());
  }

  private int budget() {
    return Objects.requireNonNullElse(context.options.solverBudget(), Prover.DEFAULT_BUDGET);
  }

  /** What one analysis, and the solver on its program, can say of all the copies of a check. */
  private final class Proofs {
    private final Flow flow;
    private final Prover prover;
    private final Map<Check, List<Instruction.Observe>> copies = new HashMap<>();

    Proofs(Analysis analysis) {
      this.flow = analysis.flow();
      this.prover = new Prover(analysis.program(), flow, budget());
      for (Obligation copy : analysis.sourceMap().obligations()) {
        copies.computeIfAbsent(checkOf(copy), unused -> new ArrayList<>()).add(copy.observation());
      }
    }

    Value valueOf(Obligation obligation) {
      return flow.valueOf(copiesOf(obligation), obligation.contract().type().width());
    }

    Verdict decide(Obligation obligation) {
      Contract contract = obligation.contract();
      return context.options.solver()
          ? prover.prove(copiesOf(obligation), contract.fact(), contract.type())
          : new Verdict.Unknown("");
    }

    private List<Instruction.Observe> copiesOf(Obligation obligation) {
      return Objects.requireNonNull(copies.get(checkOf(obligation)));
    }
  }
}
