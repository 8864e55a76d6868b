package io.github.bitfacts.checker.differential;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.TreeInfo;
import io.github.bitfacts.checker.differential.Site.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;

/** Finds the reads, writes, arguments and returns of a class, inner ones first. */
final class Sites extends TreeScanner<Void, Element> {
  private final Types types;
  private final List<Site> found = new ArrayList<>();

  private Sites(Types types) {
    this.types = types;
  }

  static List<Site> in(Tree topLevel, Types types) {
    Sites sites = new Sites(types);
    sites.scan(topLevel, null);
    return sites.found;
  }

  @Override
  public Void visitMethod(MethodTree tree, Element method) {
    return scan(tree.getBody(), ((JCTree.JCMethodDecl) tree).sym);
  }

  @Override
  public Void visitLambdaExpression(LambdaExpressionTree tree, Element method) {
    return scan(tree.getBody(), types.findDescriptorSymbol(((JCTree) tree).type.tsym));
  }

  @Override
  public Void visitReturn(ReturnTree tree, Element method) {
    super.visitReturn(tree, method);
    return add(tree.getExpression(), method, Role.RETURN, 0);
  }

  @Override
  public Void visitVariable(VariableTree tree, Element method) {
    scan(tree.getInitializer(), method);
    return add(tree.getInitializer(), ((JCTree.JCVariableDecl) tree).sym, Role.WRITE, 0);
  }

  @Override
  public Void visitAssignment(AssignmentTree tree, Element method) {
    scan(tree.getExpression(), method);
    return write(tree, tree.getVariable(), 0, method);
  }

  @Override
  public Void visitCompoundAssignment(CompoundAssignmentTree tree, Element method) {
    scan(tree.getExpression(), method);
    return write(tree, tree.getVariable(), 0, method);
  }

  @Override
  public Void visitUnary(UnaryTree tree, Element method) {
    return switch (tree.getKind()) {
      case PREFIX_INCREMENT, PREFIX_DECREMENT -> write(tree, tree.getExpression(), 0, method);
      case POSTFIX_INCREMENT -> write(tree, tree.getExpression(), 1, method);
      case POSTFIX_DECREMENT -> write(tree, tree.getExpression(), -1, method);
      default -> super.visitUnary(tree, method);
    };
  }

  @Override
  public Void visitMethodInvocation(MethodInvocationTree tree, Element method) {
    super.visitMethodInvocation(tree, method);
    ExecutableElement callee = (ExecutableElement) holderOf(tree.getMethodSelect());
    pass(tree.getArguments(), callee);
    return add(tree, callee, Role.READ, 0);
  }

  @Override
  public Void visitNewClass(NewClassTree tree, Element method) {
    super.visitNewClass(tree, method);
    pass(tree.getArguments(), (ExecutableElement) ((JCTree.JCNewClass) tree).constructor);
    return null;
  }

  @Override
  public Void visitIdentifier(IdentifierTree tree, Element method) {
    return read(tree);
  }

  @Override
  public Void visitMemberSelect(MemberSelectTree tree, Element method) {
    super.visitMemberSelect(tree, method);
    return read(tree);
  }

  @Override
  public Void visitArrayAccess(ArrayAccessTree tree, Element method) {
    super.visitArrayAccess(tree, method);
    return read(tree);
  }

  private void pass(List<? extends ExpressionTree> arguments, ExecutableElement callee) {
    List<? extends VariableElement> parameters = callee.getParameters();
    for (int i = 0; i < Math.min(arguments.size(), parameters.size()); i++) {
      add(arguments.get(i), parameters.get(i), Role.WRITE, 0);
    }
  }

  private Void read(Tree tree) {
    return holderOf(tree) instanceof VariableElement holder
        ? add(tree, holder, Role.READ, 0)
        : null;
  }

  private Void write(Tree tree, Tree target, int step, Element method) {
    scan(target, method);
    // The target itself must stay a variable.
    found.removeIf(site -> site.expression().equals(target));
    return add(tree, holderOf(target), Role.WRITE, step);
  }

  private Void add(Tree expression, Element holder, Role role, int step) {
    if (expression == null || holder == null) {
      return null;
    }
    if (((JCTree) expression).type.getKind() != TypeKind.ARRAY) {
      found.add(new Site(expression, holder, role, step));
    } else if (role == Role.WRITE) {
      Stream.of(holder, holderOf(expression))
          .filter(Objects::nonNull)
          .forEach(end -> found.add(new Site(expression, end, Role.HANDOVER, step)));
    }
    return null;
  }

  /** The facts of an array's variable describe its elements. */
  private static Element holderOf(Tree tree) {
    return tree instanceof ArrayAccessTree element
        ? holderOf(element.getExpression())
        : TreeInfo.symbol((JCTree) tree);
  }
}
