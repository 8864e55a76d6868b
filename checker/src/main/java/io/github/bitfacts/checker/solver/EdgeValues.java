package io.github.bitfacts.checker.solver;

import io.github.bitfacts.checker.domain.FloatCodes;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.term.Term;
import java.util.List;
import java.util.SplittableRandom;

/** Guesses at a solution where mistakes live: at limits, at powers of two, next to constants. */
final class EdgeValues {
  private static final int MIN_GUESSES = 16;
  private static final int MAX_GUESSES = 256;
  private static final int STEPS = 100_000;

  /** The first kinds of guess are also tried on all variables at once. */
  private static final int UNIFORM_KINDS = 5;

  private static final int KINDS = 12;

  private static final int FRACTIONS = 1000;

  private final Problem problem;
  private final List<Term.Constant> constants;
  private final SplittableRandom random = new SplittableRandom(0);
  private List<Double> floats = List.of();

  EdgeValues(Problem problem) {
    this.problem = problem;
    this.constants =
        problem.cone.terms().stream()
            .filter(Term.Constant.class::isInstance)
            .map(Term.Constant.class::cast)
            .toList();
  }

  /** Leaves the problem at a solution, if it finds one. */
  boolean search() {
    int guesses = Math.max(MIN_GUESSES, Math.min(MAX_GUESSES, STEPS / problem.cone.size()));
    for (int round = 0; round < guesses; round++) {
      for (int i = 0; i < problem.variableCount(); i++) {
        Candidates candidates = problem.candidates.get(i);
        int kind = round < UNIFORM_KINDS ? round : below(KINDS);
        boolean isFloat = problem.cone.variables().get(i).isFloat();
        long wish = isFloat ? guessFloat(round, kind, candidates.set) : guess(kind, candidates.set);
        problem.set(i, candidates.like(wish));
      }
      if (problem.isSolved()) {
        return true;
      }
    }
    return false;
  }

  private long guess(int kind, Value set) {
    return switch (kind) {
      case 0 -> Candidates.simplest(set, false);
      case 1 -> 1;
      case 2 -> -1;
      case 3 -> set.signedMax();
      case 4 -> set.signedMin();
      case 5 -> below(17) - 8;
      case 6 -> (1L << below(set.width())) - below(2);
      case 7 -> -1L << below(set.width());
      case 8 ->
          constants.isEmpty() ? 0 : constants.get(below(constants.size())).value() + below(3) - 1;
      case 9 -> random.nextLong() >> below(Long.SIZE);
      default -> random.nextLong();
    };
  }

  /** Every other round takes the listed numbers in turn, so that none is missed by chance. */
  private long guessFloat(int round, int kind, Value set) {
    if (floats.isEmpty()) {
      floats = FloatGuesses.near(problem.cone.terms());
    }
    boolean isListed = round % 2 == 0 && round / 2 < floats.size();
    double number = floats.get(isListed ? round / 2 : below(floats.size()));
    long code = FloatCodes.encode(set.width(), number);
    return switch (isListed ? 0 : kind) {
      case 1, 2 -> code + below(3) - 1;
      case 3 -> set.signedMax();
      case 4 -> set.signedMin();
      case 5, 6, 7 -> FloatCodes.encode(set.width(), number * below(FRACTIONS) / FRACTIONS);
      default -> code;
    };
  }

  /** From whole longs only, whose sequence is the same on every JDK. */
  private int below(int limit) {
    return (int) ((random.nextLong() >>> 1) % limit);
  }
}
