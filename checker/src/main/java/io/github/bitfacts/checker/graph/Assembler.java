package io.github.bitfacts.checker.graph;

import com.sun.source.tree.Tree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.util.Types;
import org.checkerframework.dataflow.cfg.block.Block;
import org.checkerframework.dataflow.cfg.block.ConditionalBlockImpl;
import org.checkerframework.dataflow.cfg.block.RegularBlockImpl;
import org.checkerframework.dataflow.cfg.node.AssignmentNode;
import org.checkerframework.dataflow.cfg.node.Node;
import org.jspecify.annotations.Nullable;

/**
 * Puts nodes into blocks and links them. It stands in for the library's second phase, whose time is
 * quadratic in the number of edges.
 */
final class Assembler {
  private final Types types;
  private final List<RegularBlockImpl> blocks = new ArrayList<>();
  private final Map<Block, Integer> loopEnds = new HashMap<>();
  private @Nullable RegularBlockImpl current;

  /** Where an exception goes from here; null if it leaves the body. */
  private @Nullable RegularBlockImpl handler;

  /** Whether the handler has an edge from a point with the same variables as this one. */
  private boolean handlerIsCurrent;

  Assembler(Types types) {
    this.types = types;
    start(new RegularBlockImpl());
  }

  /** Goes on in {@code block}, falling into it if the code before can complete. */
  void start(RegularBlockImpl block) {
    jump(block);
    blocks.add(block);
    current = block;
    handlerIsCurrent = false;
  }

  void add(Node node) {
    boolean assigns = node instanceof AssignmentNode;
    if (handler != null && Hazards.mayThrow(node)) {
      mayThrow(node.getTree());
    }
    append(node);
    handlerIsCurrent &= !assigns && !(node instanceof Step step && step.kind() == Step.Kind.NEXT);
    if (assigns && !node.getType().getKind().isPrimitive()) {
      mayThrow(node.getTree()); // the assigned value may be unboxed or dereferenced next
    }
  }

  Step add(Step.Kind kind, Tree source, @Nullable Node operand) {
    Step step = new Step(kind, source, operand, types);
    add(step);
    return step;
  }

  void jump(RegularBlockImpl target) {
    if (current != null) {
      current.setSuccessor(target);
    }
    current = null;
  }

  void branch(Node condition, RegularBlockImpl ifTrue, RegularBlockImpl ifFalse) {
    append(new Step(Step.Kind.TEST, condition.getTree(), condition, types));
    if (current != null) {
      ConditionalBlockImpl fork = new ConditionalBlockImpl();
      fork.setThenSuccessor(ifTrue);
      fork.setElseSuccessor(ifFalse);
      current.setSuccessor(fork);
    }
    current = null;
  }

  /** Goes to {@code target} if the condition is true, and otherwise on. */
  void jumpIf(Node condition, RegularBlockImpl target) {
    RegularBlockImpl next = new RegularBlockImpl();
    branch(condition, target, next);
    start(next);
  }

  /** Adds an edge to the handler. Any exception may reach any handler, declared or not. */
  void mayThrow(Tree source) {
    if (handler != null && !handlerIsCurrent && current != null) {
      Step throwing = new Step(Step.Kind.THROWS, source, null, types);
      append(throwing);
      jumpIf(throwing, handler);
      handlerIsCurrent = true;
    }
  }

  /** Goes on with the knowledge that the condition, which cannot be true here, is false. */
  void exclude(Node condition) {
    RegularBlockImpl impossible = new RegularBlockImpl();
    RegularBlockImpl next = new RegularBlockImpl();
    branch(condition, impossible, next);
    start(impossible);
    halt();
    start(next);
  }

  /** No path goes on from here. */
  void halt() {
    current = null;
  }

  /** The code throws here for certain. */
  void raise() {
    if (handler != null) {
      jump(handler);
    }
    current = null;
  }

  @Nullable RegularBlockImpl handler() {
    return handler;
  }

  void setHandler(@Nullable RegularBlockImpl block) {
    handler = block;
    handlerIsCurrent = false;
  }

  /** Closes the loop that {@code head} began. */
  void endLoop(RegularBlockImpl head) {
    jump(head);
    loopEnds.put(head, blocks.size());
  }

  Graph finish(RegularBlockImpl exit) {
    start(exit);
    return new Graph(List.copyOf(blocks), loopEnds);
  }

  private void append(Node node) {
    if (current != null) {
      current.addNode(node);
    }
  }
}
