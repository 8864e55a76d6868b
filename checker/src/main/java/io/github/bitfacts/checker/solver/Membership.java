package io.github.bitfacts.checker.solver;

import io.github.bitfacts.checker.domain.BinaryOp;
import io.github.bitfacts.checker.domain.Comparison;
import io.github.bitfacts.checker.domain.Fact;
import io.github.bitfacts.checker.domain.KnownBits;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.domain.Widths;
import io.github.bitfacts.checker.term.Term;

/** Spells, in comparisons, that a term fits a fact or is a member of a set. */
final class Membership {
  /** How far into nested choices a fact is taken, so that each arm can be judged by itself. */
  private static final int MAX_DEPTH = 4;

  private final Simplifier simplifier;
  private final Ranges ranges;
  private final SumRules sums;

  Membership(Simplifier simplifier, Ranges ranges, SumRules sums) {
    this.simplifier = simplifier;
    this.ranges = ranges;
    this.sums = sums;
  }

  Term fits(Term term, Fact fact) {
    return fits(term, fact, MAX_DEPTH);
  }

  /** Whether {@link #fits} can be true of the term by null, which fits every fact. */
  static boolean mayBeNull(Term term) {
    return mayBeNull(term, MAX_DEPTH);
  }

  private static boolean mayBeNull(Term term, int depth) {
    if (depth > 0 && term instanceof Term.Select select) {
      return mayBeNull(select.ifTrue(), depth - 1) || mayBeNull(select.ifFalse(), depth - 1);
    }
    return term instanceof Term.Variable variable && variable.range().isEmpty();
  }

  private Term fits(Term term, Fact fact, int depth) {
    if (mayBeNull(term, 0) || fact.isProvedBy(ranges.of(term))) {
      return simplifier.bool(true);
    }
    if (depth > 0 && term instanceof Term.Select select) {
      return simplifier.select(
          select.condition(),
          fits(select.ifTrue(), fact, depth - 1),
          fits(select.ifFalse(), fact, depth - 1));
    }
    return fact.accept(new Spelling(term));
  }

  private final class Spelling implements Fact.Visitor<Term> {
    private final Term term;

    Spelling(Term term) {
      this.term = term;
    }

    @Override
    public Term visitPattern(Fact.Pattern pattern) {
      return matches(term, pattern.bits());
    }

    @Override
    public Term visitBounds(Fact.Bounds bounds) {
      Value allowed = bounds.value();
      boolean unsigned = bounds.unsigned();
      return allowed.isEmpty()
          ? simplifier.bool(false)
          : between(term, allowed.min(unsigned), allowed.max(unsigned), unsigned);
    }

    @Override
    public Term visitMultiple(Fact.Multiple multiple) {
      return multiple.isProvedBy(ranges.of(term))
          ? simplifier.bool(true)
          : isMultiple(term, multiple.modulus(), multiple.unsigned());
    }

    @Override
    public Term visitAll(Fact.All all) {
      return all.parts().stream()
          .map(part -> part.accept(this))
          .reduce(simplifier.bool(true), simplifier::and);
    }

    @Override
    public Term visitOneOf(Fact.OneOf oneOf) {
      return oneOf.choices().stream()
          .map(choice -> choice.accept(this))
          .reduce(simplifier.bool(false), simplifier::or);
    }
  }

  Term within(Term term, Value set) {
    if (ranges.of(term).isSubsetOf(set)) {
      return simplifier.bool(true);
    }
    return simplifier.or(
        withinPart(term, set.nonNegativePart()), withinPart(term, set.negativePart()));
  }

  private Term withinPart(Term term, Value part) {
    if (part.isEmpty()) {
      return simplifier.bool(false);
    }
    Term offset = simplifier.binary(BinaryOp.SUBTRACT, term, constant(term, part.signedMin()));
    long stride = Math.max(1, part.congruence(false).modulus());
    return simplifier.and(
        between(term, part.signedMin(), part.signedMax(), false),
        simplifier.and(matches(term, part.bits()), isMultiple(offset, stride, true)));
  }

  private Term matches(Term term, KnownBits bits) {
    if (bits.isEmpty()) {
      return simplifier.bool(false);
    }
    return isEqual(simplifier.and(term, constant(term, bits.mask())), bits.value());
  }

  private Term between(Term term, long from, long to, boolean unsigned) {
    Comparison atMost = unsigned ? Comparison.LESS_OR_EQUAL_UNSIGNED : Comparison.LESS_OR_EQUAL;
    if (from == to) {
      return isEqual(term, from);
    }
    return simplifier.and(
        simplifier.compare(atMost, constant(term, from), term),
        simplifier.compare(atMost, term, constant(term, to)));
  }

  private Term isMultiple(Term term, long modulus, boolean unsigned) {
    int width = term.width();
    if (Long.bitCount(modulus) == 1) {
      return isEqual(simplifier.and(term, constant(term, modulus - 1)), 0);
    }
    long max = unsigned ? Widths.mask(width) : Widths.maxSigned(width);
    if (Long.compareUnsigned(modulus, max) > 0) {
      return isEqual(term, 0);
    }
    BinaryOp remainder = unsigned ? BinaryOp.REMAINDER_UNSIGNED : BinaryOp.REMAINDER;
    Term divides = isEqual(simplifier.binary(remainder, term, constant(term, modulus)), 0);
    Term quotient = sums.exactQuotient(term, modulus);
    if (quotient == null) {
      return divides;
    }
    // The term is modulus * quotient: a multiple, at least where that product does not overflow.
    long least = unsigned ? 0 : Widths.minSigned(width) / modulus;
    return simplifier.or(
        between(quotient, least, Long.divideUnsigned(max, modulus), unsigned), divides);
  }

  private Term isEqual(Term term, long value) {
    return simplifier.compare(Comparison.EQUAL, term, constant(term, value));
  }

  private Term constant(Term like, long value) {
    return simplifier.constant(like.width(), value);
  }
}
