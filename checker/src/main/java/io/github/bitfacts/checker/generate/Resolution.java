package io.github.bitfacts.checker.generate;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import io.github.bitfacts.checker.contract.FactReader;
import io.github.bitfacts.checker.javac.Mirrors;
import java.util.HashSet;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;

/** Tells whether javac has found every type and constant that a generated class depends on. */
final class Resolution {
  /** What javac gives for an attribute that it could not evaluate. */
  private static final String UNRESOLVED = "<error>";

  private final Set<Element> seen = new HashSet<>();

  private final Trees trees;

  private Resolution(Trees trees) {
    this.trees = trees;
  }

  static boolean isComplete(TypeElement source, Trees trees) {
    Resolution resolution = new Resolution(trees);
    return resolution.hasResolvedAnnotations(source)
        && LayoutReader.componentFields(source).stream()
            .allMatch(
                field ->
                    field.asType().getKind() != TypeKind.ERROR
                        && resolution.hasResolvedAnnotations(field));
  }

  private boolean hasResolvedAnnotations(Element element) {
    return !seen.add(element)
        || (!hasUnknownAnnotation(element)
            && FactReader.unwrapped(element.getAnnotationMirrors()).stream()
                .allMatch(this::isResolved));
  }

  /** An annotation whose type is not found has no mirror, so only the source shows it. */
  private boolean hasUnknownAnnotation(Element element) {
    TreePath path = trees.getPath(element);
    if (path == null) {
      return false;
    }
    ModifiersTree modifiers =
        path.getLeaf() instanceof ClassTree type
            ? type.getModifiers()
            : ((VariableTree) path.getLeaf()).getModifiers();
    return modifiers.getAnnotations().stream()
        .map(annotation -> trees.getTypeMirror(new TreePath(path, annotation.getAnnotationType())))
        .anyMatch(type -> type != null && type.getKind() == TypeKind.ERROR);
  }

  private boolean isResolved(AnnotationMirror annotation) {
    return annotation.getAnnotationType().getKind() != TypeKind.ERROR
        && annotation.getElementValues().values().stream()
            .noneMatch(value -> UNRESOLVED.equals(value.getValue()))
        && hasResolvedAnnotations(Mirrors.typeOf(annotation));
  }
}
