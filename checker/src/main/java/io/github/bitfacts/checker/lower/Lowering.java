package io.github.bitfacts.checker.lower;

import com.sun.source.tree.MemberReferenceTree;
import io.github.bitfacts.checker.graph.Graph;
import io.github.bitfacts.checker.graph.Step;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.program.BasicBlock;
import io.github.bitfacts.checker.program.LimitException;
import io.github.bitfacts.checker.program.Program;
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
import org.checkerframework.dataflow.cfg.block.Block;
import org.checkerframework.dataflow.cfg.block.ConditionalBlock;
import org.checkerframework.dataflow.cfg.block.RegularBlock;
import org.checkerframework.dataflow.cfg.node.AssignmentNode;
import org.checkerframework.dataflow.cfg.node.LocalVariableNode;
import org.checkerframework.dataflow.cfg.node.Node;

/** Walks a graph's blocks in order, turning each that control can reach into a basic block. */
final class Lowering {
  static final int MAX_TERMS = 2_000_000;

  private final Emitter out;
  private final Nodes nodes;
  private final Boundary boundary;
  private final Calls calls;
  private final Merges merges;
  private final List<Draft> drafts = new ArrayList<>();
  private final Map<Block, List<Draft.Exit>> waiting = new HashMap<>();
  private final Map<Block, Merges.LoopHead> heads = new HashMap<>();

  Lowering(Site site) {

    this.out = site.out();
    Fields fields = new Fields(site);
    this.boundary = new Boundary(site);
    this.calls = new Calls(site, fields);
    this.nodes = new Nodes(site, fields, calls, boundary);
    this.merges = new Merges(out, fields);
  }

  /** A method reference is a body that makes one call. */
  Lowered lower(MemberReferenceTree reference) {
    drafts.add(out.block);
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
    drafts.add(out.block);
    List<RegularBlock> blocks = graph.blocks();
    goTo(blocks.get(0), out.terms.bool(true), out.state);
    Deque<Block> openLoops = new ArrayDeque<>();
    boolean reached = false;
    for (int i = 0; i < blocks.size(); i++) {
      while (!openLoops.isEmpty() && endOf(openLoops.element(), graph) == i) {
        Objects.requireNonNull(heads.get(openLoops.pop())).block().loopEnd = drafts.size();
      }
      RegularBlock block = blocks.get(i);
      List<Draft.Exit> arrivals = waiting.remove(block);
      reached = arrivals != null;
      if (arrivals != null) {
        out.block = new Draft(drafts.size());
        drafts.add(out.block);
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
      goTo(fork.getThenSuccessor(), test, throwing ? out.state.afterUnknownCode() : out.state);
      goTo(fork.getElseSuccessor(), out.terms.not(test), out.state);
    } else if (next != null) {
      goTo(next, out.terms.bool(true), out.state);
    }
  }

  private void goTo(Block target, Term guard, State state) {
    Draft.Exit exit = out.block.exit(guard, state);
    Merges.LoopHead head = heads.get(target);
    if (head != null) {
      merges.closeLoop(head, exit);
      // The loop's exits were lowered before this was known.
      out.ledger.disturbsFields |= state.disturbed();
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
    List<BasicBlock> blocks = new ArrayList<>(drafts.size());
    for (Draft draft : drafts) {
      blocks.add(draft.finish());
    }
    out.ledger.disturbsFields |= exits && out.state.disturbed();
    for (Element variable : out.ledger.written()) {
      if (variable.getKind().isField() && out.isMarked(variable)) {
        out.ledger.setOnExit.add(variable);
      }
    }
    BasicBlock exit = exits ? blocks.get(blocks.size() - 1) : null;
    Program program =
        new Program(
            out.terms, List.copyOf(blocks), boundary.parameters(), boundary.results(), exit);
    return new Lowered(program, out.ledger);
  }
}
