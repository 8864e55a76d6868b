package io.github.bitfacts.checker.check;

import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.analysis.Analysis;
import io.github.bitfacts.checker.contract.Contract;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.lower.Obligation;
import io.github.bitfacts.checker.program.Instruction;
import io.github.bitfacts.checker.proof.Prover;
import io.github.bitfacts.checker.proof.Verdict;
import io.github.bitfacts.checker.report.Key;
import io.github.bitfacts.checker.report.Mismatch;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** {@code violated} and {@code unproven}: each integer must fit the fact of where it goes. */
final class FactRule {
  private final Context context;
  private final Analysis analysis;
  private @Nullable Prover prover;

  FactRule(Context context, Analysis analysis) {
    this.context = context;
    this.analysis = analysis;
  }

  void check() {
    Map<Tree, List<Obligation>> unproved = new LinkedHashMap<>();
    for (Obligation obligation : analysis.ledger().obligations()) {
      if (obligation.contract().fact().isProvedBy(valueOf(obligation))) {
        context.statistics().proved++;
      } else {
        unproved.computeIfAbsent(obligation.where(), unused -> new ArrayList<>()).add(obligation);
      }
    }
    if (!unproved.isEmpty() && context.analyses().isReached(analysis.body())) {
      // Unrolling makes deep terms of even a small method.
      new DeepStack() {
        @Override
        public void run() {
          settleAll(unproved);
        }
      }.runAndWait();
    }
  }

  private void settleAll(Map<Tree, List<Obligation>> unproved) {
    Map<Tree, List<Obligation>> all =
        analysis.ledger().obligations().stream().collect(Collectors.groupingBy(Obligation::where));
    for (Map.Entry<Tree, List<Obligation>> here : unproved.entrySet()) {
      for (String subject : here.getValue().stream().map(Obligation::subject).distinct().toList()) {
        List<Obligation> atTree = all.getOrDefault(here.getKey(), List.of());
        settle(atTree.stream().filter(copy -> copy.subject().equals(subject)).toList());
      }
    }
  }

  /** Takes all the copies of one obligation that the domain has left unproved. */
  private void settle(List<Obligation> copies) {
    Obligation obligation = copies.get(0);
    Contract contract = obligation.contract();
    List<Instruction.Observe> observations = copies.stream().map(Obligation::observation).toList();
    Value found = analysis.flow().valueOf(observations, contract.type().width());
    Key key = contract.fact().excludes(found) ? Key.VIOLATED : Key.UNPROVEN;
    if (!context.findings().isWanted(key, obligation.where())) {
      return;
    }
    String solverLine = "";
    if (context.options().solver()) {
      Verdict verdict = prover().prove(observations, contract.fact(), contract.type());
      if (verdict instanceof Verdict.Proved) {
        context.statistics().proved++;
        context.statistics().provedBySolver++;
        return;
      }
      solverLine = describe(verdict, found);
    }
    String message =
        obligation.subject()
            + (key == Key.VIOLATED ? " does not fit " : " may not fit ")
            + contract.text()
            + new Mismatch(contract, found).lines()
            + solverLine
            + new Advice(obligation, found, analysis).line();
    context.findings().add(key, obligation.where(), message);
  }

  private String describe(Verdict verdict, Value found) {
    if (verdict instanceof Verdict.Refuted refuted) {
      boolean isNews = !found.isConstant() || !refuted.example().startsWith("any input");
      return isNews ? Mismatch.line("example", refuted.example()) : "";
    }
    if (verdict instanceof Verdict.Unknown unknown) {
      return unknown.whyOrEmpty().isEmpty() ? "" : Mismatch.line("solver", unknown.whyOrEmpty());
    }
    return Mismatch.line(
        "solver",
        "out of budget at " + budget() + " conflicts; -Abitfacts.solver.budget=N raises it");
  }

  private Value valueOf(Obligation obligation) {
    return analysis.flow().valueOf(obligation.observation());
  }

  private Prover prover() {
    if (prover == null) {
      prover = new Prover(analysis.program(), analysis.flow()::valueOfPhi, budget());
    }
    return prover;
  }

  private int budget() {
    return Objects.requireNonNullElse(context.options().solverBudget(), Prover.DEFAULT_BUDGET);
  }
}
