package io.github.bitfacts.checker.lower;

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
import io.github.bitfacts.checker.lower.Paths.Label;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** A switch of any form (JLS 14.11, 15.28): first all its tests, then its bodies in their order. */
final class Switch {
  /** Up to this many constants are also ruled out from the top; more would only cost time. */
  private static final int MAX_RETESTS = 256;

  private record Test(Tree label, @Nullable ExpressionTree guard, Label body) {}

  private final Lowering code;
  private final Paths paths;
  private final Tree tree;
  private final List<? extends CaseTree> cases;
  private final Label end;

  Switch(Lowering code, Tree tree, List<? extends CaseTree> cases) {
    this.code = code;
    this.paths = code.paths;
    this.tree = tree;
    this.cases = cases;
    this.end = code.jumps.endOf(tree);
  }

  void lower(ExpressionTree selectorTree) {
    Operand selector = select(selectorTree);
    List<Label> bodies = new ArrayList<>();
    List<Test> tests = new ArrayList<>();
    Label unmatched = tree instanceof SwitchTree ? end : null;
    for (CaseTree clause : cases) {
      Label body = new Label();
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
      paths.start(bodies.get(position++));
      body(clause);
    }
    paths.start(end);
  }

  /** javac may build its table of enums before it evaluates the selector, or after. */
  private Operand select(ExpressionTree selector) {
    TypeMirror type = Syntax.typeOf(selector);
    TypeElement selected = JavaTypes.enumOf(type);
    if (selected != null && !onlyFetches(selector)) {
      paths.mayThrow(selector);
      code.initializers.buildSwitchTable(null);
    }
    Operand value = code.value(selector);
    if (selected != null) {
      paths.mayThrow(selector);
      code.initializers.buildSwitchTable(selected);
    } else if (!JavaTypes.isPlainData(type)) {
      paths.runHiddenCode(selector); // a label may be the constant of any enum
    }
    return value;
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

  private void dispatch(Operand selector, List<Test> tests, @Nullable Label unmatched) {
    boolean allIntegers = tests.stream().allMatch(test -> Syntax.constantOf(test.label()) != null);
    // A failed test moves a bound only if it names the bound, so the order matters.
    if (allIntegers) {
      tests.sort(Comparator.comparing(test -> Syntax.constantOf(test.label())));
    }
    for (Test test : tests) {
      Label next = new Label();
      paths.mayThrow(test.label());
      paths.require(code.matches.match(test.label(), selector), next);
      code.branches.require(test.guard(), next);
      paths.jump(test.body());
      paths.start(next);
    }
    if (allIntegers && tests.size() <= MAX_RETESTS) {
      for (int i = tests.size() - 2; i >= 0; i--) {
        code.out.assume(code.out.terms.not(code.matches.match(tests.get(i).label(), selector)));
      }
    }
    if (unmatched == null) {
      paths.raise();
    } else {
      paths.jump(unmatched);
    }
  }

  private void body(CaseTree clause) {
    if (clause.getCaseKind() == CaseTree.CaseKind.STATEMENT) {
      code.statements(clause.getStatements());
      return;
    }
    if (tree instanceof SwitchExpressionTree && clause.getBody() instanceof ExpressionTree value) {
      code.branches.save(tree, code.value(value));
    } else {
      code.statement(clause.getBody());
    }
    paths.jump(end);
  }
}
