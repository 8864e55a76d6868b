package io.github.bitfacts.checker.graph;

import com.sun.source.tree.Tree;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.checkerframework.dataflow.cfg.block.RegularBlockImpl;
import org.jspecify.annotations.Nullable;

/** Routes break, continue, yield and return, through each finally block on their way. */
final class Jumps {

  /** Where a loop's jumps go: {@code next} for continue and {@code end} for break. */
  record Loop(RegularBlockImpl head, RegularBlockImpl next, RegularBlockImpl end) {}

  /** A destination, with the number of finally blocks that enclose it. */
  static final class Target {
    private final RegularBlockImpl block;
    private final int depth;

    private Target(RegularBlockImpl block, int depth) {
      this.block = block;
      this.depth = depth;
    }
  }

  private final Assembler assembler;
  private final Map<Tree, Target> breaks = new HashMap<>();
  private final Map<Tree, Target> continues = new HashMap<>();
  private @Nullable Target exit;

  /** For each enclosing finally, innermost first: the copy of it that leads to each target. */
  private final Deque<Map<Target, RegularBlockImpl>> detours = new ArrayDeque<>();

  Jumps(Assembler assembler) {
    this.assembler = assembler;
  }

  /** Returns the block after a switch or labelled statement, which the caller starts. */
  RegularBlockImpl enter(Tree breakable) {
    RegularBlockImpl end = new RegularBlockImpl();
    breaks.put(breakable, new Target(end, detours.size()));
    return end;
  }

  Loop enterLoop(Tree tree) {
    Loop loop = new Loop(new RegularBlockImpl(), new RegularBlockImpl(), enter(tree));
    continues.put(tree, new Target(loop.next(), detours.size()));
    assembler.start(loop.head());
    return loop;
  }

  void leaveLoop(Loop loop) {
    assembler.endLoop(loop.head());
    assembler.start(loop.end());
  }

  void breakFrom(Tree breakable) {
    goTo(Objects.requireNonNull(breaks.get(breakable)));
  }

  void continueWith(Tree loop) {
    goTo(Objects.requireNonNull(continues.get(loop)));
  }

  void leaveBody(RegularBlockImpl exitBlock) {
    if (exit == null) {
      exit = new Target(exitBlock, 0);
    }
    goTo(exit);
  }

  void goTo(Target target) {
    if (target.depth == detours.size()) {
      assembler.jump(target.block);
    } else {
      assembler.jump(detours.element().computeIfAbsent(target, unused -> new RegularBlockImpl()));
    }
  }

  /** Whether leaving the body from here runs a finally block. */
  boolean isInsideFinally() {
    return !detours.isEmpty();
  }

  void enterFinally() {
    detours.push(new LinkedHashMap<>());
  }

  /** Returns the copies of the finally block that jumps have asked for. */
  Map<Target, RegularBlockImpl> leaveFinally() {
    return detours.pop();
  }
}
