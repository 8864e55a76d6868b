package io.github.bitfacts.checker.source;

import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.YieldTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import io.github.bitfacts.checker.javac.Syntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Look-ups within one top-level class, each of which would otherwise be a search of it. */
public final class TreeIndex {
  private final Map<Tree, TreePath> paths = new HashMap<>();
  private final Map<Element, Tree> declarations = new HashMap<>();
  private final Map<Element, List<TreePath>> uses = new HashMap<>();
  private final Map<Tree, List<YieldTree>> yields = new HashMap<>();
  private final Map<Tree, Body> bodies = new HashMap<>();

  TreeIndex(TreePath root, List<Body> allBodies) {
    for (Body body : allBodies) {
      bodies.put(body.tree(), body);
    }
    new TreeScanner<@Nullable Void, @Nullable TreePath>() {
      @Override
      public @Nullable Void scan(@Nullable Tree tree, @Nullable TreePath parent) {
        if (tree != null) {
          TreePath path = parent == null ? root : new TreePath(parent, tree);
          add(path);
          tree.accept(this, path);
        }
        return null;
      }
    }.scan(root.getLeaf(), null);
  }

  private void add(TreePath path) {
    Tree tree = path.getLeaf();
    paths.putIfAbsent(tree, path);
    if (tree instanceof YieldTree yield) {
      yields.computeIfAbsent(Syntax.targetOf(yield), unused -> new ArrayList<>()).add(yield);
    } else if (tree instanceof IdentifierTree || tree instanceof MemberSelectTree) {
      if (Syntax.elementOf(tree) instanceof VariableElement variable
          && !variable.asType().getKind().isPrimitive()) {
        uses.computeIfAbsent(variable, unused -> new ArrayList<>()).add(path);
      }
    } else if (tree instanceof VariableTree
        || tree instanceof MethodTree
        || tree instanceof ClassTree) {
      declarations.put(Syntax.elementOf(tree), tree);
    }
  }

  public TreePath pathOf(Tree tree) {
    return Objects.requireNonNull(paths.get(tree));
  }

  /** Null for what is declared elsewhere, or has no tree, as a record's implicit accessor. */
  public @Nullable Tree declarationOf(Element element) {
    return declarations.get(element);
  }

  /** The body of a method, or the initializer of a field. */
  public @Nullable Body bodyOf(Element member) {
    return bodies.get(declarations.get(member));
  }

  /** The body that is this very tree. */
  public @Nullable Body bodyAt(Tree tree) {
    return bodies.get(tree);
  }

  /** The innermost body around a tree. */
  public Body bodyAround(TreePath path) {
    for (Tree around : path.getParentPath()) {
      Body body = bodies.get(around);
      if (body != null) {
        return body;
      }
    }
    throw new IllegalArgumentException("not in a body: " + path.getLeaf());
  }

  /** Every mention of a variable of a reference type. */
  public List<TreePath> usesOf(Element variable) {
    return uses.getOrDefault(variable, List.of());
  }

  /** The expressions that a switch expression can yield. */
  public List<ExpressionTree> resultsOf(SwitchExpressionTree tree) {
    List<ExpressionTree> results = new ArrayList<>();
    for (CaseTree clause : tree.getCases()) {
      if (clause.getBody() instanceof ExpressionTree result) {
        results.add(result);
      }
    }
    for (YieldTree yield : yields.getOrDefault(tree, List.of())) {
      results.add(yield.getValue());
    }
    return results;
  }
}
