package io.github.bitfacts.checker.domain;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@link FloatOp} on sets. Each operand is cut into spans on which the operation is monotonic, so
 * that running it on their ends gives its bounds, rounded as Java rounds.
 */
public final class FloatTransfer {
  /** Codes, or integers, of one sign. */
  private record Span(long from, long to) {}

  private final FloatOp op;
  private final @BitWidth int operandWidth;
  private final @BitWidth int width;
  private final boolean hasOneOperand;

  /** With one operand, both sides are the same number: {@code x * x} is then not negative. */
  public FloatTransfer(
      FloatOp op, @BitWidth int operandWidth, @BitWidth int width, boolean hasOneOperand) {
    this.op = op;
    this.operandWidth = operandWidth;
    this.width = width;
    this.hasOneOperand = hasOneOperand;
  }

  /** A set that holds the result of every pair of members. */
  public Value apply(Value left, Value right) {
    Results all = new Results();
    List<Span> rights = spansOf(right);
    for (Span a : spansOf(left)) {
      for (Span b : hasOneOperand ? List.of(a) : rights) {
        all.addAll(a, b);
      }
    }
    return all.value();
  }

  /** A subset of {@code left} that keeps every member which can give a member of {@code result}. */
  public Value refineLeft(Value result, Value left, Value right) {
    return new Search(result, spansOf(right), true).refine(left);
  }

  /** Likewise, a subset of {@code right}. */
  public Value refineRight(Value result, Value left, Value right) {
    return new Search(result, spansOf(left), false).refine(right);
  }

  /** In order. */
  private List<Span> spansOf(Value set) {
    List<Span> spans = new ArrayList<>();
    long[] starts = op.takesFloats() ? startsOfSpans() : new long[] {0};
    for (Piece piece : new Piece[] {set.negative, set.nonNegative}) {
      if (piece != null) {
        long from = piece.min;
        for (long start : starts) {
          if (from < start && start <= piece.max) {
            spans.add(new Span(from, start - 1));
            from = start;
          }
        }
        spans.add(new Span(from, piece.max));
      }
    }
    return spans;
  }

  /** The infinities, the zeros, 1, -1 and NaN each have a span to themselves. */
  private long[] startsOfSpans() {
    long one = FloatCodes.encode(operandWidth, 1);
    long infinity = FloatCodes.infinity(operandWidth);
    return new long[] {
      FloatCodes.negated(infinity) + 1,
      FloatCodes.negated(one),
      FloatCodes.negated(one) + 1,
      FloatCodes.NEGATIVE_ZERO,
      FloatCodes.NAN,
      1,
      one,
      one + 1,
      infinity
    };
  }

  /** The least and greatest result of each sign so far. NaN counts as negative. */
  private final class Results {
    private long leastNegative = 0;
    private long greatestNegative = Long.MIN_VALUE;
    private long least = Long.MAX_VALUE;
    private long greatest = -1;

    /** The same for one pair of spans, between whose results there may be any number. */
    private long from;

    private long to;

    void addAll(Span a, Span b) {
      from = Long.MAX_VALUE;
      to = Long.MIN_VALUE;
      reach(op.apply(operandWidth, width, a.from, b.from));
      reach(op.apply(operandWidth, width, a.to, b.to));
      // With one operand the two ends suffice, except that pow(x, x) can turn between them.
      if (!hasOneOperand || (op instanceof Estimate.Limit && !op.isUnary())) {
        reach(op.apply(operandWidth, width, a.from, b.to));
        reach(op.apply(operandWidth, width, a.to, b.from));
      }
      for (double extreme : op.extremesWithin(width, rangeOf(a), rangeOf(b))) {
        reach(FloatCodes.encode(width, extreme));
      }
      if (from < 0) {
        addNegatives(from, Math.min(to, op.givesFloat() ? FloatCodes.NEGATIVE_ZERO : -1));
      }
      if (to >= 0) {
        least = Math.min(least, Math.max(from, 0));
        greatest = Math.max(greatest, to);
      }
    }

    private FloatRange rangeOf(Span span) {
      return new FloatRange(
          FloatCodes.decode(operandWidth, span.from), FloatCodes.decode(operandWidth, span.to));
    }

    private void reach(long result) {
      if (result == FloatCodes.NAN && op.givesFloat()) {
        addNegatives(result, result);
      } else {
        from = Math.min(from, result);
        to = Math.max(to, result);
      }
    }

    private void addNegatives(long first, long last) {
      leastNegative = Math.min(leastNegative, first);
      greatestNegative = Math.max(greatestNegative, last);
    }

    boolean mayMeet(Value set) {
      return overlaps(set.negative, leastNegative, greatestNegative)
          || overlaps(set.nonNegative, least, greatest);
    }

    private static boolean overlaps(@Nullable Piece piece, long first, long last) {
      return piece != null && Math.max(first, piece.min) <= Math.min(last, piece.max);
    }

    Value value() {
      return new Value(width, piece(least, greatest), piece(leastNegative, greatestNegative));
    }

    private static @Nullable Piece piece(long first, long last) {
      return first > last ? null : Reduction.reduce(first, last, 1, 0, 0);
    }
  }

  /** Cuts from each end of an operand, by halving, what cannot give the result. */
  private final class Search {
    private final Value result;
    private final List<Span> others;
    private final boolean isLeft;

    Search(Value result, List<Span> others, boolean isLeft) {
      this.result = result;
      this.others = others;
      this.isLeft = isLeft;
    }

    Value refine(Value operand) {
      if (operand.isConstant()) {
        return mayGive(operand.constant(), operand.constant())
            ? operand
            : Value.empty(operandWidth);
      }
      return refinePart(operand.negativePart()).join(refinePart(operand.nonNegativePart()));
    }

    private Value refinePart(Value part) {
      Span first = null;
      Span last = null;
      for (Span span : spansOf(part)) {
        if (mayGive(span.from, span.to)) {
          first = first == null ? span : first;
          last = span;
        }
      }
      return first == null || last == null
          ? Value.empty(operandWidth)
          : part.within(edge(first.from, first.to), edge(last.to, last.from));
    }

    /** Moves inward from one end of a span. Nothing that it passes can give the result. */
    private long edge(long outer, long inner) {
      long inward = Long.signum(inner - outer);
      long limit = mayGive(outer, outer) ? outer : inner;
      while (outer != limit) {
        long middle = outer + (limit - outer) / 2;
        if (mayGive(Math.min(outer, middle), Math.max(outer, middle))) {
          limit = middle;
        } else {
          outer = middle + inward;
        }
      }
      return outer;
    }

    private boolean mayGive(long from, long to) {
      Span own = new Span(from, to);
      for (Span other : hasOneOperand ? List.of(own) : others) {
        Results results = new Results();
        results.addAll(isLeft ? own : other, isLeft ? other : own);
        if (results.mayMeet(result)) {
          return true;
        }
      }
      return false;
    }
  }
}
