package io.github.bitfacts.checker.proof;

import io.github.bitfacts.checker.program.Instruction;
import io.github.bitfacts.checker.solver.Budget;
import io.github.bitfacts.checker.solver.Cone;
import io.github.bitfacts.checker.solver.Implications;
import io.github.bitfacts.checker.solver.Simplifier;
import io.github.bitfacts.checker.solver.Slices;
import io.github.bitfacts.checker.term.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Relations that hold at the heads of loops, and the facts that follow from them. All {@link
 * Conjectures} are assumed, and those that one round may break are dropped, until none is: the
 * method of Flanagan and Leino's Houdini.
 */
final class Invariants {
  /** Conditions further back on a path are left out. */
  private static final int MAX_CONDITIONS = 200;

  /** One hard guess must not starve the others. */
  private static final double GUESS_SHARE = 0.03;

  private final Execution execution;
  private final Simplifier simplifier;

  /** Sure once the loop's whole nest has been tried. */
  private final Map<Round, List<Term>> relations = new LinkedHashMap<>();

  /** Takes an execution that follows no round exactly. */
  Invariants(Execution execution) {
    this.execution = execution;
    this.simplifier = execution.unknowns.simplifier;
  }

  boolean prove(Question question, Budget budget) {
    for (Instruction.Observe observation : question.observations()) {
      Execution.Visit visit = execution.lastVisit(observation);
      if (visit != null) {
        Term value = visit.scope().valueOf(observation.value());
        Term fails = simplifier.not(simplifier.fits(value, question.fact()));
        if (!exclude(fails, visit.path(), observation.block().index(), budget)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean exclude(Term failure, Path path, int block, Budget budget) {
    Cone involved = Cone.of(Slices.bearingOn(failure, path.latest(MAX_CONDITIONS)));
    involved.valueOf(failure);
    for (Round loop : execution.rounds()) {
      if (loop.head.index() <= block
          && !relations.containsKey(loop)
          && loop.variables().stream().anyMatch(involved::contains)) {
        findFor(nestOf(loop), budget);
      }
    }
    List<Term> premises = Slices.bearingOn(failure, premises(path, block));
    return new Implications(simplifier, budget, premises).exclude(failure, 1);
  }

  /** The outermost loop around one, with all that are inside it. */
  private List<Round> nestOf(Round loop) {
    List<Round> all = execution.rounds();
    Round outermost = all.stream().filter(outer -> holds(outer, loop)).findFirst().orElseThrow();
    return all.stream().filter(inner -> holds(outermost, inner)).toList();
  }

  private static boolean holds(Round outer, Round inner) {
    return outer.head.index() <= inner.head.index() && inner.head.index() < outer.head.loopEnd();
  }

  private void findFor(List<Round> nest, Budget budget) {
    nest.forEach(loop -> relations.put(loop, Conjectures.about(loop, simplifier)));
    for (int steady = 0, turn = 0; steady < nest.size(); turn++) {
      Round loop = nest.get(turn % nest.size());
      List<Term> kept = keptByOneRound(loop, budget);
      steady = kept.equals(relations.put(loop, kept)) ? steady + 1 : 0;
    }
  }

  private List<Term> keptByOneRound(Round loop, Budget budget) {
    List<Term> assumed = relations.getOrDefault(loop, List.of());
    if (assumed.isEmpty()) {
      return assumed;
    }
    Implications round =
        new Implications(simplifier, budget, premises(loop.back, loop.head.loopEnd() - 1));
    return assumed.stream()
        .filter(each -> round.exclude(simplifier.not(loop.next(each)), GUESS_SHARE))
        .toList();
  }

  /** What holds at the end of a path to a block, if the relations of the loops on the way do. */
  private List<Term> premises(Path path, int block) {
    List<Term> premises = new ArrayList<>();
    relations.forEach(
        (loop, known) -> {
          if (loop.head.index() <= block) {
            Term isEntered = loop.entry.since(loop.entry.sharedWith(path), simplifier);
            known.forEach(each -> premises.add(simplifier.or(simplifier.not(isEntered), each)));
          }
        });
    Collections.reverse(premises);
    premises.addAll(0, path.latest(MAX_CONDITIONS));
    return premises;
  }
}
