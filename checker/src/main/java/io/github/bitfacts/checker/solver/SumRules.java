package io.github.bitfacts.checker.solver;

import io.github.bitfacts.checker.domain.BinaryOp;
import io.github.bitfacts.checker.domain.UnaryOp;
import io.github.bitfacts.checker.term.Term;
import io.github.bitfacts.checker.term.Terms;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Simplifies sums by their linear forms. A sum keeps the shape that it was written in, which makes
 * the smaller circuit, unless its parts cancel or an equal sum exists already.
 */
final class SumRules {
  private static final int MAX_ATOMS = 64;
  private static final int MAX_ATOMS_TO_REBUILD = 4;

  private final Simplifier simplifier;
  private final Terms terms;
  private final Ranges ranges;
  private final Map<Term, LinearForm> forms = new HashMap<>();
  private final Map<LinearForm, Term> sums = new HashMap<>();

  SumRules(Simplifier simplifier, Terms terms, Ranges ranges) {
    this.simplifier = simplifier;
    this.terms = terms;
    this.ranges = ranges;
  }

  /** Simplifies a term that equals {@code left + factor * right}. */
  Term add(Term sum, Term left, long factor, Term right) {
    LinearForm a = formOf(left);
    LinearForm b = formOf(right);
    LinearForm form = a.plus(factor, b);
    return canonical(sum, form, form.size() < a.size() + b.size());
  }

  /** Simplifies a term that equals {@code factor * operand}. */
  Term scale(Term product, Term operand, long factor) {
    return factor == 1 ? operand : canonical(product, formOf(operand).times(factor), false);
  }

  /** By how much one term always exceeds another, if that is a constant. */
  OptionalLong difference(Term left, Term right) {
    LinearForm difference = formOf(left).plus(-1, formOf(right));
    return difference.size() == 0 ? OptionalLong.of(difference.constant()) : OptionalLong.empty();
  }

  /** A term that gives this one when multiplied by the divisor, if algebra shows one. */
  @Nullable Term exactQuotient(Term term, long divisor) {
    LinearForm quotient = formOf(term).dividedBy(divisor);
    return quotient == null ? null : build(quotient);
  }

  /** Lets a later sum that amounts to this term be replaced by it. */
  void remember(Term term) {
    sums.putIfAbsent(formOf(term), term);
  }

  private Term canonical(Term written, LinearForm form, boolean partsMerged) {
    if (form.size() > MAX_ATOMS) {
      return written;
    }
    Term sum = form.size() == 0 || isOneAtom(form) ? build(form) : sums.get(form);
    if (sum != null) {
      return sum;
    }
    sum = written;
    if (partsMerged && form.size() <= MAX_ATOMS_TO_REBUILD) {
      Term rebuilt = build(form);
      ranges.narrow(written, ranges.of(rebuilt));
      sum = needsNoMultiplier(form) ? rebuilt : written;
    }
    forms.put(sum, form);
    sums.put(form, sum);
    return sum;
  }

  private static boolean isOneAtom(LinearForm form) {
    return form.size() == 1 && form.factors().containsValue(1L) && form.constant() == 0;
  }

  private static boolean needsNoMultiplier(LinearForm form) {
    return form.factors().values().stream().allMatch(f -> Long.bitCount(Math.abs(f)) == 1);
  }

  private Term build(LinearForm form) {
    Term start = terms.constant(form.width(), form.constant());
    Term sum = start;
    for (Map.Entry<Term, Long> summand : form.factors().entrySet()) {
      long size = Math.abs(summand.getValue());
      Term atom = summand.getKey();
      Term part =
          size == 1
              ? atom
              : terms.binary(BinaryOp.MULTIPLY, atom, terms.constant(form.width(), size));
      if (summand.getValue() < 0) {
        sum = terms.binary(BinaryOp.SUBTRACT, sum, part);
      } else {
        sum = sum == start && form.constant() == 0 ? part : terms.binary(BinaryOp.ADD, sum, part);
      }
    }
    return sum;
  }

  /** The term's form, seeing through one operation that is a sum in disguise. */
  private LinearForm formOf(Term term) {
    if (term instanceof Term.Unary unary && unary.op() == UnaryOp.NOT) {
      return LinearForm.constant(term.width(), -1).plus(-1, recorded(unary.operand()));
    }
    if (!(term instanceof Term.Binary binary) || forms.containsKey(term)) {
      return recorded(term);
    }
    return switch (binary.op()) {
      // A sum counts the common bits twice; OR counts them once, and XOR not at all.
      case OR -> sumLessCommonBits(binary, 1);
      case XOR -> sumLessCommonBits(binary, 2);
      case REMAINDER -> whatDivisionLeaves(binary, BinaryOp.DIVIDE);
      case REMAINDER_UNSIGNED -> whatDivisionLeaves(binary, BinaryOp.DIVIDE_UNSIGNED);
      case FLOOR_MODULO -> whatDivisionLeaves(binary, BinaryOp.FLOOR_DIVIDE);
      default -> recorded(term);
    };
  }

  private LinearForm sumLessCommonBits(Term.Binary binary, int times) {
    Term common = simplifier.and(binary.left(), binary.right());
    return recorded(binary.left()).plus(1, recorded(binary.right())).plus(-times, recorded(common));
  }

  private LinearForm whatDivisionLeaves(Term.Binary remainder, BinaryOp division) {
    if (!(remainder.right() instanceof Term.Constant divisor)) {
      return recorded(remainder);
    }
    Term quotient = simplifier.binary(division, remainder.left(), divisor);
    return formOfDividend(remainder.left()).plus(-divisor.value(), recorded(quotient));
  }

  /** As {@link #formOf}, so that the dividend cancels, but without following a chain of them. */
  private LinearForm formOfDividend(Term dividend) {
    boolean chained =
        dividend instanceof Term.Binary binary
            && binary.op() != BinaryOp.OR
            && binary.op() != BinaryOp.XOR;
    return chained ? recorded(dividend) : formOf(dividend);
  }

  private LinearForm recorded(Term term) {
    LinearForm form = forms.get(term);
    return form != null ? form : LinearForm.of(term);
  }
}
