package io.github.bitfacts.checker.lower;

import com.sun.source.tree.MemberReferenceTree;
import io.github.bitfacts.checker.graph.Graph;
import io.github.bitfacts.checker.graph.Step;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.program.LimitException;
import io.github.bitfacts.checker.program.Program;
import io.github.bitfacts.checker.program.ProgramBlock;
import io.github.bitfacts.checker.term.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import org.checkerframework.dataflow.cfg.UnderlyingAST;
import org.checkerframework.dataflow.cfg.block.Block;
import org.checkerframework.dataflow.cfg.block.ConditionalBlock;
import org.checkerframework.dataflow.cfg.block.ConditionalBlockImpl;
import org.checkerframework.dataflow.cfg.block.RegularBlock;
import org.checkerframework.dataflow.cfg.node.AssignmentNode;
import org.checkerframework.dataflow.cfg.node.LocalVariableNode;
import org.checkerframework.dataflow.cfg.node.Node;

/** Walks a graph's blocks in order, turning each that control can reach into a basic block. */
final class Lowering {
  static final int MAX_TERMS = 2_000_000;

  private final UnderlyingAST code;
  private final Emitter out;
  private final Nodes nodes;
  private final Boundary boundary;
  private final Calls calls;
  private final Merges merges;
  private final List<ProgramBlock> lowered = new ArrayList<>();
  private final Map<Block, List<Exit>> waiting = new HashMap<>();
  private final Map<Block, Merges.LoopHead> heads = new HashMap<>();

  Lowering(Site site) {

    this.code = new UnderlyingAST.CFGStatement(site.body().tree(), null);
    this.out = site.out();
    Fields fields = new Fields(site);
    this.boundary = new Boundary(site);
    this.calls = new Calls(site, fields);
    this.nodes = new Nodes(site, fields, calls, boundary);
    this.merges = new Merges(out, fields);
  }

  /** A method reference is a body that makes one call. */
  Lowered lower(MemberReferenceTree reference) {
    lowered.add(out.block);
    List<Calls.Argument> arguments = new ArrayList<>();
    for (Datum parameter : boundary.enter(reference)) {
      arguments.add(new Calls.Argument(reference, parameter));
    }
    ExecutableElement callee = Syntax.calleeOf(reference);
    Datum receiver = Syntax.isUnbound(reference) ? arguments.remove(0).value() : null;
    boundary.leave(calls.call(reference, callee, receiver, arguments), reference);
    return finish(true);
  }

  Lowered lower(Graph graph) {
    boundary.enter();
    lowered.add(out.block);
    List<RegularBlock> blocks = graph.blocks();
    goTo(blocks.get(0), new Exit(out.block, null, true, out.state));
    Deque<Block> openLoops = new ArrayDeque<>();
    boolean reached = false;
    for (int i = 0; i < blocks.size(); i++) {
      while (!openLoops.isEmpty() && endOf(openLoops.element(), graph) == i) {
        Objects.requireNonNull(heads.get(openLoops.pop())).block().setLoopEnd(lowered.size());
      }
      RegularBlock block = blocks.get(i);
      List<Exit> arrivals = waiting.remove(block);
      reached = arrivals != null;
      if (arrivals != null) {
        out.block = new ProgramBlock(lowered.size());
        lowered.add(out.block);
        if (graph.loopEnds().containsKey(block)) {
          openLoops.push(block);
          Set<Integer> assigned = assignedIn(blocks.subList(i, endOf(block, graph)));
          heads.put(block, merges.enterLoop(arrivals.get(0), assigned));
        } else {
          merges.enter(arrivals);
        }
        lower(block);
      } else {
        for (Node node : block.getNodes()) {
          nodes.skip(node);
        }
      }
    }
    if (reached) {
      boundary.complete();
    }
    return finish(reached);
  }

  private static int endOf(Block loopHead, Graph graph) {
    return Objects.requireNonNull(graph.loopEnds().get(loopHead));
  }

  private void lower(RegularBlock block) {
    for (Node node : block.getNodes()) {
      nodes.lower(node);
    }
    if (out.terms.count() > MAX_TERMS) {
      throw new LimitException(MAX_TERMS, "distinct values");
    }
    Block next = block.getSuccessor();
    if (next instanceof ConditionalBlock fork) {
      Node condition = ((Step) block.getLastNode()).operand();
      Term test = out.truthOf(nodes.valueOf(condition), condition.getTree());
      boolean throwing = condition instanceof Step step && step.kind() == Step.Kind.THROWS;
      State ifTrue = throwing ? out.state.afterUnknownCode() : out.state;
      ConditionalBlockImpl ways = out.fork(test);
      goTo(fork.getThenSuccessor(), new Exit(out.block, ways, true, ifTrue));
      goTo(fork.getElseSuccessor(), new Exit(out.block, ways, false, out.state));
    } else if (next != null) {
      goTo(next, new Exit(out.block, null, true, out.state));
    }
  }

  private void goTo(Block target, Exit exit) {

    Merges.LoopHead head = heads.get(target);
    if (head != null) {
      merges.closeLoop(head, exit);
      // The loop's exits were lowered before this was known.
      out.ledger.disturbsFields |= exit.state().disturbed();
    } else {
      waiting.putIfAbsent(target, new ArrayList<>(2));
      Objects.requireNonNull(waiting.get(target)).add(exit);
    }
  }

  /** The slots that can differ from one round of a loop to the next. */
  private Set<Integer> assignedIn(List<RegularBlock> loop) {
    Set<Integer> slots = new TreeSet<>();
    for (RegularBlock block : loop) {
      for (Node node : block.getNodes()) {
        if (node instanceof AssignmentNode assignment
            && assignment.getTarget() instanceof LocalVariableNode local) {
          slots.add(out.slotOf(local.getElement()));
        } else if (node instanceof Step step && step.kind() == Step.Kind.NEXT) {
          slots.add(out.slotOf(step.source()));
        }
      }
    }
    return slots;
  }

  private Lowered finish(boolean exits) {

    out.ledger.disturbsFields |= exits && out.state.disturbed();
    for (Element variable : out.ledger.written()) {
      if (variable.getKind().isField() && out.isMarked(variable)) {
        out.ledger.setOnExit.add(variable);
      }
    }
    Program program =
        new Program(code, out.terms, lowered, exits, boundary.parameters(), boundary.results());

    return new Lowered(program, out.ledger);
  }
}
