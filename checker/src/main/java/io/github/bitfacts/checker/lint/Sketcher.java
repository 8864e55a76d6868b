package io.github.bitfacts.checker.lint;

import com.sun.source.tree.AssertTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.Tree.Kind;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import io.github.bitfacts.checker.contract.Contract;
import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.source.Body;
import io.github.bitfacts.checker.source.SourceClass;
import io.github.bitfacts.checker.term.IntType;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.type.ArrayType;
import org.jspecify.annotations.Nullable;

/** Follows the statements of one body, to tell which definition each read of a local sees. */
final class Sketcher extends ExpressionSketcher {
  private final @Nullable IntType resultType;

  private Sketcher(SourceClass source, @Nullable IntType resultType) {
    super(source);
    this.resultType = resultType;
  }

  static Sketch sketch(Body body, SourceClass source) {
    boolean returns = body.kind() == Body.Kind.METHOD || body.kind() == Body.Kind.LAMBDA;
    IntType resultType =
        returns ? JavaTypes.integer(body.resultType(source.compilation().hierarchy())) : null;
    Sketcher sketcher = new Sketcher(source, resultType);
    sketcher.sketch.isHashCode =
        body.tree() instanceof MethodTree method && method.getName().contentEquals("hashCode");
    int position = 0;
    for (VariableTree parameter : body.parameters()) {
      Contract contract = body.signature().parameter(position++);
      IntType type = typeOf(parameter);
      if (type != null) {
        sketcher.definitions.set(Syntax.declaredBy(parameter), declared(parameter, type, contract));
      }
    }
    Tree code = body.code().getLeaf();
    if (code instanceof ExpressionTree) {
      sketcher.formulaOf(code, resultType);
    } else {
      sketcher.scan(code, null);
    }
    return sketcher.sketch;
  }

  /** It is a body of its own. */
  @Override
  public @Nullable Formula visitLambdaExpression(LambdaExpressionTree tree, @Nullable Void unused) {
    return null;
  }

  /** Its members are bodies of their own. */
  @Override
  public @Nullable Formula visitClass(ClassTree tree, @Nullable Void unused) {
    return null;
  }

  @Override
  public @Nullable Formula visitReturn(ReturnTree tree, @Nullable Void unused) {
    if (tree.getExpression() != null) {
      formulaOf(tree.getExpression(), resultType);
    }
    return null;
  }

  @Override
  public @Nullable Formula visitAssert(AssertTree tree, @Nullable Void unused) {
    condition(tree.getCondition(), tree);
    return scan(tree.getDetail(), null);
  }

  private @Nullable Formula condition(@Nullable Tree condition, Tree owner) {
    Formula test = condition == null ? null : formulaOf(condition);
    if (test != null) {
      test.owner = owner;
    }
    return test;
  }

  @Override
  public @Nullable Formula visitIf(IfTree tree, @Nullable Void unused) {
    Formula test = condition(tree.getCondition(), tree);
    Definitions before = definitions.copy();
    Long constant = Syntax.constantOf(tree.getCondition());
    if (constant != null) {
      return scan(constant != 0 ? tree.getThenStatement() : tree.getElseStatement(), null);
    }
    scan(tree.getThenStatement(), null);
    Definitions afterThen = definitions;
    definitions = before;
    if (test != null && Guards.validates(test)) {
      new Limits(definitions).ofCheck(test);
    }
    scan(tree.getElseStatement(), null);
    if (Guards.jumps(tree.getElseStatement())) {
      definitions = afterThen;
    } else if (!Guards.jumps(tree.getThenStatement())) {
      definitions.merge(afterThen);
    }
    return null;
  }

  @Override
  public @Nullable Formula visitForLoop(ForLoopTree tree, @Nullable Void unused) {
    scan(tree.getInitializer(), null);
    Set<Element> written = enterLoop(tree.getCondition(), tree);
    scan(tree.getStatement(), null);
    definitions.forget(written);
    scan(tree.getUpdate(), null);
    return leave(written);
  }

  @Override
  public @Nullable Formula visitWhileLoop(WhileLoopTree tree, @Nullable Void unused) {
    Set<Element> written = enterLoop(tree.getCondition(), tree);
    scan(tree.getStatement(), null);
    return leave(written);
  }

  /** Returns the variables that the loop writes. */
  private Set<Element> enterLoop(@Nullable Tree condition, Tree loop) {
    Set<Element> written = Definitions.writtenIn(loop);
    Definitions before = definitions.forget(written);
    Formula test = condition(condition, loop);
    if (test != null) {
      new Limits(definitions).ofLoop(test, before);
    }
    return written;
  }

  @Override
  public @Nullable Formula visitDoWhileLoop(DoWhileLoopTree tree, @Nullable Void unused) {
    Set<Element> written = enterLoop(null, tree);
    super.visitDoWhileLoop(tree, null);
    return leave(written);
  }

  @Override
  public @Nullable Formula visitEnhancedForLoop(EnhancedForLoopTree tree, @Nullable Void unused) {
    scan(tree.getExpression(), null);
    Set<Element> written = enterLoop(null, tree);
    if (Syntax.typeOf(tree.getExpression()) instanceof ArrayType array) {
      IntType type = JavaTypes.integer(array.getComponentType());
      Contract own = contractOf(tree.getVariable());
      if (type != null && own == null) {
        Formula element = declared(tree.getVariable(), type, contractOf(tree.getExpression()));
        definitions.set(Syntax.declaredBy(tree.getVariable()), element);
      }
    }
    scan(tree.getStatement(), null);
    return leave(written);
  }

  @Override
  public @Nullable Formula visitSwitch(SwitchTree tree, @Nullable Void unused) {
    cases(tree.getExpression(), tree.getCases());
    return leave(Definitions.writtenIn(tree));
  }

  @Override
  public @Nullable Formula visitSwitchExpression(SwitchExpressionTree tree, @Nullable Void unused) {
    cases(tree.getExpression(), tree.getCases());
    return leave(Definitions.writtenIn(tree));
  }

  private void cases(Tree expression, List<? extends CaseTree> cases) {
    Formula selector = formulaOf(expression);
    Definitions before = definitions.copy();
    for (CaseTree clause : cases) {
      for (Tree label : clause.getExpressions()) {
        Formula value = selector == null ? null : formulaOf(label);
        if (selector != null && value != null) {
          sketch.add(
              new Formula(label, Kind.EQUAL_TO, selector.type, value.estimate, selector, value));
        }
      }
      definitions.merge(before);
      scan(clause.getBody(), null);
      if (clause.getBody() == null) {
        scan(clause.getStatements(), null);
      }
    }
  }

  @Override
  public @Nullable Formula visitTry(TryTree tree, @Nullable Void unused) {
    Set<Element> written = Definitions.writtenIn(tree);
    scan(tree.getResources(), null);
    scan(tree.getBlock(), null);
    for (CatchTree handler : tree.getCatches()) {
      definitions.forget(written);
      scan(handler, null);
    }
    definitions.forget(written);
    return scan(tree.getFinallyBlock(), null);
  }

  @Override
  public @Nullable Formula visitLabeledStatement(LabeledStatementTree tree, @Nullable Void unused) {
    scan(tree.getStatement(), null);
    return leave(Definitions.writtenIn(tree));
  }

  /** Ends a statement that a jump can leave from anywhere. */
  private @Nullable Formula leave(Set<Element> written) {
    definitions.forget(written);
    return null;
  }
}
