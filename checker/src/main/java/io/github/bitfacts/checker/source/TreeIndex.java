package io.github.bitfacts.checker.source;

import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.YieldTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import io.github.bitfacts.checker.javac.Syntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Look-ups within one top-level class, each of which would otherwise be a search of it. */
public final class TreeIndex {
  private final Map<Tree, TreePath> paths = new HashMap<>();
  private final Map<Element, Tree> declarations = new HashMap<>();
  private final Map<Element, List<TreePath>> uses = new HashMap<>();
  private final Map<Element, List<TreePath>> writes = new HashMap<>();
  private final Set<String> quotedNames = new HashSet<>();
  private final Map<Tree, List<YieldTree>> yields = new HashMap<>();
  private final Map<Tree, Body> bodies = new HashMap<>();

  private boolean hasCounters;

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
    Tree written = Syntax.writtenBy(tree);
    if (written != null) {
      hasCounters |=
          tree.getKind() == Tree.Kind.PLUS_ASSIGNMENT
              || tree.getKind() == Tree.Kind.POSTFIX_INCREMENT
              || tree.getKind() == Tree.Kind.PREFIX_INCREMENT;
      if (Syntax.elementOf(written) instanceof VariableElement field && field.getKind().isField()) {
        add(writes, field, path);
      }
    } else if (tree instanceof YieldTree yield) {
      add(yields, Syntax.targetOf(yield), yield);
    } else if (tree instanceof IdentifierTree || tree instanceof MemberSelectTree) {
      if (Syntax.elementOf(tree) instanceof VariableElement variable
          && !variable.asType().getKind().isPrimitive()) {
        add(uses, variable, path);
      }
    } else if (tree instanceof MethodInvocationTree
        || tree instanceof NewClassTree
        || tree instanceof MemberReferenceTree) {
      add(uses, Syntax.calleeOf(tree), path);
    } else if (tree instanceof LiteralTree literal && literal.getValue() instanceof String text) {
      int qualifier = Math.max(text.lastIndexOf('.'), text.lastIndexOf('#'));
      quotedNames.add(text.substring(qualifier + 1));
    } else if (tree instanceof VariableTree
        || tree instanceof MethodTree
        || tree instanceof ClassTree) {
      declarations.put(Syntax.elementOf(tree), tree);
    }
  }

  private static <K, V> void add(Map<K, List<V>> lists, K key, V item) {
    lists.computeIfAbsent(key, unused -> new ArrayList<>()).add(item);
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

  /** The innermost body that evaluates a tree. */
  public Body bodyAround(TreePath path) {
    for (Tree around : path.getParentPath()) {
      Body body = bodies.get(around);
      if (body != null && body.kind() != Body.Kind.METHOD_REFERENCE) {
        return body;
      }
    }
    throw new IllegalArgumentException("not in a body: " + path.getLeaf());
  }

  /** Every mention of a variable of a reference type; of a method, every call and reference. */
  public List<TreePath> usesOf(Element element) {
    return uses.getOrDefault(element, List.of());
  }

  /** Every assignment and increment of a field. Its initializer is none. */
  public List<TreePath> writesOf(Element field) {
    return writes.getOrDefault(field, List.of());
  }

  /** Whether there is any {@code ++} or {@code +=}. */
  public boolean hasCounters() {
    return hasCounters;
  }

  /** Whether a string literal is the member's name, alone or after a dot or a hash. */
  boolean isQuoted(Element member) {
    return quotedNames.contains(member.getSimpleName().toString());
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
