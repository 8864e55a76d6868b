package io.github.bitfacts.checker.javac;

import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.PatternTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import org.jspecify.annotations.Nullable;

/** Reads the pattern syntax of JDK 21 and later from code that also runs on 17. */
public final class Patterns {
  private Patterns() {}

  /** The constants, patterns and {@code null} of a case; not its {@code default}. */
  public static List<Tree> labelsOf(CaseTree tree) {
    List<Tree> labels = new ArrayList<>();
    for (Tree label : treesFrom(tree, "getLabels")) {
      switch (label.getKind().name()) {
        case "DEFAULT_CASE_LABEL" -> {}
        case "CONSTANT_CASE_LABEL" -> labels.add(treeFrom(label, "getConstantExpression"));
        case "PATTERN_CASE_LABEL" -> labels.add(treeFrom(label, "getPattern"));
        default -> labels.add(label);
      }
    }
    return labels;
  }

  public static boolean isDefault(CaseTree tree) {
    return treesFrom(tree, "getLabels").size() > labelsOf(tree).size();
  }

  /** The condition after {@code when}. */
  public static @Nullable ExpressionTree guardOf(CaseTree tree) {
    return Runtime.version().feature() < 21 ? null : (ExpressionTree) get(tree, "getGuard");
  }

  public static boolean isRecordPattern(Tree tree) {
    return tree instanceof PatternTree && tree.getKind().name().equals("DECONSTRUCTION_PATTERN");
  }

  /** The patterns inside a record pattern, one for each of {@link #accessorsOf}. */
  public static List<Tree> componentsOf(Tree recordPattern) {
    return treesFrom(recordPattern, "getNestedPatterns");
  }

  public static List<ExecutableElement> accessorsOf(Tree recordPattern) {
    TypeElement type = (TypeElement) ((DeclaredType) Syntax.typeOf(recordPattern)).asElement();
    return type.getRecordComponents().stream().map(RecordComponentElement::getAccessor).toList();
  }

  /**
   * The accessor whose result a pattern is matched against; null unless a record pattern has it.
   */
  public static @Nullable ExecutableElement accessorBehind(TreePath pattern) {
    Tree outer = pattern.getParentPath().getLeaf();
    return isRecordPattern(outer)
        ? accessorsOf(outer).get(componentsOf(outer).indexOf(pattern.getLeaf()))
        : null;
  }

  private static List<Tree> treesFrom(Tree tree, String getter) {
    List<Tree> trees = new ArrayList<>();
    for (Object item : (List<?>) Objects.requireNonNull(get(tree, getter))) {
      trees.add((Tree) item);
    }
    return trees;
  }

  private static Tree treeFrom(Tree tree, String getter) {
    return (Tree) Objects.requireNonNull(get(tree, getter));
  }

  private static @Nullable Object get(Tree tree, String getter) {
    try {
      return tree.getKind().asInterface().getMethod(getter).invoke(tree);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot read " + tree.getKind(), e);
    }
  }
}
