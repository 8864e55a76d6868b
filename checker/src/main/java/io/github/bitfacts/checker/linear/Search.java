package io.github.bitfacts.checker.linear;

import io.github.bitfacts.checker.linear.Formula.Bound;
import io.github.bitfacts.checker.linear.Formula.Junction;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Shows that formulas have no solution in whole numbers. It splits into cases only what the present
 * solution in fractions gets wrong: an "or", or an unknown that is not whole. A case whose conflict
 * did not use it settles its siblings too, so conditions with no bearing cost little.
 */
final class Search {
  /** An unknown with so few values, such as whether a sum wraps, is split before any "or". */
  private static final BigInteger NARROW = BigInteger.valueOf(4);

  /** Splitting an unknown with more values may go on for ever. */
  private static final int MAX_WIDE_SPLITS = 12;

  /** An "or" that must hold, and the level that demanded it. */
  private static final class Choice {
    final List<Formula> cases;
    final int level;
    boolean isMade;

    Choice(List<Formula> cases, int level) {
      this.cases = cases;
      this.level = level;
    }
  }

  private final Simplex simplex;
  private final Steps steps;
  private final List<Choice> choices = new ArrayList<>();
  private boolean isContradictory;

  Search(Simplex simplex, Steps steps) {
    this.simplex = simplex;
    this.steps = steps;
  }

  /** Adds a formula for good. */
  void require(Formula formula) {
    isContradictory |= impose(formula, 0) != null;
  }

  /** Whether the formula is certain to have no solution in common with those that are required. */
  boolean refutes(Formula formula) {
    return isContradictory || conflictWith(formula, 1, 0) != null;
  }

  /** The levels that leave no solution with this formula; null if there may be one. */
  private @Nullable BitSet conflictWith(Formula formula, int level, int wideSplits) {
    int mark = simplex.mark();
    int choiceCount = choices.size();
    BitSet conflict = impose(formula, level);
    conflict = conflict != null ? conflict : simplex.solve();
    if (conflict == null && !steps.areUsedUp()) {
      conflict = split(level, wideSplits);
    }
    simplex.undoTo(mark);
    choices.subList(choiceCount, choices.size()).clear();
    return conflict;
  }

  private @Nullable BitSet split(int level, int wideSplits) {
    Choice choice = brokenChoice();
    Unknown fraction = choice != null && isForced(choice) ? null : simplex.narrowestFraction();
    if (fraction != null && simplex.spanOf(fraction).compareTo(NARROW) <= 0) {
      return conflictInEachCase(sidesOf(fraction), level + 1, wideSplits);
    }
    if (choice != null) {
      return conflictInEachCase(choice, level + 1, wideSplits);
    }
    return fraction == null || wideSplits == MAX_WIDE_SPLITS
        ? null
        : conflictInEachCase(sidesOf(fraction), level + 1, wideSplits + 1);
  }

  private Choice sidesOf(Unknown fraction) {
    BigInteger floor = simplex.floorOf(fraction);
    Formula below = new Bound(fraction, true, floor);
    Formula above = new Bound(fraction, false, floor.add(BigInteger.ONE));
    return new Choice(floor.signum() < 0 ? List.of(above, below) : List.of(below, above), 0);
  }

  private @Nullable BitSet conflictInEachCase(Choice choice, int level, int wideSplits) {
    BitSet all = new BitSet();
    all.set(choice.level);
    choice.isMade = true;
    for (Formula formula : choice.cases) {
      BitSet conflict = conflictWith(formula, level, wideSplits);
      if (conflict == null || !conflict.get(level)) {
        all = conflict;
        break;
      }
      conflict.clear(level);
      all.or(conflict);
    }
    choice.isMade = false;
    return all;
  }

  /** One that the present values break: a forced one if there is any, and else the latest. */
  private @Nullable Choice brokenChoice() {
    Choice latest = null;
    for (int i = choices.size() - 1; i >= 0; i--) {
      Choice choice = choices.get(i);
      if (!choice.isMade && countPassing(choice.cases, simplex::keeps) == 0) {
        if (isForced(choice)) {
          return choice;
        }
        latest = latest == null ? choice : latest;
      }
    }
    return latest;
  }

  private boolean isForced(Choice choice) {
    return countPassing(choice.cases, simplex::hasRoomFor) <= 1;
  }

  private int countPassing(List<Formula> formulas, Predicate<Bound> test) {
    int count = 0;
    for (Formula formula : formulas) {
      count += passes(formula, test) ? 1 : 0;
    }
    return count;
  }

  /** Formulas share parts, so even one walk can outlast the steps. Its answer only steers. */
  private boolean passes(Formula formula, Predicate<Bound> test) {
    steps.take(1);
    if (!(formula instanceof Junction junction)) {
      return test.test((Bound) formula);
    }
    for (Formula part : junction.parts) {
      if (steps.areUsedUp() || passes(part, test) != junction.needsAll) {
        return !junction.needsAll;
      }
    }
    return junction.needsAll;
  }

  private @Nullable BitSet impose(Formula formula, int level) {
    steps.take(1);
    if (!(formula instanceof Junction junction)) {
      return simplex.impose((Bound) formula, level);
    }
    if (!junction.needsAll) {
      choices.add(new Choice(junction.parts, level));
      return null;
    }
    BitSet conflict = null;
    for (int i = 0; i < junction.parts.size() && conflict == null && !steps.areUsedUp(); i++) {
      conflict = impose(junction.parts.get(i), level);
    }
    return conflict;
  }
}
