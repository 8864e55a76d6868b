package io.github.bitfacts.checker.lower;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.YieldTree;
import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.lower.Paths.Label;
import io.github.bitfacts.checker.program.Origin;
import java.util.Map;
import java.util.function.Predicate;

/** A try statement (JLS 14.20), with a copy of each finally block for each way out of it. */
final class Try {
  private final Lowering code;
  private final Paths paths;
  private final TryTree tree;

  Try(Lowering code, TryTree tree) {
    this.code = code;
    this.paths = code.paths;
    this.tree = tree;
  }

  void lower() {
    BlockTree cleanup = tree.getFinallyBlock();
    if (cleanup == null) {
      withCatches();
    } else {
      withCleanup(this::withCatches, () -> code.statement(cleanup));
    }
  }

  private void withCatches() {
    if (tree.getCatches().isEmpty()) {
      withResources(0);
      return;
    }
    Label end = code.branches.switchTo(paths.guard(() -> withResources(0)));
    for (CatchTree clause : tree.getCatches()) {
      Label passed = new Label();
      Tree type = clause.getParameter().getType();
      if (!JavaTypes.isClass(Syntax.typeOf(clause.getParameter()), "java.lang.Throwable")) {
        Object test = code.source.text().quote("(exception instanceof ", type, ")");
        paths.require(code.out.choice(Origin.Kind.READ, test).term(), passed);
      }
      code.statement(clause.getParameter());
      code.statement(clause.getBlock());
      paths.jump(end);
      paths.start(passed);
    }
    paths.raise();
    paths.start(end);
  }

  private void withResources(int first) {
    if (first == tree.getResources().size()) {
      code.statement(tree.getBlock());
      return;
    }
    Tree resource = tree.getResources().get(first);
    code.statement(resource);
    withCleanup(() -> withResources(first + 1), () -> paths.runHiddenCode(resource));
  }

  private void withCleanup(Runnable guarded, Runnable cleanup) {
    code.jumps.enterFinally();
    Label thrown = paths.guard(guarded);
    Map<Jumps.Destination, Label> detours = code.jumps.leaveFinally();
    cleanup.run();
    Label end = code.branches.switchTo(thrown);
    cleanup.run();
    paths.raise();
    for (Map.Entry<Jumps.Destination, Label> detour : detours.entrySet()) {
      paths.start(detour.getValue());
      cleanup.run();
      Tree left = detour.getKey().statement();
      if (left instanceof SwitchExpressionTree && mayAbandonYield(left)) {
        code.branches.save(left, new Operand.Ref());
      }
      code.jumps.goTo(detour.getKey());
    }
    paths.start(end);
  }

  /** After a yield that the finally block abandons, javac gives that value or the pending one. */
  private boolean mayAbandonYield(Tree target) {
    Predicate<Tree> yields =
        inner -> inner instanceof YieldTree jump && Syntax.targetOf(jump) == target;
    return tree.getFinallyBlock() != null
        && Syntax.contains(
            tree.getFinallyBlock(),
            inner -> inner instanceof TryTree && Syntax.contains(inner, yields));
  }
}
