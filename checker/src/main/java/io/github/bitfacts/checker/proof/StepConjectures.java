package io.github.bitfacts.checker.proof;

import io.github.bitfacts.checker.domain.BinaryOp;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.domain.Widths;
import io.github.bitfacts.checker.solver.Simplifier;
import io.github.bitfacts.checker.term.Term;
import java.util.ArrayList;
import java.util.List;

/** Guesses relations from how a round changes each variable. */
final class StepConjectures {
  /** Keeps the product of a step and a distance within a long. */
  private static final long MAX_STEP = 1 << 24;

  private final Conjectures guesses;
  private final Round loop;
  private final Simplifier simplifier;

  StepConjectures(Conjectures guesses, Round loop, Simplifier simplifier) {
    this.guesses = guesses;
    this.loop = loop;
    this.simplifier = simplifier;
  }

  void guess() {
    List<Motion> moving = new ArrayList<>();
    for (Term variable : loop.variables()) {
      if (variable.width() > 1 && !variable.isFloat()) {
        guessBounds(variable);
        if (moving.size() < Conjectures.MAX_VARIABLES) {
          moving.add(Motion.of(variable, loop, simplifier));
        }
      }
    }
    for (int i = 0; i < moving.size(); i++) {
      for (Motion earlier : moving.subList(0, i)) {
        guessRank(earlier, moving.get(i));
        guessBalance(earlier, moving.get(i));
        guessPace(earlier, moving.get(i));
        guessPace(moving.get(i), earlier);
      }
    }
  }

  /** It moves one way; or, with the help of another relation, keeps clear of a wrap. */
  private void guessBounds(Term variable) {
    int width = variable.width();
    guesses.add(guesses.atMost(variable, loop.first(variable)));
    guesses.add(guesses.atMost(loop.first(variable), variable));
    Term nearlyMax = simplifier.constant(width, Widths.maxSigned(width) - 1);
    guesses.add(
        simplifier.or(
            guesses.atMost(simplifier.constant(width, 0), variable), guesses.isUnmoved(variable)));
    guesses.add(simplifier.or(guesses.atMost(variable, nearlyMax), guesses.isUnmoved(variable)));
  }

  /** Of two that note what the loop meets, such as the least and the greatest, one stays below. */
  private void guessRank(Motion one, Motion other) {
    if (!one.adds() && !other.adds() && one.variable().width() == other.variable().width()) {
      Term isFirstRound =
          loop.variables().stream().map(guesses::isUnmoved).reduce(simplifier::and).orElseThrow();
      guesses.add(simplifier.or(guesses.atMost(one.variable(), other.variable()), isFirstRound));
      guesses.add(simplifier.or(guesses.atMost(other.variable(), one.variable()), isFirstRound));
    }
  }

  /** One never gains more than the other gains, or loses: {@code done += n; left -= n}. */
  private void guessBalance(Motion one, Motion other) {
    boolean mayBeRelated = one.counts() || other.counts() || (one.adds() && other.adds());
    if (mayBeRelated && (one.fixedStep() == null || other.fixedStep() == null)) {
      for (int sign : new int[] {1, -1}) {
        Term distance = guesses.times(sign, guesses.distanceOf(other.variable()));
        guesses.add(guesses.atMost(guesses.distanceOf(one.variable()), distance));
        guesses.add(guesses.atMost(distance, guesses.distanceOf(one.variable())));
      }
    }
  }

  /** A variable moves by its own step for each step of a counter. */
  private void guessPace(Motion motion, Motion counter) {
    if (!counter.counts()) {
      return;
    }
    Term variable = motion.variable();
    Value ticks = counter.steps();
    long tick = ticks.signedMin() > 0 ? ticks.signedMin() : ticks.signedMax();
    if (ticks.isConstant() && motion.fixedStep() != null) {
      // This one holds even if both wrap.
      Term counted =
          simplifier.resize(guesses.distanceOf(counter.variable()), variable.width(), false);
      Term moved = guesses.times(tick, guesses.minus(variable, loop.first(variable)));
      Term error =
          guesses.minus(moved, simplifier.binary(BinaryOp.MULTIPLY, motion.fixedStep(), counted));
      guesses.add(guesses.isEqual(error, simplifier.constant(variable.width(), 0)));
    }
    if (isSmall(tick) && (motion.fixedStep() == null || motion.steps().isConstant())) {
      Term moved = guesses.times(Math.abs(tick), guesses.distanceOf(variable));
      Term counted = guesses.times(Long.signum(tick), guesses.distanceOf(counter.variable()));
      if (isSmall(motion.steps().signedMax())) {
        guesses.add(guesses.atMost(moved, guesses.times(motion.steps().signedMax(), counted)));
      }
      if (isSmall(motion.steps().signedMin())) {
        guesses.add(guesses.atMost(guesses.times(motion.steps().signedMin(), counted), moved));
      }
    }
  }

  private static boolean isSmall(long step) {
    return step != 0 && -MAX_STEP <= step && step <= MAX_STEP;
  }
}
