package io.github.bitfacts.checker.lower;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import io.github.bitfacts.checker.javac.Syntax;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Finds the locals that a piece of code takes from outside, and those that it writes. */
final class LocalUses extends TreeScanner<@Nullable Void, @Nullable Void> {
  private final Set<VariableElement> used = new LinkedHashSet<>();
  private final Set<VariableElement> declared = new LinkedHashSet<>();

  private final Set<VariableElement> written = new LinkedHashSet<>();

  private LocalUses() {}

  /** Those that it uses but does not declare. */
  static Set<VariableElement> freeIn(Tree code) {
    LocalUses scanner = new LocalUses();
    scanner.scan(code, null);
    scanner.used.removeAll(scanner.declared);
    return scanner.used;
  }

  static Set<VariableElement> declaredIn(Tree code) {
    LocalUses scanner = new LocalUses();
    scanner.scan(code, null);
    return scanner.declared;
  }

  static Set<VariableElement> writtenIn(List<? extends @Nullable Tree> code) {
    LocalUses scanner = new LocalUses();
    scanner.scan(code, null);
    return scanner.written;
  }

  @Override
  public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
    Tree target = tree == null ? null : Syntax.writtenBy(tree);
    if (target != null
        && Syntax.elementOf(target) instanceof VariableElement variable
        && !variable.getKind().isField()) {
      written.add(variable);
    }
    return super.scan(tree, null);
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
