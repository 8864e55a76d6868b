package io.github.bitfacts.checker.graph;

import com.sun.source.tree.AssertTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.tree.YieldTree;
import com.sun.source.util.TreePath;
import io.github.bitfacts.checker.javac.Syntax;
import javax.annotation.processing.ProcessingEnvironment;
import org.checkerframework.dataflow.cfg.UnderlyingAST;
import org.checkerframework.dataflow.cfg.block.RegularBlockImpl;
import org.checkerframework.dataflow.cfg.node.Node;
import org.jspecify.annotations.Nullable;

/**
 * Lays out branches, loops and jumps.
 *
 * <p>The library's own layout loses or invents paths: a {@code default} that is not last does not
 * fall through, a {@code yield} leaves only the nearest loop, a jump out of a {@code finally} runs
 * it twice, and {@code while (f() || true)} calls {@code f} once.
 */
final class GraphBuilder extends ExpressionBuilder {
  private final boolean trustAsserts;
  private final Jumps jumps;
  private final RegularBlockImpl exit = new RegularBlockImpl();
  private @Nullable Node last;

  GraphBuilder(ProcessingEnvironment environment, boolean trustAsserts) {
    super(environment);
    this.trustAsserts = trustAsserts;
    this.jumps = new Jumps(assembler);
  }

  Graph build(TreePath code) {
    process(code, new UnderlyingAST.CFGStatement(code.getLeaf(), null));
    if (code.getLeaf() instanceof ExpressionTree) {
      assembler.add(Step.Kind.RESULT, code.getLeaf(), last);
    }
    return assembler.finish(exit);
  }

  @Override
  public @Nullable Node scan(@Nullable Tree tree, @Nullable Void unused) {
    last = super.scan(tree, null);
    return last;
  }

  /** Jumps straight from each operand of {@code &&}, {@code ||} and {@code !} to its outcome. */
  void condition(Tree written, RegularBlockImpl ifTrue, RegularBlockImpl ifFalse) {
    Tree tree = Syntax.withoutParentheses(written);
    Long constant = Syntax.constantOf(tree);
    if (constant != null) {
      assembler.jump(constant != 0 ? ifTrue : ifFalse);
    } else if (tree.getKind() == Tree.Kind.LOGICAL_COMPLEMENT) {
      condition(((UnaryTree) tree).getExpression(), ifFalse, ifTrue);
    } else if (isShortCircuit(tree)) {
      boolean isAnd = tree.getKind() == Tree.Kind.CONDITIONAL_AND;
      RegularBlockImpl right = new RegularBlockImpl();
      BinaryTree both = (BinaryTree) tree;
      condition(both.getLeftOperand(), isAnd ? right : ifTrue, isAnd ? ifFalse : right);
      assembler.start(right);
      condition(both.getRightOperand(), ifTrue, ifFalse);
    } else {
      assembler.branch(value(tree), ifTrue, ifFalse);
    }
  }

  /** Goes on if the condition is true. */
  void require(@Nullable Tree condition, RegularBlockImpl otherwise) {
    if (condition != null) {
      RegularBlockImpl next = new RegularBlockImpl();
      condition(condition, next, otherwise);
      assembler.start(next);
    }
  }

  private static boolean isShortCircuit(Tree tree) {
    return tree.getKind() == Tree.Kind.CONDITIONAL_AND
        || tree.getKind() == Tree.Kind.CONDITIONAL_OR;
  }

  @Override
  public @Nullable Node visitIf(IfTree tree, Void unused) {
    RegularBlockImpl otherwise = new RegularBlockImpl();
    require(tree.getCondition(), otherwise);
    statement(tree.getThenStatement());
    RegularBlockImpl end = switchTo(otherwise);
    statement(tree.getElseStatement());
    assembler.start(end);
    return null;
  }

  @Override
  public Node visitConditionalExpression(ConditionalExpressionTree tree, Void unused) {
    RegularBlockImpl otherwise = new RegularBlockImpl();
    require(tree.getCondition(), otherwise);
    assembler.add(Step.Kind.SAVE, tree, value(tree.getTrueExpression()));
    RegularBlockImpl end = switchTo(otherwise);
    assembler.add(Step.Kind.SAVE, tree, value(tree.getFalseExpression()));
    assembler.start(end);
    return assembler.add(Step.Kind.LOAD, tree, null);
  }

  @Override
  public Node visitBinary(BinaryTree tree, Void unused) {
    if (!isShortCircuit(tree)) {
      return super.visitBinary(tree, null);
    }
    RegularBlockImpl otherwise = new RegularBlockImpl();
    require(tree, otherwise);
    assembler.add(Step.Kind.SAVE, tree, assembler.add(Step.Kind.TRUE, tree, null));
    RegularBlockImpl end = switchTo(otherwise);
    assembler.add(Step.Kind.SAVE, tree, assembler.add(Step.Kind.FALSE, tree, null));
    assembler.start(end);
    return assembler.add(Step.Kind.LOAD, tree, null);
  }

