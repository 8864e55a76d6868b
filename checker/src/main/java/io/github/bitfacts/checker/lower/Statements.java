package io.github.bitfacts.checker.lower;

import com.sun.source.tree.AssertTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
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

/** Lowers each kind of statement (JLS 14). */
final class Statements {
  private final Lowering code;
  private final Paths paths;
  private final Emitter out;

  Statements(Lowering code) {
    this.code = code;
    this.paths = code.paths;
    this.out = code.out;
  }

  void lower(Tree tree) {
    switch (tree.getKind()) {
      case EMPTY_STATEMENT -> {}
      case BLOCK -> code.statements(((BlockTree) tree).getStatements());
      case EXPRESSION_STATEMENT -> code.value(((ExpressionStatementTree) tree).getExpression());
      case VARIABLE -> lowerVariable((VariableTree) tree);
      case CLASS, ENUM, INTERFACE, RECORD -> code.boundary.capture(tree);
      case IF -> lowerIf((IfTree) tree);
      case ASSERT -> lowerAssert((AssertTree) tree);
      case WHILE_LOOP -> lowerWhileLoop((WhileLoopTree) tree);
      case DO_WHILE_LOOP -> lowerDoWhileLoop((DoWhileLoopTree) tree);
      case FOR_LOOP -> lowerForLoop((ForLoopTree) tree);
      case ENHANCED_FOR_LOOP -> lowerEnhancedForLoop((EnhancedForLoopTree) tree);
      case LABELED_STATEMENT -> lowerLabeledStatement((LabeledStatementTree) tree);
      case BREAK -> code.jumps.breakFrom(Syntax.targetOf((BreakTree) tree));
      case CONTINUE -> code.jumps.continueWith(Syntax.targetOf((ContinueTree) tree));
      case YIELD -> lowerYield((YieldTree) tree);
      case RETURN -> lowerReturn((ReturnTree) tree);
      case THROW -> lowerThrow((ThrowTree) tree);
      case SYNCHRONIZED -> lowerSynchronized((SynchronizedTree) tree);
      case SWITCH -> lowerSwitch((SwitchTree) tree);
      case TRY -> new Try(code, (TryTree) tree).lower();
      default ->
          throw new IllegalArgumentException("an unknown kind of statement: " + tree.getKind());
    }
  }

  private void lowerVariable(VariableTree tree) {
    VariableElement variable = Syntax.declaredBy(tree);
    ExpressionTree initializer = tree.getInitializer();
    if (initializer == null) {
      // Paths that have not assigned the variable must add nothing to those that have.
      out.set(variable, out.nothing(variable.asType()));
    } else if (variable.getKind().isField()) {
      Operand stored = code.assignments.admit(variable, code.value(initializer), initializer);
      code.fields.write(code.fields.implicitReceiver(variable), variable, stored, initializer);
    } else {
      code.assignments.assignLocal(variable, code.value(initializer), initializer);
    }
  }

  private void lowerIf(IfTree tree) {
    Label otherwise = new Label();
    code.branches.require(tree.getCondition(), otherwise);
    code.statement(tree.getThenStatement());
    Label end = code.branches.switchTo(otherwise);
    code.statement(tree.getElseStatement());
    paths.start(end);
  }

  /** Assertions may be off (JLS 14.10), and then nothing is evaluated. */
  private void lowerAssert(AssertTree tree) {
    Label end = new Label();
    Label failed = new Label();
    if (!code.trust.asserts()) {
      paths.require(out.choice(Origin.Kind.READ, "-enableassertions").term(), end);
    }
    code.branches.branch(tree.getCondition(), end, failed);
    paths.start(failed);
    code.statement(tree.getDetail());
    out.runUnknownCode(); // the detail's toString()
    paths.raise();
    paths.start(end);
  }

  private void lowerWhileLoop(WhileLoopTree tree) {
    Loop loop = new Loop(tree, List.of(tree));
    code.branches.require(tree.getCondition(), loop.end);
    loop.body(tree.getStatement());
    loop.close();
  }

  private void lowerDoWhileLoop(DoWhileLoopTree tree) {
    Loop loop = new Loop(tree, List.of(tree));
    loop.body(tree.getStatement());
    code.branches.require(tree.getCondition(), loop.end);
    loop.close();
  }

  private void lowerForLoop(ForLoopTree tree) {
    code.statements(tree.getInitializer());
    List<@Nullable Tree> repeated = new ArrayList<>(tree.getUpdate());
    Collections.addAll(repeated, tree.getCondition(), tree.getStatement());
    Loop loop = new Loop(tree, repeated);
    code.branches.require(tree.getCondition(), loop.end);
    loop.body(tree.getStatement());
    code.statements(tree.getUpdate());
    loop.close();
  }

  private void lowerEnhancedForLoop(EnhancedForLoopTree tree) {
    Operand source = code.value(tree.getExpression());
    code.elements.startLoop(tree, source);
    Loop loop = new Loop(tree, List.of(tree.getStatement()));
    paths.mayThrow(tree);
    paths.require(code.elements.hasNext(tree, source), loop.end);
    paths.mayThrow(tree);
    VariableTree variable = tree.getVariable();
    code.assignments.assignLocal(
        Syntax.declaredBy(variable), code.elements.next(tree, source), variable);
    loop.body(tree.getStatement());
    loop.close();
  }

  /** A loop whose head has been lowered. */
  private final class Loop {
    final Label end;
    private final Label next;
    private final Merges.@Nullable LoopHead head;

    Loop(Tree tree, List<? extends @Nullable Tree> repeated) {
      if (code.inliner.isEnabled()) {
        new LoopLimits(code).readAhead(repeated);
      }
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

    void close() {
      paths.endLoop(head);
      paths.start(end);
    }
  }

  private void lowerLabeledStatement(LabeledStatementTree tree) {
    Label end = code.jumps.endOf(tree);
    code.statement(tree.getStatement());
    paths.start(end);
  }

  private void lowerYield(YieldTree tree) {
    code.branches.save(Syntax.targetOf(tree), code.value(tree.getValue()));
    code.jumps.breakFrom(Syntax.targetOf(tree));
  }

  private void lowerReturn(ReturnTree tree) {
    if (tree.getExpression() != null) {
      Operand result = code.value(tree.getExpression());
      paths.mayBox(code.body.resultType(code.hierarchy), tree);
      if (code.jumps.isInsideFinally()) {
        out.suppose(Origin.Kind.COMPLETES, "the finally block", () -> false);
      }
      code.boundary.leave(result, tree.getExpression());
    }
    code.jumps.breakFrom(code.body.tree());
  }

  private void lowerThrow(ThrowTree tree) {
    code.statement(tree.getExpression());
    paths.raise();
  }

  private void lowerSynchronized(SynchronizedTree tree) {
    code.statement(tree.getExpression());
    out.runUnknownCode(); // other threads' writes become visible (JLS 17.4.4)
    code.statement(tree.getBlock());
  }

  private void lowerSwitch(SwitchTree tree) {
    new Switch(code, tree, tree.getCases()).lower(tree.getExpression());
  }
}
