package io.github.bitfacts.checker.linear;

import io.github.bitfacts.checker.linear.Cell.Limit;
import io.github.bitfacts.checker.linear.Formula.Bound;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds fractions that keep some linear equations and bounds, or the bounds that forbid it. Bounds
 * can be taken back cheaply. The method is that of Dutertre and de Moura, "A Fast Linear-Arithmetic
 * Solver for DPLL(T)", 2006.
 *
 * <p>Each bound has the level of the search that set it, and a conflict is a set of such levels.
 */
final class Simplex {
  private static final int SHORT_BITS = 256;

  private final Steps steps;
  private final List<Cell> cells = new ArrayList<>();
  private final List<Limit> trail = new ArrayList<>();

  /** The dependent unknowns that have moved, or got a new bound, since they were last checked. */
  private final BitSet unchecked = new BitSet();

  Simplex(Steps steps) {
    this.steps = steps;
  }

  /** The least must not be above the greatest. */
  Unknown newUnknown(BigInteger min, BigInteger max) {
    Unknown unknown = new Unknown(cells.size(), min, max);
    cells.add(new Cell(unknown));
    return unknown;
  }

  /** A new unknown that equals a sum with no constant, and keeps it within bounds. */
  Unknown define(Sum sum, BigInteger min, BigInteger max) {
    Unknown unknown = newUnknown(min, max);
    setRow(cellOf(unknown), rowOf(sum));
    return unknown;
  }

  /** The same for an unknown that is to get bounds, and is itself part of no sum. */
  Unknown standIn(Sum sum) {
    Cell cell = cellOf(newUnknown(sum.min(), sum.max()));
    cell.meaning = sum;
    cell.isDormant = true;
    return cell.unknown;
  }

  private Row rowOf(Sum sum) {
    Row row = new Row(sum, BigInteger.ONE);
    for (int i = 0; i < sum.size(); i++) {
      Row definition = cellOf(sum.unknown(i)).row;
      row = definition == null ? row : row.substituting(sum.unknown(i), definition);
    }
    return row;
  }

  /** Whether the present values keep a bound. */
  boolean keeps(Bound bound) {
    Cell cell = cellOf(bound.unknown);
    if (cell.meaning == null || !cell.isDormant) {
      return cell.keeps(bound);
    }
    BigInteger numerator = BigInteger.ZERO;
    BigInteger denominator = BigInteger.ONE;
    for (int i = 0; i < cell.meaning.size(); i++) {
      Cell part = cellOf(cell.meaning.unknown(i));
      BigInteger share = cell.meaning.factor(i).multiply(part.numerator).multiply(denominator);
      numerator = numerator.multiply(part.denominator()).add(share);
      denominator = denominator.multiply(part.denominator());
    }
    steps.take(cell.meaning.size());
    return bound.allows(numerator, denominator);
  }

  /** Whether the opposite bound in force leaves room for this one. */
  boolean hasRoomFor(Bound bound) {
    return bound.allows(cellOf(bound.unknown).limit(!bound.isUpper).bound().limit, BigInteger.ONE);
  }

  /** Gives a conflict if there is no room for the bound. */
  @Nullable BitSet impose(Bound bound, int level) {
    Cell cell = cellOf(bound.unknown);
    if (!hasRoomFor(bound)) {
      BitSet conflict = new BitSet();
      conflict.set(level);
      conflict.set(cell.limit(!bound.isUpper).level());
      return conflict;
    }
    Limit present = cell.limit(bound.isUpper);
    if (!bound.allows(present.bound().limit, BigInteger.ONE)) {
      Limit tighter = new Limit(bound, level, present);
      cell.setLimit(tighter);
      trail.add(tighter);
      if (cell.meaning != null && cell.isDormant) {
        cell.isDormant = false;
        setRow(cell, rowOf(cell.meaning));
      } else if (cell.row != null) {
        unchecked.set(cell.unknown.id);
      } else if (!cell.keeps(bound)) {
        move(cell, bound.limit);
      }
    }
    return null;
  }

  int mark() {
    return trail.size();
  }

  /** Takes back the bounds that were imposed since a {@link #mark}. */
  void undoTo(int mark) {
    while (trail.size() > mark) {
      Limit latest = trail.remove(trail.size() - 1);
      Cell cell = cellOf(latest.bound().unknown);
      cell.setLimit(Objects.requireNonNull(latest.replaced()));
      cell.sleepIfUnbounded();
    }
  }

