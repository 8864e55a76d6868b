package io.github.bitfacts.checker.graph;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.Syntax;
import java.util.Map;
import org.checkerframework.dataflow.cfg.block.RegularBlockImpl;

/** Lays out a try statement, with a copy of each finally block for each way out of it. */
final class TryBuilder {
  private final GraphBuilder builder;
  private final Assembler assembler;
  private final Jumps jumps;
  private final TryTree tree;

  TryBuilder(GraphBuilder builder, Jumps jumps, TryTree tree) {
    this.builder = builder;
    this.assembler = builder.assembler;
    this.jumps = jumps;
    this.tree = tree;
  }

  void build() {
    BlockTree cleanup = tree.getFinallyBlock();
    if (cleanup == null) {
      withCatches();
    } else {
      withCleanup(this::withCatches, () -> builder.statement(cleanup));
    }
  }

  private void withCatches() {
    if (tree.getCatches().isEmpty()) {
      withResources(0);
      return;
    }
    RegularBlockImpl end = new RegularBlockImpl();
    RegularBlockImpl thrown = guard(() -> withResources(0));
    assembler.jump(end);
    assembler.start(thrown);
    for (CatchTree clause : tree.getCatches()) {
      RegularBlockImpl caught = new RegularBlockImpl();
      RegularBlockImpl passed = new RegularBlockImpl();
      if (!JavaTypes.isClass(Syntax.typeOf(clause.getParameter()), "java.lang.Throwable")) {
        assembler.branch(assembler.add(Step.Kind.CHOICE, clause, null), caught, passed);
      }
      assembler.start(caught);
      builder.statement(clause);
      assembler.jump(end);
      assembler.start(passed);
    }
    assembler.raise();
    assembler.start(end);
  }

  private void withResources(int first) {
    if (first == tree.getResources().size()) {
      builder.statement(tree.getBlock());
      return;
    }
    Tree resource = tree.getResources().get(first);
    builder.statement(resource);
    withCleanup(
        () -> withResources(first + 1), () -> assembler.add(Step.Kind.HIDDEN_CALL, resource, null));
  }

  private void withCleanup(Runnable code, Runnable cleanup) {
    RegularBlockImpl end = new RegularBlockImpl();
    jumps.enterFinally();
    RegularBlockImpl thrown = guard(code);
    Map<Jumps.Target, RegularBlockImpl> detours = jumps.leaveFinally();
    cleanup.run();
    assembler.jump(end);

    assembler.start(thrown);
    cleanup.run();
    assembler.raise();

    for (Map.Entry<Jumps.Target, RegularBlockImpl> detour : detours.entrySet()) {
      assembler.start(detour.getValue());
      cleanup.run();
      jumps.goTo(detour.getKey());
    }
    assembler.start(end);
  }

  /** Lays out {@code code} and returns the block, yet to be started, where its exceptions go. */
  private RegularBlockImpl guard(Runnable code) {
    RegularBlockImpl outer = assembler.handler();
    RegularBlockImpl thrown = new RegularBlockImpl();
    assembler.setHandler(thrown);
    code.run();
    assembler.setHandler(outer);
    return thrown;
  }
}
