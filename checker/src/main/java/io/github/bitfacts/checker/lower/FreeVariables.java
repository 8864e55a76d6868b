package io.github.bitfacts.checker.lower;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import io.github.bitfacts.checker.javac.Syntax;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Finds the locals that a piece of code uses but does not declare. */
final class FreeVariables extends TreeScanner<@Nullable Void, @Nullable Void> {
  private final Set<VariableElement> used = new LinkedHashSet<>();
  private final Set<VariableElement> declared = new HashSet<>();

  private FreeVariables() {}

  static Set<VariableElement> of(Tree code) {
    FreeVariables scanner = new FreeVariables();
    scanner.scan(code, null);
    scanner.used.removeAll(scanner.declared);
    return scanner.used;
  }

  @Override
  public @Nullable Void visitVariable(VariableTree tree, @Nullable Void unused) {
    declared.add(Syntax.declaredBy(tree));
    return super.visitVariable(tree, null);
  }

  @Override
  public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
    if (Syntax.elementOf(tree) instanceof VariableElement variable
        && !variable.getKind().isField()) {
      used.add(variable);
    }
    return null;
  }
}
