package io.github.bitfacts.checker.check;

import io.github.bitfacts.checker.analysis.Analysis;
import io.github.bitfacts.checker.contract.Contract;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.lower.Obligation;
import io.github.bitfacts.checker.program.Instruction;
import io.github.bitfacts.checker.proof.Prover;
import io.github.bitfacts.checker.proof.Verdict;
import io.github.bitfacts.checker.report.Mismatch;
import io.github.bitfacts.checker.report.Options;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What one analysis, and the solver on its program, can say of all the copies of a check. */
final class Proofs {
  /** An induction may ask many questions, so each gets this fraction of the budget. */
  private static final int INDUCTION_SHARE = 10;

  final Analysis analysis;
  private final Options options;
  private final Map<Check, List<Obligation>> copies = new HashMap<>();
  private @Nullable Prover prover;

  Proofs(Analysis analysis, Options options) {
    this.analysis = analysis;
    this.options = options;
    for (Obligation copy : analysis.sourceMap().obligations()) {
      copies.computeIfAbsent(Check.of(copy), unused -> new ArrayList<>()).add(copy);
    }
  }

  boolean holdsByBounds(Check check) {
    return copiesOf(check).stream().allMatch(analysis::proves);
  }

  /** Spares the solver a question like one that has been too hard for it. */
  boolean holds(Check check, Verdict inOtherAnalysis) {
    Contract contract = contractOf(check);
    return holdsByBounds(check)
        || (!(inOtherAnalysis instanceof Verdict.OutOfBudget)
            && ((options.solver()
                    && prover().proves(observationsOf(check), contract.fact(), contract.type()))
                || holdsByInduction(check)));
  }

  /** Of a check that does not {@link #holdsByBounds hold by bounds}. */
  Obligation firstOpen(Check check) {
    return copiesOf(check).stream()
        .filter(copy -> !analysis.proves(copy))
        .findFirst()
        .orElseThrow();
  }

  Value valueOf(Check check) {
    return analysis.flow().valueOf(observationsOf(check), contractOf(check).type().width());
  }

  Verdict decide(Check check) {
    Contract contract = contractOf(check);
    Verdict verdict =
        options.solver()
            ? prover().prove(observationsOf(check), contract.fact(), contract.type())
            : new Verdict.Unknown("");
    boolean isOpen = verdict instanceof Verdict.Refuted || verdict instanceof Verdict.Unknown;
    return isOpen && holdsByInduction(check) ? new Verdict.Proved() : verdict;
  }

  private boolean holdsByInduction(Check check) {
    Integer share = options.solver() ? budget() / INDUCTION_SHARE : null;
    return analysis
        .inference()
        .provesByInduction(observationsOf(check), contractOf(check).fact(), share);
  }

  private Prover prover() {
    if (prover == null) {
      prover = new Prover(analysis.program(), analysis.flow(), budget());
    }
    return prover;
  }

  /** Empty, or a line break and one line. */
  String describe(Verdict verdict, Value found) {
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

  private int budget() {
    return Objects.requireNonNullElse(options.solverBudget(), Prover.DEFAULT_BUDGET);
  }

  private Contract contractOf(Check check) {
    return copiesOf(check).get(0).contract();
  }

  private List<Instruction.Observe> observationsOf(Check check) {
    return copiesOf(check).stream().map(Obligation::observation).toList();
  }

  /** Every analysis of a body has every check: even code that no path leads to is lowered. */
  private List<Obligation> copiesOf(Check check) {
    return Objects.requireNonNull(copies.get(check));
  }
}
