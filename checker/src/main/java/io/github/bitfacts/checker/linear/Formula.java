package io.github.bitfacts.checker.linear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Bounds on unknowns, joined by "and" and "or". Nothing is negated: a bound has an opposite. */
abstract sealed class Formula {
  static final Formula TRUE = new Junction(true, List.of());
  static final Formula FALSE = new Junction(false, List.of());

  private Formula() {}

  static Formula all(Formula... parts) {
    return join(true, parts);
  }

  static Formula any(Formula... parts) {
    return join(false, parts);
  }

  private static Formula join(boolean needsAll, Formula[] parts) {
    List<Formula> kept = new ArrayList<>(parts.length);
    for (Formula part : parts) {
      if (part == (needsAll ? FALSE : TRUE)) {
        return part;
      }
      if (part != (needsAll ? TRUE : FALSE)) {
        kept.add(part);
      }
    }
    if (kept.isEmpty()) {
      return needsAll ? TRUE : FALSE;
    }
    return kept.size() == 1 ? kept.get(0) : new Junction(needsAll, kept);
  }

  /** An unknown is at most, or at least, a limit. */
  static final class Bound extends Formula {
    final Unknown unknown;
    final boolean isUpper;
    final BigInteger limit;

    Bound(Unknown unknown, boolean isUpper, BigInteger limit) {
      this.unknown = unknown;
      this.isUpper = isUpper;
      this.limit = limit;
    }

    /** Whether a number, or a fraction with a positive denominator, keeps the bound. */
    boolean allows(BigInteger numerator, BigInteger denominator) {
      int order = numerator.compareTo(limit.multiply(denominator));
      return isUpper ? order <= 0 : order >= 0;
    }
  }

  /** All of some formulas hold, or any of them does. */
  static final class Junction extends Formula {
    final boolean needsAll;
    final List<Formula> parts;

    private Junction(boolean needsAll, List<Formula> parts) {
      this.needsAll = needsAll;
      this.parts = parts;
    }
  }
}
