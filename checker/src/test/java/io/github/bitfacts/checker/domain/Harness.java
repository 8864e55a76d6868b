package io.github.bitfacts.checker.domain;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * Runs operations and refinements against brute force. It demands soundness always, and optimal
 * bounds on complete samples unless the operation opts out here; it counts how often they are.
 */
final class Harness {
  private static final Set<BinaryOp> LOOSE =
      EnumSet.of(
          BinaryOp.MULTIPLY,
          BinaryOp.MULTIPLY_EXACT,
          BinaryOp.DIVIDE,
          BinaryOp.DIVIDE_UNSIGNED,
          BinaryOp.FLOOR_DIVIDE,
          BinaryOp.REMAINDER,
          BinaryOp.REMAINDER_UNSIGNED,
          BinaryOp.FLOOR_MODULO,
          BinaryOp.ROTATE_LEFT);
  private static final Set<UnaryOp> LOOSE_UNARY =
      EnumSet.of(UnaryOp.BIT_COUNT, UnaryOp.REVERSE, UnaryOp.REVERSE_BYTES);
  private static final Set<BinaryOp> TIGHT_BACKWARD = EnumSet.of(BinaryOp.MIN, BinaryOp.MAX);

  /** For each row, the optimal answers and all answers. */
  private final Map<String, long[]> counts = new LinkedHashMap<>();

  /** False where a stride may be past the budget. */
  private final boolean demandsOptimal;

  Harness(boolean demandsOptimal) {
    this.demandsOptimal = demandsOptimal;
  }

  void forward(BinaryOp op, Sample a, Sample b) {
    int width = a.width();
    Oracle answer = new Oracle(op.apply(a.value(), b.value()));
    // Small sets are listed, which would hide the rules from every small test.
    Oracle byRule =
        LOOSE.contains(op) ? new Oracle(Forward.apply(op, a.value(), b.value(), 0)) : null;
    for (long x : a.members()) {
      for (long y : b.members()) {
        if (op.isDefined(width, x, y)) {
          long result = op.apply(width, x, y);
          answer.expect(result);
          if (byRule != null) {
            byRule.expect(result);
          }
        }
      }
    }
    judge(op.name(), answer, !LOOSE.contains(op), a, b, null);
    if (byRule != null) {
      requireSound(op.name(), byRule, a, b, null);
    }
  }

  void backward(BinaryOp op, Value result, Sample a, Sample b) {
    int width = a.width();
    Value refinedA = op.refineLeft(result, a.value(), b.value());
    Value refinedB = op.refineRight(result, a.value(), b.value());
    Oracle left = new Oracle(refinedA);
    Oracle right = new Oracle(refinedB);
    Oracle leftByRule =
        new Oracle(new Backward(op, width, true, 0).refine(result, a.value(), b.value()));
    Oracle rightByRule =
        new Oracle(new Backward(op, width, false, 0).refine(result, b.value(), a.value()));
    for (long x : a.members()) {
      for (long y : b.members()) {
        if (op.isDefined(width, x, y) && result.contains(op.apply(width, x, y))) {
          left.expect(x);
          leftByRule.expect(x);
          right.expect(y);
          rightByRule.expect(y);
        }
      }
    }
    String row = op + " back";
    boolean tight = width == 1 || TIGHT_BACKWARD.contains(op);
    judge(row, left, tight, a, b, result);
    judge(row, right, tight, a, b, result);
    requireSound(row, leftByRule, a, b, result);
    requireSound(row, rightByRule, a, b, result);
    requireSubset(row, refinedA, a);
    requireSubset(row, refinedB, b);
  }

  void forward(UnaryOp op, Sample a) {
    Oracle answer = new Oracle(op.apply(a.value()));
    Oracle byRule = new Oracle(op.apply(a.value(), 0));
    for (long x : a.members()) {
      answer.expect(op.apply(a.width(), x));
      byRule.expect(op.apply(a.width(), x));
    }
    judge(op.name(), answer, !LOOSE_UNARY.contains(op), a, null, null);
    requireSound(op.name(), byRule, a, null, null);
  }

