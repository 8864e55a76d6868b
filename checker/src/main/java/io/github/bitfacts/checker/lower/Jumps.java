package io.github.bitfacts.checker.lower;

import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.lower.Paths.Label;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** Routes break, continue, yield and return, through each finally block on their way. */
final class Jumps {
  /** The end or the next round of a statement, with the number of finally blocks around it. */
  record Destination(Tree statement, Label label, int depth) {}

  private final Paths paths;
  private final Map<Tree, Destination> breaks = new HashMap<>();
  private final Map<Tree, Destination> continues = new HashMap<>();

  /** For each enclosing finally, innermost first: the copy of it that leads to each destination. */
  private final Deque<Map<Destination, Label>> detours = new ArrayDeque<>();

  Jumps(Paths paths) {
    this.paths = paths;
  }

  /** The label after a loop, a switch, a labelled statement or the body; the caller starts it. */
  Label endOf(Tree breakable) {
    return register(breaks, breakable);
  }

  /** Likewise, the label at which a loop goes on to its next round. */
  Label nextRoundOf(Tree loop) {
    return register(continues, loop);
  }

  private Label register(Map<Tree, Destination> destinations, Tree tree) {
    Label label = new Label();
    destinations.put(tree, new Destination(tree, label, detours.size()));
    return label;
  }

  void breakFrom(Tree breakable) {
    goTo(Objects.requireNonNull(breaks.get(breakable)));
  }

  void continueWith(Tree loop) {
    goTo(Objects.requireNonNull(continues.get(loop)));
  }

  void goTo(Destination destination) {
    paths.jump(
        destination.depth() == detours.size()
            ? destination.label()
            : detours.element().computeIfAbsent(destination, unused -> new Label()));
  }

  /** Whether leaving the body from here runs a finally block. */
  boolean isInsideFinally() {
    return !detours.isEmpty();
  }

  void enterFinally() {
    detours.push(new LinkedHashMap<>());
  }

  /** Returns the copies of the finally block that jumps have asked for. */
  Map<Destination, Label> leaveFinally() {
    return detours.pop();
  }
}
