package io.github.bitfacts.checker.lower;

import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.program.IntMap;
import io.github.bitfacts.checker.program.Origin;
import io.github.bitfacts.checker.program.ProgramBlock;
import io.github.bitfacts.checker.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.type.TypeMirror;
import org.checkerframework.dataflow.cfg.block.ConditionalBlockImpl;
import org.jspecify.annotations.Nullable;

/** Cuts the program into blocks, and links them by jumps, branches and exceptions. */
final class Paths {
  /** A place to jump to, with the edges that wait for it to be lowered. */
  static final class Label {
    private final List<Exit> arrivals = new ArrayList<>(2);
  }

  final List<ProgramBlock> blocks = new ArrayList<>();

  /** Takes the code that no path leads to. It is no part of the program. */
  private final ProgramBlock nowhere = ProgramBlock.nowhere();

  private final Emitter out;
  private final UnseenWrites unseen;
  private final Merges merges;

  /** Where an exception goes from here; null if it leaves the body. */
  private @Nullable Label handler;

  /** The block and the locals of the last edge to the handler, which serves while they last. */
  private @Nullable ProgramBlock guardedBlock;

  private @Nullable IntMap<Operand> guardedSlots;

  private int loops;

  Paths(Emitter out, Fields fields, UnseenWrites unseen) {
    this.unseen = unseen;
    this.out = out;
    this.merges = new Merges(out, fields, unseen);
    open();
  }

  /** Whether any path leads here. */
  boolean isLive() {
    return out.block != nowhere;
  }

  /** Goes on at a label, falling into it if the code before can complete. */
  void start(Label label) {
    if (!label.arrivals.isEmpty()) {
      jump(label);
      open();
      merges.enter(label.arrivals);
    }
  }

  void jump(Label target) {
    if (isLive()) {
      target.arrivals.add(here());
    }
    out.block = nowhere;
  }

  void branch(Term condition, Label ifTrue, Label ifFalse) {
    branch(condition, ifTrue, out.state, ifFalse);
  }

  private void branch(Term condition, Label ifTrue, State stateIfTrue, Label ifFalse) {
    if (isLive()) {
      ConditionalBlockImpl fork = out.fork(condition);
      ifTrue.arrivals.add(new Exit(out.block, fork, true, stateIfTrue));
      ifFalse.arrivals.add(new Exit(out.block, fork, false, out.state));
    }
    out.block = nowhere;
  }

  /** Goes on if the condition is true. */
  void require(Term condition, Label otherwise) {
    Label next = new Label();
    branch(condition, next, otherwise);
    start(next);
  }

  /**
   * Starts a loop, whose body the caller lowers before it calls {@link #endLoop}.
   *
   * @param assigned the slots that can differ from one round to the next
   */
  Merges.@Nullable LoopHead startLoop(Set<Integer> assigned) {
    if (!isLive()) {
      return null;
    }
    loops++;
    unseen.publish();
    Exit entry = here();
    open();
    return merges.enterLoop(entry, assigned);
  }

  void endLoop(Merges.@Nullable LoopHead head) {
    if (head == null) {
      return;
    }
    if (isLive()) {
      unseen.publish();
      merges.closeLoop(head, here());
      // The loop's exits were lowered before this was known.
      out.sourceMap.disturbsFields |= out.state.disturbed();
    }
    loops--;
    head.block().setLoopEnd(blocks.size());
    out.block = nowhere;
  }

  /**
   * Adds an edge to the handler. Any exception may reach any handler, declared or not, and the code
   * that throws may first have written any field.
   */
  void mayThrow(Tree source) {
    publishBeforeThrow();
    if (handler != null && (out.block != guardedBlock || out.state.slots() != guardedSlots)) {
      Object what = source instanceof MethodInvocationTree ? source : "the try block";
      Label next = new Label();
      Term throwing = out.choice(Origin.Kind.THROWS, what).term();
      branch(throwing, handler, out.state.afterUnknownCode(), next);
      start(next);
      guardedBlock = out.block;
      guardedSlots = out.state.slots();
    }
  }

  /** Converting to a box is a call, which can run out of stack or memory (JLS 5.1.7). */
  void mayBox(TypeMirror target, Tree source) {
    if (!target.getKind().isPrimitive()) {
      mayThrow(source);
    }
  }

  /** Code that the source does not call runs here, such as toString() or close(). */
  void runHiddenCode(Tree source) {
    mayThrow(source);
    out.runUnknownCode();
  }

  /** The code throws here for certain. */
  void raise() {
    publishBeforeThrow();
    jump(handler == null ? new Label() : handler);
  }

  private void publishBeforeThrow() {
    // In a loop, code that is still to be lowered may already have given the object away.
    if (handler == null && loops == 0) {
      unseen.publishForCaller();
    } else {
      unseen.publish();
    }
  }

  /** Lowers code whose exceptions go to a new label, and returns that label. */
  Label guard(Runnable code) {
    Label outer = handler;
    Label thrown = new Label();
    setHandler(thrown);
    code.run();
    setHandler(outer);
    return thrown;
  }

  private void setHandler(@Nullable Label label) {
    handler = label;
    guardedBlock = null;
  }

  private Exit here() {
    return new Exit(out.block, null, true, out.state);
  }

  private void open() {
    out.block = new ProgramBlock(blocks.size());
    blocks.add(out.block);
  }
}
