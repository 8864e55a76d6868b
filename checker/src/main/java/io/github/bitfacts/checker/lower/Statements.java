package io.github.bitfacts.checker.lower;

import com.sun.source.tree.AssertTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.SynchronizedTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.tree.YieldTree;
import com.sun.source.util.TreeScanner;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.lower.Paths.Label;
import io.github.bitfacts.checker.program.Origin;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Lowers each kind of statement (JLS 14). Those not listed only hold others. */
final class Statements extends TreeScanner<@Nullable Void, @Nullable Void> {
  private final Lowering code;
  private final Paths paths;
  private final Emitter out;
  private final boolean trustAsserts;

  Statements(Lowering code, boolean trustAsserts) {
    this.code = code;
    this.paths = code.paths;
    this.out = code.out;
    this.trustAsserts = trustAsserts;
  }

  @Override
  public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
    code.statement(tree);
    return null;
  }

  @Override
  public @Nullable Void visitVariable(VariableTree tree, @Nullable Void unused) {
    VariableElement variable = Syntax.declaredBy(tree);
    ExpressionTree initializer = tree.getInitializer();
    if (initializer == null) {
      // Paths that have not assigned the variable must add nothing to those that have.
      out.set(variable, out.nothing(variable.asType()));
    } else if (variable.getKind().isField()) {
      Datum stored = code.locals.admit(variable, code.value(initializer), initializer);
      code.fields.write(code.fields.implicitReceiver(variable), variable, stored);
    } else {
      code.locals.assign(variable, code.value(initializer), initializer);
    }
    return null;
  }

  @Override
  public @Nullable Void visitClass(ClassTree tree, @Nullable Void unused) {
    code.boundary.capture(tree);
    return null;
  }

  @Override
  public @Nullable Void visitIf(IfTree tree, @Nullable Void unused) {
    Label otherwise = new Label();
    code.conditions.require(tree.getCondition(), otherwise);
    code.statement(tree.getThenStatement());
    Label end = code.conditions.switchTo(otherwise);
    code.statement(tree.getElseStatement());
    paths.start(end);
    return null;
  }

  /** Assertions may be off (JLS 14.10), and then nothing is evaluated. */
  @Override
  public @Nullable Void visitAssert(AssertTree tree, @Nullable Void unused) {
    Label end = new Label();
    Label failed = new Label();
    if (!trustAsserts) {
      paths.require(out.choice(Origin.Kind.READ, "-enableassertions").term(), end);
    }
    code.conditions.branch(tree.getCondition(), end, failed);
    paths.start(failed);
    code.statement(tree.getDetail());
    out.runUnknownCode(); // the detail's toString()
    paths.raise();
    paths.start(end);
    return null;
  }

  @Override
  public @Nullable Void visitWhileLoop(WhileLoopTree tree, @Nullable Void unused) {
    Loop loop = new Loop(tree, List.of(tree));
    code.conditions.require(tree.getCondition(), loop.end);
    loop.body(tree.getStatement());
    return loop.close();
  }

  @Override
  public @Nullable Void visitDoWhileLoop(DoWhileLoopTree tree, @Nullable Void unused) {
    Loop loop = new Loop(tree, List.of(tree));
    loop.body(tree.getStatement());
    code.conditions.require(tree.getCondition(), loop.end);
    return loop.close();
  }

  @Override
  public @Nullable Void visitForLoop(ForLoopTree tree, @Nullable Void unused) {
    code.statements(tree.getInitializer());
    List<@Nullable Tree> repeated = new ArrayList<>(tree.getUpdate());
    Collections.addAll(repeated, tree.getCondition(), tree.getStatement());
    Loop loop = new Loop(tree, repeated);
    code.conditions.require(tree.getCondition(), loop.end);
    loop.body(tree.getStatement());
    code.statements(tree.getUpdate());
    return loop.close();
  }

  @Override
  public @Nullable Void visitEnhancedForLoop(EnhancedForLoopTree tree, @Nullable Void unused) {
    Datum source = code.value(tree.getExpression());
    code.elements.startLoop(tree, source);
    Loop loop = new Loop(tree, List.of(tree.getStatement()));
    paths.mayThrow(tree);
    paths.require(code.elements.hasNext(tree, source), loop.end);
    paths.mayThrow(tree);
    VariableTree variable = tree.getVariable();
    code.locals.assign(Syntax.declaredBy(variable), code.elements.next(tree), variable);
    loop.body(tree.getStatement());
    return loop.close();
  }

  /** A loop whose head has been lowered. */
  private final class Loop {
    final Label end;
    private final Label next;
    private final Merges.@Nullable LoopHead head;

    Loop(Tree tree, List<? extends @Nullable Tree> repeated) {
      Set<Integer> assigned = new TreeSet<>();
      for (Element local : LocalUses.writtenIn(repeated)) {
        assigned.add(out.slotOf(local));
      }
      assigned.add(out.slotOf(tree)); // the index of a for-each loop
      this.end = code.jumps.endOf(tree);
      this.next = code.jumps.nextRoundOf(tree);
      this.head = paths.startLoop(assigned);
    }

    void body(StatementTree body) {
      code.statement(body);
      paths.start(next);
    }

    @Nullable Void close() {
      paths.endLoop(head);
      paths.start(end);
      return null;
    }
  }

  @Override
  public @Nullable Void visitLabeledStatement(LabeledStatementTree tree, @Nullable Void unused) {
    Label end = code.jumps.endOf(tree);
    code.statement(tree.getStatement());
    paths.start(end);
    return null;
  }

  @Override
  public @Nullable Void visitBreak(BreakTree tree, @Nullable Void unused) {
    code.jumps.breakFrom(Syntax.targetOf(tree));
    return null;
  }

  @Override
  public @Nullable Void visitContinue(ContinueTree tree, @Nullable Void unused) {
    code.jumps.continueWith(Syntax.targetOf(tree));
    return null;
  }

  @Override
  public @Nullable Void visitYield(YieldTree tree, @Nullable Void unused) {
    code.conditions.save(Syntax.targetOf(tree), code.value(tree.getValue()));
    code.jumps.breakFrom(Syntax.targetOf(tree));
    return null;
  }

  @Override
  public @Nullable Void visitReturn(ReturnTree tree, @Nullable Void unused) {
    if (tree.getExpression() != null) {
      Datum result = code.value(tree.getExpression());
      if (code.jumps.isInsideFinally()) {
        out.suppose(Doubts.ofCleanup());
      }
      code.boundary.leave(result, tree.getExpression());
    }
    code.jumps.breakFrom(code.site.body().tree());
    return null;
  }

  @Override
  public @Nullable Void visitThrow(ThrowTree tree, @Nullable Void unused) {
    code.statement(tree.getExpression());
    paths.raise();
    return null;
  }

  @Override
  public @Nullable Void visitSynchronized(SynchronizedTree tree, @Nullable Void unused) {
    code.statement(tree.getExpression());
    out.runUnknownCode(); // other threads' writes become visible (JLS 17.4.4)
    code.statement(tree.getBlock());
    return null;
  }

  @Override
  public @Nullable Void visitSwitch(SwitchTree tree, @Nullable Void unused) {
    new Switch(code, tree, tree.getCases()).lower(tree.getExpression());
    return null;
  }

  @Override
  public @Nullable Void visitTry(TryTree tree, @Nullable Void unused) {
    new Try(code, tree).lower();
    return null;
  }
}
