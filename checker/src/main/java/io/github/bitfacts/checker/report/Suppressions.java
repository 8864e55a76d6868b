package io.github.bitfacts.checker.report;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import io.github.bitfacts.checker.javac.Mirrors;
import io.github.bitfacts.checker.javac.Syntax;
import java.util.List;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;

/** Reads {@code @SuppressWarnings}, and {@code @Generated}, which silences the lint keys. */
final class Suppressions {
  private Suppressions() {}

  static boolean silences(Tree tree, Key key) {
    boolean declares =
        tree instanceof VariableTree || tree instanceof MethodTree || tree instanceof ClassTree;
    Element declared = declares ? Syntax.elementOf(tree) : null;
    if (declared == null) {
      return false;
    }
    for (AnnotationMirror annotation : declared.getAnnotationMirrors()) {
      if (key.isLint() && Mirrors.typeOf(annotation).getSimpleName().contentEquals("Generated")) {
        return true;
      }
      if (Mirrors.nameOf(annotation).equals("java.lang.SuppressWarnings")) {
        List<String> names = Mirrors.items(annotation, String.class);
        if (names.contains("bitfacts") || names.contains("bitfacts:" + key.tag())) {
          return true;
        }
      }
    }
    return false;
  }
}
