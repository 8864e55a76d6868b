package io.github.bitfacts.checker.flow;

import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.program.Instruction;
import io.github.bitfacts.checker.program.LimitException;
import io.github.bitfacts.checker.program.Program;
import io.github.bitfacts.checker.program.ProgramBlock;
import io.github.bitfacts.checker.term.Term;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the parts of one analysis share: its step count, its memos, and where branches met. */
final class FlowContext {
  static final int MAX_STEPS = 5_000_000;

  /** The latest meeting of branches at a block: the store from each, and their join. */
  record Merge(ProgramBlock block, Map<ProgramBlock, TermStore> arrivals, TermStore store) {}

  /** The last result for a term, which stands as long as its operands are the same objects. */
  private record Memo(Value first, Value second, Value result) {}

  final Program program;
  private final Map<Term, Value> inputs;
  private final @Nullable Memo[] memos;
  private final Map<Term, Merge> merges = new HashMap<>();
  private int steps;

  FlowContext(Program program, Map<Term, Value> inputs) {
    this.program = program;
    this.inputs = inputs;
    this.memos = new Memo[program.terms().count()];
  }

  /** What a variable can be before any test of it. */
  Value rangeOf(Term.Variable variable) {
    return inputs.getOrDefault(variable, variable.range());
  }

  void step() {
    if (++steps > MAX_STEPS) {
      throw new LimitException(MAX_STEPS, "fixpoint steps");
    }
  }

  Value valueOf(Term.Constant constant) {
    Memo memo = memos[constant.id()];
    if (memo != null) {
      return memo.result();
    }
    Value value = Value.constant(constant.width(), constant.value());
    return keep(constant, value, value, value);
  }

  Value apply(Term.OfOne term, Value operand) {
    Value known = recall(term, operand, operand);
    return known != null ? known : keep(term, operand, operand, term.apply(operand));
  }

  Value apply(Term.OfTwo term, Value left, Value right) {
    Value known = recall(term, left, right);
    return known != null ? known : keep(term, left, right, term.apply(left, right));
  }

  /** The result, if it takes no work: that of a null box, or the same as last time. */
  @SuppressWarnings("ReferenceEquality") // a cheap test that may miss
  private @Nullable Value recall(Term term, Value first, Value second) {
    if (first.isEmpty() || second.isEmpty()) {
      return Value.empty(term.width());
    }
    Memo memo = memos[term.id()];
    return memo != null && memo.first() == first && memo.second() == second ? memo.result() : null;
  }

  private Value keep(Term term, Value first, Value second, Value computed) {
    // An operation that is never defined may sit, unused, in one arm of a larger term.
    Value result = computed.isEmpty() ? Value.any(term.width()) : computed;
    memos[term.id()] = new Memo(first, second, result);
    return result;
  }

  void remember(Merge merge) {
    for (Instruction.Phi phi : merge.block().phis()) {
      if (phi.variable().width() == 1) {
        merges.put(phi.variable(), merge);
      }
    }
  }

  /** The merge that defines a boolean; null for an input, and at the head of a loop. */
  @Nullable Merge mergeOf(Term variable) {
    return merges.get(variable);
  }
}
