package io.github.bitfacts.checker.program;

import io.github.bitfacts.checker.term.Term;
import io.github.bitfacts.checker.term.Terms;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.checkerframework.dataflow.cfg.ControlFlowGraph;
import org.checkerframework.dataflow.cfg.UnderlyingAST;
import org.checkerframework.dataflow.cfg.block.SpecialBlock;
import org.checkerframework.dataflow.cfg.block.SpecialBlockImpl;
import org.checkerframework.dataflow.cfg.node.Node;
import org.jspecify.annotations.Nullable;

/** One method, lambda or initializer, as a control-flow graph in static single assignment form. */
public final class Program extends ControlFlowGraph {
  private final Terms terms;
  private final List<ProgramBlock> blocks;

  private final List<Instruction.Observe> results;
  private final Map<Term, Instruction.Phi> phis = new HashMap<>();
  private @Nullable Listing listing;

  /**
   * Links the blocks to the library's entry and exits.
   *
   * @param completes whether the last block returns; any other with no successor throws
   */
  public Program(
      UnderlyingAST code,
      Terms terms,
      List<ProgramBlock> blocks,
      boolean completes,
      List<Instruction.Observe> results) {
    // The graph's tables from trees to nodes stay empty: lowering keeps its own map of the source.
    super(
        new SpecialBlockImpl(SpecialBlock.SpecialBlockType.ENTRY),
        new SpecialBlockImpl(SpecialBlock.SpecialBlockType.EXIT),
        new SpecialBlockImpl(SpecialBlock.SpecialBlockType.EXCEPTIONAL_EXIT),
        code,
        new IdentityHashMap<>(0),
        new IdentityHashMap<>(0),
        new IdentityHashMap<>(0),
        List.of(),
        List.of(),
        List.of());
    this.terms = terms;
    this.blocks = List.copyOf(blocks);

    this.results = List.copyOf(results);
    ((SpecialBlockImpl) entryBlock).setSuccessor(blocks.get(0));
    for (ProgramBlock block : blocks) {
      for (Instruction.Phi phi : block.phis()) {
        phis.put(phi.variable(), phi);
      }
      if (block.getSuccessor() == null) {
        boolean returns = completes && block.index() == blocks.size() - 1;
        block.setSuccessor((SpecialBlockImpl) (returns ? regularExitBlock : exceptionalExitBlock));
      }
    }
  }

  /** The maker of every term in the program. */
  public Terms terms() {
    return terms;
  }

  /**
   * In an order where every edge goes forward, but for those that return to the head of an
   * enclosing loop. The first is where control starts, and the blocks of a loop stand together.
   */
  public List<ProgramBlock> blocks() {
    return blocks;
  }

  /** The observations of every {@code return}, already of the result's type. */
  public List<Instruction.Observe> results() {
    return results;
  }

  /** Null for an input, and for any term but a variable. */
  public Instruction.@Nullable Phi phiOf(Term term) {
    return phis.get(term);
  }

  /** Whether a loop's phi comes back unchanged by every path, as a field that is only read does. */
  public boolean isSteady(Instruction.Phi phi) {
    ProgramBlock head = phi.block();
    Set<Term> seen = new HashSet<>(Set.of(phi.variable()));
    Deque<Term> waiting = new ArrayDeque<>(phi.arguments().stream().skip(1).toList());
    while (!waiting.isEmpty()) {
      Term term = waiting.pop();
      if (seen.add(term)) {
        Instruction.Phi inner = phis.get(term);
        if (inner == null || inner.block().index() <= head.index()) {
          return false;
        }
        waiting.addAll(inner.arguments());
      }
    }
    return true;
  }

  public boolean canComplete() {
    return blocks.get(blocks.size() - 1).returns();
  }

  /** Whether there is plainly no way to throw, and no loop. */
  public boolean alwaysReturns() {
    return exceptionalExitBlock.getPredecessors().isEmpty()
        && blocks.stream().noneMatch(ProgramBlock::isLoopHead)
        && getAllNodes().stream().noneMatch(Program::mayThrow);
  }

  private static boolean mayThrow(Node node) {
    return node instanceof Instruction.Assume || node instanceof Instruction.Suppose;
  }

  /** A term, with the source's names for its variables. */
  public String print(Term term) {
    return listing().print(term);
  }

  @Override
  public String toString() {
    return listing().toString();
  }

  private Listing listing() {
    if (listing == null) {
      listing = new Listing(blocks);
    }
    return listing;
  }
}
