package io.github.bitfacts.checker.graph;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.PatternTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.Patterns;
import io.github.bitfacts.checker.javac.Syntax;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.checkerframework.dataflow.cfg.block.RegularBlockImpl;
import org.checkerframework.dataflow.cfg.node.Node;
import org.jspecify.annotations.Nullable;

/** Lays out a switch of any form: first all its tests, then its bodies in their written order. */
final class SwitchBuilder {
  /** Up to this many constants are also ruled out from the top; more would only cost time. */
  private static final int MAX_RETESTS = 256;

  private record Test(Tree label, @Nullable ExpressionTree guard, RegularBlockImpl body) {}

  private final GraphBuilder builder;
  private final Assembler assembler;
  private final Tree tree;
  private final List<? extends CaseTree> cases;
  private final RegularBlockImpl end;

  SwitchBuilder(GraphBuilder builder, Jumps jumps, Tree tree, List<? extends CaseTree> cases) {
    this.builder = builder;
    this.assembler = builder.assembler;
    this.tree = tree;
    this.cases = cases;
    this.end = jumps.enter(tree);
  }

  void build(ExpressionTree selectorTree) {
    if (JavaTypes.enumOf(Syntax.typeOf(selectorTree)) != null && !onlyFetches(selectorTree)) {
      assembler.add(Step.Kind.SWITCH_TABLE, selectorTree, null);
    }
    Node selector = builder.value(selectorTree);
    assembler.add(Step.Kind.SELECT, selectorTree, selector);

    List<RegularBlockImpl> bodies = new ArrayList<>();
    List<Test> tests = new ArrayList<>();
    RegularBlockImpl unmatched = tree instanceof SwitchTree ? end : null;
    for (CaseTree clause : cases) {
      RegularBlockImpl body = new RegularBlockImpl();
      bodies.add(body);
      for (Tree label : Patterns.labelsOf(clause)) {
        boolean isNull = label.getKind() == Tree.Kind.NULL_LITERAL;
        // Null goes first, since a null box has no value for the other tests to compare.
        tests.add(isNull ? 0 : tests.size(), new Test(label, Patterns.guardOf(clause), body));
        if ((isNull || label instanceof PatternTree) && unmatched == end) {
          unmatched = null; // javac has made sure that such a switch is exhaustive
        }
      }
      if (Patterns.isDefault(clause)) {
        unmatched = body;
      }
    }
    dispatch(selector, tests, unmatched);

    int position = 0;
    for (CaseTree clause : cases) {
      assembler.start(bodies.get(position++));
      body(clause);
    }
    assembler.start(end);
  }

  /**
   * Whether the expression neither stores, passes nor branches on a value. Then it is no matter
   * whether the table's initializers run before it or after it.
   */
  private static boolean onlyFetches(Tree written) {
    Tree tree = Syntax.withoutParentheses(written);
    if (tree instanceof MemberSelectTree member) {
      return onlyFetches(member.getExpression());
    }
    if (tree instanceof ArrayAccessTree element) {
      return onlyFetches(element.getExpression()) && onlyFetches(element.getIndex());
    }
    if (tree instanceof MethodInvocationTree call) {
      return call.getArguments().isEmpty() && onlyFetches(call.getMethodSelect());
    }
    if (tree instanceof BinaryTree pair) {
      return onlyFetches(pair.getLeftOperand()) && onlyFetches(pair.getRightOperand());
    }
    return tree instanceof TypeCastTree cast
        ? onlyFetches(cast.getExpression())
        : tree instanceof IdentifierTree || tree instanceof LiteralTree;
  }

  private void dispatch(Node selector, List<Test> tests, @Nullable RegularBlockImpl unmatched) {
    boolean allIntegers = true;
    for (Test test : tests) {
      allIntegers &= Syntax.constantOf(test.label()) != null;
    }
    // A failed test moves a bound only if it names the bound, so the order matters.
    if (allIntegers) {
      tests.sort(Comparator.comparing(test -> Syntax.constantOf(test.label())));
    }
    for (Test test : tests) {
      test(selector, test);
    }
    if (allIntegers && tests.size() <= MAX_RETESTS) {
      for (int i = tests.size() - 2; i >= 0; i--) {
        assembler.exclude(assembler.add(Step.Kind.MATCH, tests.get(i).label(), selector));
      }
    }
    if (unmatched == null) {
      assembler.raise();
    } else {
      assembler.jump(unmatched);
    }
  }

  private void test(Node selector, Test test) {
    Node matches = assembler.add(Step.Kind.MATCH, test.label(), selector);
    if (test.guard() == null) {
      assembler.jumpIf(matches, test.body());
      return;
    }
    RegularBlockImpl guarded = new RegularBlockImpl();
    RegularBlockImpl next = new RegularBlockImpl();
    assembler.branch(matches, guarded, next);
    assembler.start(guarded);
    builder.condition(test.guard(), test.body(), next);
    assembler.start(next);
  }

  private void body(CaseTree clause) {
    if (clause.getCaseKind() == CaseTree.CaseKind.STATEMENT) {
      builder.scan(clause.getStatements(), null);
      return;
    }
    if (tree instanceof SwitchExpressionTree && clause.getBody() instanceof ExpressionTree value) {
      assembler.add(Step.Kind.SAVE, tree, builder.value(value));
    } else {
      builder.statement(clause.getBody());
    }
    assembler.jump(end);
  }
}