  /** Ends one branch and starts the other; returns the block where they will meet. */
  private RegularBlockImpl switchTo(RegularBlockImpl otherBranch) {
    RegularBlockImpl end = new RegularBlockImpl();
    assembler.jump(end);
    assembler.start(otherBranch);
    return end;
  }

  @Override
  public @Nullable Node visitAssert(AssertTree tree, Void unused) {
    RegularBlockImpl end = new RegularBlockImpl();
    RegularBlockImpl enabled = new RegularBlockImpl();
    RegularBlockImpl failed = new RegularBlockImpl();
    if (!trustAsserts) {
      assembler.branch(assembler.add(Step.Kind.CHOICE, tree, null), enabled, end);
    }
    assembler.start(enabled);
    condition(tree.getCondition(), end, failed);
    assembler.start(failed);
    statement(tree.getDetail());
    assembler.add(Step.Kind.HIDDEN_CALL, tree, null); // the detail's toString()
    assembler.raise();
    assembler.start(end);
    return null;
  }

  @Override
  public @Nullable Node visitWhileLoop(WhileLoopTree tree, Void unused) {
    Jumps.Loop loop = jumps.enterLoop(tree);
    require(tree.getCondition(), loop.end());
    body(tree.getStatement(), loop);
    jumps.leaveLoop(loop);
    return null;
  }

  @Override
  public @Nullable Node visitDoWhileLoop(DoWhileLoopTree tree, Void unused) {
    Jumps.Loop loop = jumps.enterLoop(tree);
    body(tree.getStatement(), loop);
    require(tree.getCondition(), loop.end());
    jumps.leaveLoop(loop);
    return null;
  }

  @Override
  public @Nullable Node visitForLoop(ForLoopTree tree, Void unused) {
    scan(tree.getInitializer(), null);
    Jumps.Loop loop = jumps.enterLoop(tree);
    require(tree.getCondition(), loop.end());
    body(tree.getStatement(), loop);
    scan(tree.getUpdate(), null);
    jumps.leaveLoop(loop);
    return null;
  }

  @Override
  public @Nullable Node visitEnhancedForLoop(EnhancedForLoopTree tree, Void unused) {
    Node source = value(tree.getExpression());
    assembler.add(Step.Kind.ITERATE, tree, source);
    Jumps.Loop loop = jumps.enterLoop(tree);
    RegularBlockImpl next = new RegularBlockImpl();
    assembler.branch(assembler.add(Step.Kind.HAS_NEXT, tree, source), next, loop.end());
    assembler.start(next);
    assembler.add(Step.Kind.NEXT, tree, source);
    body(tree.getStatement(), loop);
    jumps.leaveLoop(loop);
    return null;
  }

  private void body(StatementTree body, Jumps.Loop loop) {
    statement(body);
    assembler.start(loop.next());
  }

  @Override
  public @Nullable Node visitLabeledStatement(LabeledStatementTree tree, Void unused) {
    RegularBlockImpl end = jumps.enter(tree);
    statement(tree.getStatement());
    assembler.start(end);
    return null;
  }

  @Override
  public @Nullable Node visitBreak(BreakTree tree, Void unused) {
    jumps.breakFrom(Syntax.targetOf(tree));
    return null;
  }

  @Override
  public @Nullable Node visitContinue(ContinueTree tree, Void unused) {
    jumps.continueWith(Syntax.targetOf(tree));
    return null;
  }

  @Override
  public @Nullable Node visitYield(YieldTree tree, Void unused) {
    assembler.add(Step.Kind.SAVE, Syntax.targetOf(tree), value(tree.getValue()));
    jumps.breakFrom(Syntax.targetOf(tree));
    return null;
  }

  @Override
  public @Nullable Node visitReturn(ReturnTree tree, Void unused) {
    if (tree.getExpression() != null) {
      Node result = value(tree.getExpression());
      if (jumps.isInsideFinally()) {
        assembler.add(Step.Kind.CLEANUP_AHEAD, tree, null);
      }
      assembler.add(Step.Kind.RESULT, tree.getExpression(), result);
    }
    jumps.leaveBody(exit);
    return null;
  }

  @Override
  public @Nullable Node visitThrow(ThrowTree tree, Void unused) {
    statement(tree.getExpression());
    assembler.raise();
    return null;
  }

  @Override
  public @Nullable Node visitSwitch(SwitchTree tree, Void unused) {
    new SwitchBuilder(this, jumps, tree, tree.getCases()).build(tree.getExpression());
    return null;
  }

  @Override
  public Node visitSwitchExpression(SwitchExpressionTree tree, Void unused) {
    new SwitchBuilder(this, jumps, tree, tree.getCases()).build(tree.getExpression());
    return assembler.add(Step.Kind.LOAD, tree, null);
  }

  @Override
  public @Nullable Node visitTry(TryTree tree, Void unused) {
    new TryBuilder(this, jumps, tree).build();
    return null;
  }
}
