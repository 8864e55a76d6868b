package io.github.bitfacts.checker.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Solves equations, each after its sources. Those that depend on each other (a strongly connected
 * component, found as Tarjan does) start empty and go round together, widened like a loop's head.
 *
 * <p>For {@code private int n} and {@code if (++n == 8) n = 0}, the summary of n is 0, then 0..1
 * and 0..2. It widens to 0..7, a threshold from the test, and the next round adds nothing.
 */
final class Cycles {
  /** What still grows after so many rounds may be anything, which keeps the work linear. */
  private static final int MAX_ROUNDS = 60;

  private static final int NARROWING_ROUNDS = 2;

  private final Map<Equation, Integer> entered = new HashMap<>();
  private final List<Equation> finished = new ArrayList<>();
  private int ranks;

  private Cycles() {}

  static void solve(Equation wanted) {
    if (!wanted.isSolved) {
      new Cycles().visit(wanted);
    }
  }

  /** Returns the earliest equation, of those that are still open, that this one depends on. */
  private int visit(Equation equation) {
    int own = entered.size();
    int earliest = own;
    int start = finished.size();
    entered.put(equation, own);
    for (Equation source : equation.sources()) {
      if (!source.isSolved) {
        Integer known = entered.get(source);
        earliest = Math.min(earliest, known != null ? known : visit(source));
      }
    }
    equation.rank = ranks++;
    finished.add(equation);
    if (earliest == own) {
      List<Equation> component = finished.subList(start, finished.size());
      solveTogether(component);
      for (Equation solved : component) {
        solved.isSolved = true;
      }
      component.clear();
    }
    return earliest;
  }

  private static void solveTogether(List<Equation> component) {
    Set<Equation> heads = headsOf(component);
    int rounds = 0;
    while (grow(component, heads) || doubt(component)) {
      if (++rounds == MAX_ROUNDS) {
        summariesOf(component).forEach(Summary::giveUp);
      }
    }
    for (int left = heads.isEmpty() ? 0 : NARROWING_ROUNDS; left > 0; left--) {
      for (Equation equation : component) {
        if (equation instanceof Summary summary) {
          summary.narrow();
        } else {
          ((Job) equation).update();
        }
      }
    }
  }

  /** Both ends of each edge that goes against the order. Every cycle has one. */
  private static Set<Equation> headsOf(List<Equation> component) {
    Set<Equation> heads = new HashSet<>();
    for (Equation equation : component) {
      for (Equation source : equation.sources()) {
        if (!source.isSolved && source.rank > equation.rank) {
          Collections.addAll(heads, equation, source);
        }
      }
    }
    return heads;
  }

  private static boolean grow(List<Equation> component, Set<Equation> heads) {
    boolean hasGrown = false;
    for (Equation equation : component) {
      if (equation instanceof Summary summary) {
        hasGrown |= summary.grow(heads.contains(summary));
      } else {
        hasGrown |= ((Job) equation).update();
      }
    }
    return hasGrown;
  }

  private static boolean doubt(List<Equation> component) {
    boolean hasGrown = false;
    for (Summary summary : summariesOf(component)) {
      hasGrown |= summary.doubtIfEmpty();
    }
    return hasGrown;
  }

  private static List<Summary> summariesOf(List<Equation> component) {
    List<Summary> summaries = new ArrayList<>();
    for (Equation equation : component) {
      if (equation instanceof Summary summary) {
        summaries.add(summary);
      }
    }
    return summaries;
  }
}
