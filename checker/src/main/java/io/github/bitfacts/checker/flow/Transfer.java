package io.github.bitfacts.checker.flow;

import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.program.Instruction;
import io.github.bitfacts.checker.term.Term;
import java.util.List;
import org.checkerframework.dataflow.analysis.ConditionalTransferResult;
import org.checkerframework.dataflow.analysis.ForwardTransferFunction;
import org.checkerframework.dataflow.analysis.RegularTransferResult;
import org.checkerframework.dataflow.analysis.TransferInput;
import org.checkerframework.dataflow.analysis.TransferResult;
import org.checkerframework.dataflow.cfg.UnderlyingAST;
import org.checkerframework.dataflow.cfg.node.AbstractNodeVisitor;
import org.checkerframework.dataflow.cfg.node.LocalVariableNode;
import org.checkerframework.dataflow.cfg.node.Node;

/**
 * The transfer function: what each instruction does to the store. The arithmetic is the domain's,
 * which the {@link Evaluator} runs forward and the {@link Refiner} backward.
 */
final class Transfer
    extends AbstractNodeVisitor<
        TransferResult<NodeValue, TermStore>, TransferInput<NodeValue, TermStore>>
    implements ForwardTransferFunction<NodeValue, TermStore>,
        Instruction.Visitor<TransferResult<NodeValue, TermStore>, TermStore> {

  private final FlowContext context;

  Transfer(FlowContext context) {
    this.context = context;
  }

  /** The parameters are inputs of the first block. */
  @Override
  public TermStore initialStore(UnderlyingAST code, List<LocalVariableNode> parameters) {
    return TermStore.empty(context.program);
  }

  @Override
  public TransferResult<NodeValue, TermStore> visitNode(
      Node node, TransferInput<NodeValue, TermStore> input) {
    if (node instanceof Instruction instruction) {
      return instruction.dispatch(this, input.getRegularStore());
    }
    throw new IllegalArgumentException("not lowered: " + node);
  }

  /** The {@link Fixpoint} has bound it, along with the block's other phis. */
  @Override
  public TransferResult<NodeValue, TermStore> visitPhi(Instruction.Phi phi, TermStore store) {
    return evaluate(phi.variable(), store);
  }

  @Override
  public TransferResult<NodeValue, TermStore> visitInput(Instruction.Input input, TermStore store) {
    return evaluate(
        input.variable(), store.with(input.variable(), context.rangeOf(input.variable())));
  }

  @Override
  public TransferResult<NodeValue, TermStore> visitObserve(
      Instruction.Observe observation, TermStore store) {
    return evaluate(observation.value(), store);
  }

  @Override
  public TransferResult<NodeValue, TermStore> visitAssume(
      Instruction.Assume assumption, TermStore store) {
    return new RegularTransferResult<>(null, where(assumption.condition(), Value.TRUE, store));
  }

  @Override
  public TransferResult<NodeValue, TermStore> visitSuppose(
      Instruction.Suppose doubtful, TermStore store) {
    return new RegularTransferResult<>(null, store);
  }

  /** An outcome that cannot be gets the unreachable store, which prunes its branch. */
  @Override
  public TransferResult<NodeValue, TermStore> visitBranch(
      Instruction.Branch branch, TermStore store) {
    return new ConditionalTransferResult<>(
        null,
        where(branch.condition(), Value.TRUE, store),
        where(branch.condition(), Value.FALSE, store));
  }

  private TransferResult<NodeValue, TermStore> evaluate(Term term, TermStore store) {
    Evaluator values = new Evaluator(context, store);
    Value value = store.isReachable() ? values.fresh(term) : Value.empty(term.width());
    return new RegularTransferResult<>(new NodeValue(term, value, values.store()), values.store());
  }

  private TermStore where(Term condition, Value outcome, TermStore store) {
    return new Refiner(context).refine(store, condition, outcome);
  }
}
