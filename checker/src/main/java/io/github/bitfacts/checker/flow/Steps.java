package io.github.bitfacts.checker.flow;

import io.github.bitfacts.checker.domain.BinaryOp;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.program.Instruction;
import io.github.bitfacts.checker.program.ProgramBlock;
import io.github.bitfacts.checker.term.Term;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the {@link Step} of a loop's phi off the terms that lead from it back to it. */
final class Steps {
  /** Terms to look through. Beyond them a value is taken for a reset, which is safe. */
  private static final int REACH = 1_000;

  private final Fixpoint fixpoint;
  private final FlowContext context;
  private final Instruction.Phi phi;
  private final Map<Term, @Nullable Step> merged = new HashMap<>();
  private final Function<ProgramBlock, Tallies> innerLoops;
  private int visits;

  Steps(
      Fixpoint fixpoint,
      FlowContext context,
      Instruction.Phi phi,
      Function<ProgramBlock, Tallies> innerLoops) {
    this.fixpoint = fixpoint;
    this.context = context;
    this.phi = phi;
    this.innerLoops = innerLoops;
  }

  Step ofRound() {
    return brought(phi, true);
  }

  private Step brought(Instruction.Phi to, boolean fromLoop) {
    Step all = Step.NEVER;
    for (var way : fixpoint.arrivalsAt(to.block(), fromLoop).entrySet()) {
      all = all.or(of(to.argumentFrom(way.getKey()), new Evaluator(context, way.getValue())));
    }
    return all;
  }

  private Step of(Term term, Evaluator values) {
    if (term == phi.variable()) {
      return Step.UNCHANGED;
    }
    // An older term cannot depend on the phi, and a narrower one has lost bits of it.
    boolean mayCarry =
        term.id() > phi.variable().id()
            && term.width() >= phi.variable().width()
            && ++visits <= REACH;
    Step step = mayCarry ? through(term, values) : null;
    return step != null && step.added() != null ? step : Step.to(values.fresh(term));
  }

  private @Nullable Step through(Term term, Evaluator values) {
    if (term instanceof Term.Convert cast) {
      return of(cast.operand(), values);
    }
    if (term instanceof Term.Select checked) {
      // The real value goes on, whatever stands in for it after a failed check.
      boolean isCheck =
          checked.condition() instanceof Term.Fits fits && fits.operand() == checked.ifTrue();
      return isCheck ? of(checked.ifTrue(), values) : null;
    }
    if (term instanceof Term.Binary binary) {
      return ofSum(binary, values);
    }
    Instruction.Phi inner = context.program.phiOf(term);
    int place = inner == null ? -1 : inner.block().index();
    return inner != null && phi.block().index() < place && place < phi.block().loopEnd()
        ? ofPhi(inner)
        : null;
  }

  private @Nullable Step ofSum(Term.Binary sum, Evaluator values) {
    boolean adds = sum.op() == BinaryOp.ADD || sum.op() == BinaryOp.ADD_EXACT;
    if (!adds && sum.op() != BinaryOp.SUBTRACT && sum.op() != BinaryOp.SUBTRACT_EXACT) {
      return null;
    }
    Step left = of(sum.left(), values);
    boolean isSwapped = adds && left.added() == null;
    Value amount = values.fresh(isSwapped ? sum.left() : sum.right());
    Step carrier = isSwapped ? of(sum.right(), values) : left;
    return amount.isEmpty()
        ? null
        : carrier.plus(adds ? Span.of(amount) : Span.of(amount).negated());
  }

  private @Nullable Step ofPhi(Instruction.Phi inner) {
    if (!merged.containsKey(inner.variable())) {
      Step entering = brought(inner, false);
      merged.put(
          inner.variable(),
          inner.block().isLoopHead()
              ? innerLoops.apply(inner.block()).atHead(inner, entering)
              : entering);
    }
    return merged.get(inner.variable());
  }
}
