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
public record Linter(Rules rules, Body body, SourceClass source, Findings findings) {

  /** Whether the body is worth analysing: nearly every one is cleared by its syntax. */
  public boolean suspects() {
    if (!body.has(Body.Trait.OPERATES) || !rules.mayApplyTo(body)) {
      return false;
    }
    Glances glances = new Glances(body, source);
    for (Glance operation : glances.operations) {
      boolean isUnclear = operation.isUnclear();
      for (Rule rule : rules.all()) {
        if ((isUnclear || rule.suspects(operation, glances))
            && findings.isWanted(rule.key(), operation.tree())) {
          return true;
        }
      }
    }
    return false;
  }

  /** Reports the mistakes that the dataflow shows. */
  public void check(Analyses analyses) {
    if (!analyses.isReached(body)) {
      return;
    }
    Expressions expressions = new Expressions(analyses.of(body), source);
    Set<Expression> blamed = new HashSet<>();
    List<Warning> warnings = new ArrayList<>();
    for (Rule rule : rules.all()) {
      for (Expression operation : expressions.operations()) {
        rule.examine(operation, expressions, warnings);
        for (Warning warning : warnings) {
          if (!blamed.contains(operation)
              && Collections.disjoint(blamed, warning.culprit.ancestry())) {
            blame(warning.culprit, blamed);
            findings.add(rule.key(), warning.culprit.tree, warning.message);
          }
        }
        warnings.clear();
      }
    }
  }

  /** A long variable that was given an int shares the blame with that widening. */
  private static void blame(Expression culprit, Set<Expression> blamed) {
    blamed.add(culprit);
    if (culprit.isDefined() && culprit.left().isWidening()) {
      blamed.add(culprit.left());
    }
  }
}