  /**
   * Gives a conflict; or null, if all bounds are kept or the steps are used up. Taking the unknowns
   * in a fixed order is Bland's rule, which never goes round in circles; the latest go first, since
   * fewer rows have them.
   */
  @Nullable BitSet solve() {
    while (!unchecked.isEmpty() && !steps.areUsedUp()) {
      Cell cell = cells.get(unchecked.length() - 1);
      Limit broken = cell.keeps(cell.lower.bound()) ? cell.upper : cell.lower;
      if (cell.row != null && !cell.keeps(broken.bound())) {
        BitSet conflict = mend(cell, cell.row, broken);
        if (conflict != null) {
          return conflict;
        }
      }
      unchecked.clear(cell.unknown.id);
    }
    return null;
  }

  /** Of the unknowns that are not whole at present, the one with the fewest values. */
  @Nullable Unknown narrowestFraction() {
    Unknown narrowest = null;
    steps.take(cells.size() / 8);
    for (Cell cell : cells) {
      if (!cell.denominator().equals(BigInteger.ONE)
          && cell.numerator.mod(cell.denominator()).signum() != 0
          && (narrowest == null || spanOf(cell.unknown).compareTo(spanOf(narrowest)) < 0)) {
        narrowest = cell.unknown;
      }
    }
    return narrowest;
  }

  /** How far apart the bounds in force are. */
  BigInteger spanOf(Unknown unknown) {
    return cellOf(unknown).upper.bound().limit.subtract(cellOf(unknown).lower.bound().limit);
  }

  BigInteger floorOf(Unknown unknown) {
    return Sum.floorDiv(cellOf(unknown).numerator, cellOf(unknown).denominator());
  }

  /** Moves a free unknown of the row the right way; if each is at its bound, those conflict. */
  private @Nullable BitSet mend(Cell cell, Row row, Limit broken) {
    BitSet conflict = new BitSet();
    conflict.set(broken.level());
    for (int i = row.dividend.size() - 1; i >= 0; i--) {
      Cell free = cellOf(row.dividend.unknown(i));
      Limit ahead = free.limit(broken.bound().isUpper == (row.dividend.factor(i).signum() < 0));
      if (!free.numerator.equals(ahead.bound().limit)) {
        cell.row = null;
        cell.numerator = broken.bound().limit;
        exchange(free, row.solvedFor(free.unknown, cell.unknown));
        return null;
      }
      conflict.set(ahead.level());
    }
    return conflict;
  }

  private void exchange(Cell free, Row definition) {
    steps.take(cells.size() / 8);
    for (Cell cell : cells) {
      if (cell.row != null && cell.row.dividend.factorOf(free.unknown).signum() != 0) {
        setRow(cell, cell.row.substituting(free.unknown, definition));
      }
    }
    setRow(free, definition);
    free.sleepIfUnbounded();
  }

  private void setRow(Cell cell, Row row) {
    cell.row = row;
    cell.numerator = BigInteger.ZERO;
    for (int i = 0; i < row.dividend.size(); i++) {
      BigInteger value = cellOf(row.dividend.unknown(i)).numerator;
      cell.numerator = cell.numerator.add(row.dividend.factor(i).multiply(value));
    }
    // Pivots can make numbers long, and their cost grows with the square of that.
    int words = 1 + Math.max(cell.numerator.bitLength(), row.divisor.bitLength()) / SHORT_BITS;
    steps.take(4L * row.dividend.size() * words * words);
    unchecked.set(cell.unknown.id);
  }

  private void move(Cell free, BigInteger value) {
    steps.take(cells.size() / 8);
    BigInteger distance = value.subtract(free.numerator);
    free.numerator = value;
    for (Cell cell : cells) {
      BigInteger factor =
          cell.row == null ? BigInteger.ZERO : cell.row.dividend.factorOf(free.unknown);
      if (factor.signum() != 0) {
        cell.numerator = cell.numerator.add(factor.multiply(distance));
        unchecked.set(cell.unknown.id);
      }
    }
  }

  private Cell cellOf(Unknown unknown) {
    return cells.get(unknown.id);
  }
}
