package io.github.bitfacts.checker.solver;

import io.github.bitfacts.checker.domain.BitWidth;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.domain.Widths;
import io.github.bitfacts.checker.term.FloatType;

/** Moves a solution toward values that are near zero and have few bits set. */
final class Minimizer {
  private static final int PASSES = 3;
  private static final int STEPS = 1_000_000;

  private final Problem problem;
  private final Simplifier simplifier;
  private int trialsLeft;

  Minimizer(Problem problem, Simplifier simplifier) {
    this.simplifier = simplifier;
    this.problem = problem;
    this.trialsLeft = STEPS / problem.cone.size();
  }

  void shrink() {
    boolean moved = true;
    for (int pass = 0; pass < PASSES && moved; pass++) {
      moved = false;
      for (int i = 0; i < problem.variableCount(); i++) {
        attempt(i, simplest(i));
      }
      for (int i = 0; i < problem.variableCount(); i++) {
        long before = problem.get(i);
        shrink(i, problem.candidates.get(i));
        moved |= problem.get(i) != before && problem.variableCount() > 1;
      }
    }
  }

  private boolean isUnsigned(int variable) {
    return simplifier.isUnsigned(problem.cone.variables().get(variable));
  }

  private long simplest(int variable) {
    return Candidates.simplest(problem.candidates.get(variable).set, isUnsigned(variable));
  }

  private void shrink(int variable, Candidates candidates) {
    if (problem.get(variable) == simplest(variable)) {
      return;
    }
    int width = candidates.set.width();
    if (problem.cone.variables().get(variable).isFloat()) {
      for (long code : FloatGuesses.simplerThan(problem.get(variable), FloatType.of(width))) {
        if (attempt(variable, code)) {
          break;
        }
      }
      return;
    }
    tryPowersOfTwo(variable, width);
    if (problem.get(variable) < 0) {
      attempt(variable, Widths.signExtend(width, -problem.get(variable)));
    }
    bisect(variable, candidates);
    for (long rest = Math.max(0, problem.get(variable)); rest != 0; rest &= rest - 1) {
      attempt(variable, problem.get(variable) & ~Long.lowestOneBit(rest));
    }
  }

  private void tryPowersOfTwo(int variable, @BitWidth int width) {
    boolean unsigned = isUnsigned(variable);
    long value = problem.get(variable);
    long magnitude = unsigned ? Widths.zeroExtend(width, value) : Math.abs(value);
    for (int bit = 0; bit < width - 1 && Long.compareUnsigned(1L << bit, magnitude) < 0; bit++) {
      if (attempt(variable, 1L << bit) || (!unsigned && attempt(variable, -1L << bit))) {
        return;
      }
    }
  }

  /** Finds the edge between failing and solving, where there is just one. */
  private void bisect(int variable, Candidates candidates) {
    long start = problem.get(variable);
    Value part = start < 0 ? candidates.set.negativePart() : candidates.set.nonNegativePart();
    boolean upward = start < 0 && !isUnsigned(variable);
    long goal = upward ? part.signedMax() : part.signedMin();
    long step = upward ? candidates.strideAt(start) : -candidates.strideAt(start);
    long solving = 0;
    long last = (goal - start) / step;
    while (solving < last) {
      long middle = last - (last - solving) / 2;
      if (attempt(variable, start + middle * step)) {
        solving = middle;
      } else {
        last = middle - 1;
      }
    }
  }

  /** Takes the value if the problem stays solved. */
  private boolean attempt(int variable, long value) {
    long before = problem.get(variable);
    if (value == before) {
      return true;
    }
    problem.set(variable, value);
    if (trialsLeft-- > 0 && problem.isSolved()) {
      return true;
    }
    problem.set(variable, before);
    return false;
  }
}