  void backward(UnaryOp op, Value result, Sample a) {
    Value refined = op.refine(result, a.value());
    Oracle answer = new Oracle(refined);
    Oracle byRule = new Oracle(op.refine(result, a.value(), 0));
    for (long x : a.members()) {
      if (result.contains(op.apply(a.width(), x))) {
        answer.expect(x);
        byRule.expect(x);
      }
    }
    // Negation carries through a pattern, so the negated result is known only in part.
    boolean negates = op == UnaryOp.NEGATE || op == UnaryOp.ABS;
    judge(op + " back", answer, !LOOSE_UNARY.contains(op) && !negates, a, null, result);
    requireSound(op + " back", byRule, a, null, result);
    requireSubset(op + " back", refined, a);
  }

  void forward(Conversion op, Sample a, int toWidth) {
    Oracle answer = new Oracle(op.apply(a.value(), toWidth));
    for (long x : a.members()) {
      answer.expect(op.apply(a.width(), toWidth, x));
    }
    judge(op.name(), answer, true, a, null, null);
  }

  void backward(Conversion op, Value result, Sample a) {
    Value refined = op.refine(result, a.value());
    Oracle answer = new Oracle(refined);
    for (long x : a.members()) {
      if (result.contains(op.apply(a.width(), result.width(), x))) {
        answer.expect(x);
      }
    }
    judge(op + " back", answer, op != Conversion.TRUNCATE, a, null, result);
    requireSubset(op + " back", refined, a);
  }

  void compare(Comparison op, Sample a, Sample b) {
    Value refined = op.refineLeft(a.value(), b.value());
    Oracle answer = new Oracle(refined);
    for (long x : a.members()) {
      for (long y : b.members()) {
        if (op.test(a.width(), x, y)) {
          answer.expect(x);
          break;
        }
      }
    }
    judge("comparisons back", answer, true, a, b, op);
    requireSubset(op.name(), refined, a);
  }

  void lattice(Sample a, Sample b) {
    Value join = a.value().join(b.value());
    Value widened = a.value().widen(b.value(), new long[] {-100, -3, 2, 5, 1000});
    Oracle joined = new Oracle(join);
    Oracle wide = new Oracle(widened);
    Oracle met = new Oracle(a.value().meet(b.value()));
    for (Sample sample : new Sample[] {a, b}) {
      for (long x : sample.members()) {
        joined.expect(x);
        wide.expect(x);
        if (a.has(x) && b.has(x)) {
          met.expect(x);
        }
      }
      require(sample.value().isSubsetOf(join), "join", a, b);
      require(sample.value().isSubsetOf(widened), "widen", a, b);
    }
    judge("join", joined, true, a, b, null);
    judge("meet", met, true, a, b, null);
    requireSound("widen", wide, a, b, null);
    if (a.value().isSubsetOf(b.value())) {
      for (long x : a.members()) {
        require(b.value().contains(x), "isSubsetOf", a, b);
      }
    }
  }

  /** The share of optimal answers in each row, in percent. */
  Map<String, Double> shares() {
    Map<String, Double> shares = new LinkedHashMap<>();
    counts.forEach((row, count) -> shares.put(row, 100.0 * count[0] / count[1]));
    return shares;
  }

  private void judge(String row, Oracle answer, boolean tight, Sample a, Sample b, Object given) {
    requireSound(row, answer, a, b, given);
    if (a.complete() && (b == null || b.complete())) {
      long[] count = counts.computeIfAbsent(row, unused -> new long[2]);
      count[1]++;
      if (answer.isOptimal()) {
        count[0]++;
      } else if (tight && demandsOptimal) {
        throw new AssertionError(describe(row, a, b, given) + " is loose: " + answer);
      }
    }
  }

  private static void requireSound(String row, Oracle answer, Sample a, Sample b, Object given) {
    if (!answer.fault().isEmpty()) {
      throw new AssertionError(describe(row, a, b, given) + ": " + answer.fault());
    }
  }

  private static void requireSubset(String row, Value refined, Sample operand) {
    if (!refined.isSubsetOf(operand.value())) {
      throw new AssertionError(row + " grew " + operand + " to " + refined);
    }
  }

  private static void require(boolean holds, String row, Sample a, Sample b) {
    if (!holds) {
      throw new AssertionError(describe(row, a, b, null) + " breaks the order");
    }
  }

  private static String describe(String row, Sample a, Sample b, Object given) {
    return row
        + " of "
        + a
        + (b == null ? "" : " and " + b)
        + (given == null ? "" : " for " + given);
  }
}
