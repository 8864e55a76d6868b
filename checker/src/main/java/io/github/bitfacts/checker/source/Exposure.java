package io.github.bitfacts.checker.source;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.javac.Syntax;
import java.util.HashSet;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Finds the classes whose types other top-level classes can meet in a signature. Even a private one
 * is then open to them: javac lets anyone use the members of an intersection type.
 */
final class Exposure {
  private final SourceClass source;
  private final Set<Element> exposed = new HashSet<>();

  private Exposure(SourceClass source) {
    this.source = source;
  }

  static Set<Element> classesOf(SourceClass source) {
    Exposure exposure = new Exposure(source);
    for (TreePath path : source.classes()) {
      TypeElement type = Syntax.declaredBy((ClassTree) path.getLeaf());
      if (!Members.isHidden(type)) {
        exposure.add(type);
      }
    }
    return exposure.exposed;
  }

  private void add(@Nullable Element element) {
    if (element instanceof TypeElement type
        && source.index().declarationOf(type) instanceof ClassTree tree
        && exposed.add(type)) {
      addNamedIn(tree.getExtendsClause());
      tree.getImplementsClause().forEach(this::addNamedIn);
      tree.getTypeParameters().forEach(this::addNamedIn);
      tree.getMembers().forEach(member -> addMember(member, type));
    }
  }

  private void addMember(Tree member, TypeElement owner) {
    if (member instanceof VariableTree field) {
      if (!Symbols.isPrivate(Syntax.declaredBy(field)) || owner.getKind() == ElementKind.RECORD) {
        addNamedIn(field.getType());
      }
    } else if (member instanceof MethodTree method
        && !Symbols.isPrivate(Syntax.declaredBy(method))) {
      addNamedIn(method.getReturnType());
      method.getParameters().forEach(this::addNamedIn);
      method.getTypeParameters().forEach(this::addNamedIn);
      method.getThrows().forEach(this::addNamedIn);
    }
  }

  private void addNamedIn(@Nullable Tree type) {
    if (type != null) {
      Syntax.forEach(type, AnnotationTree.class::isInstance, name -> add(Syntax.elementOf(name)));
    }
  }
}
