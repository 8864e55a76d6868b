package io.github.bitfacts.checker.flow;

import io.github.bitfacts.checker.domain.BinaryOp;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.domain.Widths;
import io.github.bitfacts.checker.program.BasicBlock;
import io.github.bitfacts.checker.program.Edge;
import io.github.bitfacts.checker.program.Instruction;
import io.github.bitfacts.checker.program.Program;
import io.github.bitfacts.checker.term.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The bounds worth trying when a loop's phi is widened: what it is compared with, the facts that it
 * must fit, and the constants from which its next value is computed.
 */
final class Thresholds {
  /** How many terms to look through for the phis behind a test, or the constants behind a phi. */
  private static final int REACH = 32;

  private final Map<Term, List<Term>> arguments = new HashMap<>();
  private final Map<Term, Set<Term>> landmarks = new HashMap<>();

  Thresholds(Program program) {
    for (BasicBlock block : program.blocks()) {
      for (Edge edge : block.edges()) {
        List<Term.Variable> phis = program.blocks().get(edge.target()).phis();
        for (int i = 0; i < phis.size(); i++) {
          arguments.putIfAbsent(phis.get(i), new ArrayList<>());
          argumentsOf(phis.get(i)).add(edge.arguments().get(i));
        }
      }
    }
    for (BasicBlock block : program.blocks()) {
      for (Instruction instruction : block.instructions()) {
        if (instruction instanceof Instruction.Observe observation) {
          noteTest(observation.value());
        }
      }
    }
  }

  /** Sorted. A landmark that is not constant gives the bounds that it has in {@code store}. */
  long[] of(Term.Variable phi, Store store) {
    Set<Term> terms = new LinkedHashSet<>(landmarks.getOrDefault(phi, Set.of()));
    for (Term source : sources(phi)) {
      if (source instanceof Term.Binary binary && limits(binary.op())) {
        terms.addAll(binary.operands());
      }
    }
    SortedSet<Long> bounds = new TreeSet<>();
    for (Term term : terms) {
      Value value = valueOf(term, store);
      if (value != null && !value.isEmpty()) {
        for (int offset = -1; offset <= 1; offset++) {
          bounds.add(Widths.signExtend(phi.width(), value.signedMin() + offset));
          bounds.add(Widths.signExtend(phi.width(), value.signedMax() + offset));
        }
      }
    }
    long[] sorted = new long[bounds.size()];
    int count = 0;
    for (long bound : bounds) {
      sorted[count++] = bound;
    }
    return sorted;
  }

  private static boolean limits(BinaryOp op) {
    return switch (op) {
      case AND, REMAINDER, REMAINDER_UNSIGNED, FLOOR_MODULO, MIN, MAX -> true;
      default -> false;
    };
  }

  private static @Nullable Value valueOf(Term landmark, Store store) {
    if (landmark instanceof Term.Constant constant) {
      return Value.constant(constant.width(), constant.value());
    }
    if (landmark instanceof Term.Fits fits) {
      return fits.fact().value();
    }
    Value known = store.get(landmark);
    return known == null && landmark instanceof Term.Variable input ? input.range() : known;
  }

  private void noteTest(Term term) {
    if (term instanceof Term.Compare compare) {
      note(compare.left(), compare.right());
      note(compare.right(), compare.left());
    } else if (term instanceof Term.Fits fits) {
      note(fits.operand(), fits);
    }
  }

  private void note(Term tested, Term landmark) {
    for (Term source : sources(tested)) {
      if (arguments.containsKey(source)) {
        landmarks.putIfAbsent(source, new LinkedHashSet<>());
        Objects.requireNonNull(landmarks.get(source)).add(landmark);
      }
    }
  }

  /** The term and the nearest of those that it is made from, through phis too. */
  private List<Term> sources(Term term) {
    List<Term> found = new ArrayList<>(List.of(term));
    for (int i = 0; i < found.size(); i++) {
      Term next = found.get(i);
      for (Term source : next instanceof Term.Variable ? argumentsOf(next) : next.operands()) {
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

  private List<Term> argumentsOf(Term variable) {
    return arguments.getOrDefault(variable, List.of());
  }
}
