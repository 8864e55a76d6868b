package io.github.bitfacts.checker.lint;

import io.github.bitfacts.checker.analysis.Analyses;
import io.github.bitfacts.checker.report.Findings;
import io.github.bitfacts.checker.source.Body;
import io.github.bitfacts.checker.source.SourceClass;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Puts the warnings' rules to a body. */
public final class Linter {
  /** Causes come before their effects, since a value that is already blamed draws no more. */
  private final List<Rule> rules =
      List.of(
          new ShiftCountRule(),
          new SignExtensionRule(),
          new WidenedShiftRule(),
          new LostBitsRule(),
          new ConstantTestRule(),
          new OverlapRule());

  private final Body body;
  private final SourceClass source;
  private final Findings findings;
  private final Sketch sketch;

  public Linter(Body body, SourceClass source, Findings findings) {
    this.body = body;
    this.source = source;
    this.findings = findings;
    this.sketch = Sketcher.sketch(body, source);
  }

  /** Whether the body is worth analysing: nearly every one is cleared by its syntax. */
  public boolean suspects() {
    Knowledge guesses = new Knowledge(sketch);
    List<Warning> suspicions = new ArrayList<>();
    for (Rule rule : rules) {
      for (Formula formula : sketch.formulas) {
        rule.examine(formula, guesses, suspicions);
      }
      for (Warning suspicion : suspicions) {
        if (findings.isWanted(rule.key(), suspicion.culprit.tree)) {
          return true;
        }
      }
      suspicions.clear();
    }
    return false;
  }

  /** Reports the mistakes that the dataflow confirms. */
  public void check(Analyses analyses) {
    if (!analyses.isReached(body)) {
      return;
    }
    Knowledge known = new FlowKnowledge(sketch, analyses.of(body), source);
    Set<Formula> blamed = new HashSet<>();
    for (Rule rule : rules) {
      for (Formula formula : sketch.formulas) {
        List<Warning> warnings = new ArrayList<>();
        rule.examine(formula, known, warnings);
        for (Warning warning : warnings) {
          boolean isNew =
              !blamed.contains(formula) && Collections.disjoint(blamed, warning.culprit.ancestry());
          if (isNew && known.reaches(formula)) {
            blame(warning.culprit, blamed);
            findings.add(rule.key(), warning.culprit.tree, warning.message);
          }
        }
      }
    }
  }

  /** A long variable that was given an int shares the blame with that widening. */
  private static void blame(Formula culprit, Set<Formula> blamed) {
    blamed.add(culprit);
    if (culprit.definition != null && culprit.definition.isWidening()) {
      blamed.add(culprit.definition);
    }
  }
}
