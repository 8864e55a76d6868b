package io.github.bitfacts.checker.flow;

import io.github.bitfacts.checker.domain.BinaryOp;
import io.github.bitfacts.checker.domain.FloatCodes;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.domain.Widths;
import io.github.bitfacts.checker.program.Instruction;
import io.github.bitfacts.checker.program.Program;
import io.github.bitfacts.checker.program.ProgramBlock;
import io.github.bitfacts.checker.term.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.checkerframework.dataflow.cfg.node.Node;
import org.jspecify.annotations.Nullable;

/**
 * The bounds worth trying when a loop's phi is widened: what it is compared with, the facts that it
 * must fit, and the constants from which its next value is computed.
 */
final class Thresholds {
  /** How many terms to look through for the phis behind a test, or the constants behind a phi. */
  private static final int REACH = 32;

  private final FlowContext context;
  private final Program program;
  private final Map<Term, Set<Term>> landmarks = new HashMap<>();

  Thresholds(FlowContext context) {
    this.context = context;
    this.program = context.program;
    for (ProgramBlock block : program.blocks()) {
      for (Node node : block.getNodes()) {
        if (node instanceof Instruction.Observe observation) {
          noteTest(observation.value());
        }
      }
    }
  }

  /** For each phi of a loop's head, given the store before the loop. */
  Map<Term, long[]> of(ProgramBlock head, TermStore store) {
    Map<Term, long[]> all = new HashMap<>();
    for (Instruction.Phi phi : head.phis()) {
      all.put(phi.variable(), of(phi.variable(), List.of(phi.variable()), store));
    }
    return all;
  }

  /** For a value that is computed from inputs which it will itself become. */
  long[] behind(Term value, TermStore store) {
    return of(value, sources(value), store);
  }

  /** Sorted. A landmark that is not constant gives the bounds that it has in {@code store}. */
  private long[] of(Term growing, List<Term> tested, TermStore store) {
    Set<Term> terms = new LinkedHashSet<>();
    for (Term variable : tested) {
      terms.addAll(landmarks.getOrDefault(variable, Set.of()));
    }
    for (Term source : sources(growing)) {
      if (source instanceof Term.Binary binary && limits(binary.op())) {
        terms.addAll(binary.operands());
      } else if (source instanceof Term.Floating floating && !floating.op().isUnary()) {
        terms.addAll(floating.operands());
      }
    }
    SortedSet<Long> bounds = new TreeSet<>();
    for (Term term : terms) {
      Value value = valueOf(term, store);
      if (value != null && !value.isEmpty()) {
        addNear(value.signedMin(), term, growing, bounds);
        addNear(value.signedMax(), term, growing, bounds);
      }
    }
    if (growing.isFloat()) {
      // Past these lie NaN and the infinities, which no later round would get rid of.
      long greatest = FloatCodes.infinity(growing.width()) - 1;
      Collections.addAll(bounds, FloatCodes.NEGATIVE_ZERO, greatest, FloatCodes.negated(greatest));
    }
    long[] sorted = new long[bounds.size()];
    int count = 0;
    for (long bound : bounds) {
      sorted[count++] = bound;
    }
    return sorted;
  }

  /** Adds a bound of a landmark, in the type of the value that grows. */
  private static void addNear(long bound, Term landmark, Term growing, Set<Long> bounds) {
    int width = growing.width();
    double number =
        landmark.isFloat() ? FloatCodes.decode(landmark.width(), bound) : (double) bound;
    if (!growing.isFloat()) {
      long integer = landmark.isFloat() ? (long) number : bound;
      for (int offset = -1; offset <= 1; offset++) {
        bounds.add(Widths.signExtend(width, integer + offset));
      }
    } else if (landmark.isFloat()) {
      bounds.add(FloatCodes.encode(width, number));
    } else {
      // An integer is reached by a cast, which cuts off up to nearly 1, or by rounding.
      bounds.add(FloatCodes.encode(width, number - 1) + 1);
      bounds.add(FloatCodes.encode(width, number));
      bounds.add(FloatCodes.encode(width, number + 1) - 1);
    }
  }

  private static boolean limits(BinaryOp op) {
    return switch (op) {
      case AND, REMAINDER, REMAINDER_UNSIGNED, FLOOR_MODULO, MIN, MAX -> true;
      default -> false;
    };
  }

  private @Nullable Value valueOf(Term landmark, TermStore store) {
    if (landmark instanceof Term.Constant constant) {
      return Value.constant(constant.width(), constant.value());
    }
    if (landmark instanceof Term.Fits fits) {
      return fits.fact().value();
    }
    if (landmark instanceof Term.Floating cast
        && cast.op().isUnary()
        && cast.left() instanceof Term.Constant operand) {
      return Value.constant(cast.width(), cast.evaluate(operand.value(), operand.value(), 0));
    }
    Value known = store.get(landmark);
    return known == null && landmark instanceof Term.Variable input
        ? context.rangeOf(input)
        : known;
  }

  private void noteTest(Term term) {
    if (term instanceof Term.Compare || (term instanceof Term.Floating && term.width() == 1)) {
      Term.OfTwo test = (Term.OfTwo) term;
      note(test.left(), test.right());
      note(test.right(), test.left());
    } else if (term instanceof Term.Fits fits) {
      note(fits.operand(), fits);
    }
  }

  private void note(Term tested, Term landmark) {
    for (Term source : sources(tested)) {
      if (source instanceof Term.Variable) {
        landmarks.computeIfAbsent(source, unused -> new LinkedHashSet<>()).add(landmark);
      }
    }
  }

  /** The term and the nearest of those that it is made from, through phis too. */
  private List<Term> sources(Term term) {
    List<Term> found = new ArrayList<>(List.of(term));
    for (int i = 0; i < found.size(); i++) {
      Term next = found.get(i);
      Instruction.Phi phi = program.phiOf(next);
      for (Term source : phi == null ? next.operands() : phi.arguments()) {
        if (found.size() == REACH) {
          return found;
        }
        if (!(source instanceof Term.Constant) && !found.contains(source)) {
          found.add(source);
        }
      }
    }
    return found;
  }
}
