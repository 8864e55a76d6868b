package io.github.bitfacts.checker.check;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import io.github.bitfacts.checker.contract.FactReader;
import io.github.bitfacts.checker.contract.InvalidFactException;
import io.github.bitfacts.checker.contract.Names;
import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.Mirrors;
import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.report.Key;
import io.github.bitfacts.checker.term.IntType;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import org.jspecify.annotations.Nullable;

/** {@code invalid}: every annotation of ours means something, and stands where it is enforced. */
final class AnnotationRule {
  private final Context context;
  private final FactReader reader;
  private final Set<Tree> declarationsRead = new HashSet<>();

  AnnotationRule(Context context) {
    this.context = context;
    this.reader = context.source.contracts().reader();
  }

  void check() {
    for (TreePath path : context.source.annotations()) {
      AnnotationTree annotation = (AnnotationTree) path.getLeaf();
      String problem = isRepeated(path) ? null : problemWith(annotation, path.getParentPath());
      if (problem != null) {
        context.findings.add(Key.INVALID, annotation, problem);
      }
    }
  }

  /** A fact in a written-out container is judged with its container. */
  private boolean isRepeated(TreePath path) {
    for (Tree around : path.getParentPath()) {
      if (around instanceof AnnotationTree outer) {
        return reader.isContainer(typeOf(outer));
      }
    }
    return false;
  }

  private @Nullable String problemWith(AnnotationTree annotation, TreePath parent) {
    TypeElement type = typeOf(annotation);
    String name = "@" + type.getSimpleName();
    Tree declaration =
        parent.getLeaf() instanceof ModifiersTree ? parent.getParentPath().getLeaf() : null;
    Element element = declaration == null ? null : Syntax.elementOf(declaration);
    if (declaration == null || element == null || isReceiver(parent.getParentPath())) {
      // Nothing relies on another library's annotation there, so it is not ours to refuse.
      return reader.isForeign(type)
          ? null
          : name + " is not enforced here; put it before the type of a variable or a method";
    }
    if (Names.shapesGeneration(type)) {
      return Placement.problemWith(type, element);
    }
    if (element instanceof TypeElement named) {
      return declarationsRead.add(declaration) ? problemWithName(named, name) : null;
    }
    try {
      if (type.getQualifiedName().contentEquals(Names.TESTS)) {
        reader.readTested((ExecutableElement) element);
        return null;
      }
      if (type.getQualifiedName().contentEquals(Names.REVEAL)) {
        return JavaTypes.integer(JavaTypes.valueType(element)) == null
            ? "@Reveal shows only byte, short, char, int, long and their boxes; remove it"
            : null;
      }
      return problemWithFact(type, element, declaration);
    } catch (InvalidFactException invalid) {
      return Placement.isReadByGenerator(element) ? null : invalid.getMessage();
    }
  }

  private static boolean isReceiver(TreePath variable) {
    return variable.getParentPath().getLeaf() instanceof MethodTree method
        && method.getReceiverParameter() == variable.getLeaf();
  }

  private @Nullable String problemWithFact(TypeElement type, Element element, Tree declaration)
      throws InvalidFactException {
    String name = "@" + type.getSimpleName();
    if (element instanceof ExecutableElement
        && Symbols.owner(element).getKind() == ElementKind.ANNOTATION_TYPE) {
      return name + " is not enforced on the values of an annotation's element; remove it";
    }
    if (context.source.contracts().declared(element) != null && isOnlyAnnotation(type, element)) {
      return null; // the common case, and already read
    }
    List<AnnotationMirror> facts = reader.factsOn(element);
    boolean isRead = facts.stream().anyMatch(fact -> Mirrors.typeOf(fact).equals(type));
    if (!isRead && !reader.isForeign(type) && !reader.isContainer(type)) {
      return element.getKind() == ElementKind.PARAMETER
              && Symbols.assignsComponentsImplicitly(
                  Objects.requireNonNull(element.getEnclosingElement()))
          ? null // a copy of a record's component, which has had the error
          : name + " must apply to declarations; remove its @Target, or add " + targetOf(element);
    }
    if (isBrokenName(type)) {
      return null; // reported at its declaration
    }
    IntType integer = JavaTypes.integer(JavaTypes.innermost(JavaTypes.valueType(element)));
    if (integer != null && hasOtherCulprit(facts, type, integer)) {
      return null;
    }
    if (declarationsRead.add(declaration)) {
      reader.read(element);
    }
    return null;
  }

  private static boolean isOnlyAnnotation(TypeElement type, Element element) {
    List<? extends AnnotationMirror> all = element.getAnnotationMirrors();
    return all.size() == 1 && Mirrors.typeOf(all.get(0)).equals(type);
  }

  /** Whether the first fact here that is invalid on its own is an annotation of another type. */
  private boolean hasOtherCulprit(List<AnnotationMirror> facts, TypeElement type, IntType integer) {
    for (AnnotationMirror fact : facts) {
      try {
        reader.readOne(fact, integer);
      } catch (InvalidFactException invalid) {
        return !Mirrors.typeOf(fact).equals(type) && !reader.isContainer(type);
      }
    }
    return false;
  }

  private static String targetOf(Element element) {
    return switch (element.getKind()) {
      case METHOD, FIELD, PARAMETER -> element.getKind().name();
      default -> "LOCAL_VARIABLE";
    };
  }

  private @Nullable String problemWithName(TypeElement named, String fact) {
    if (named.getKind() != ElementKind.ANNOTATION_TYPE) {
      return fact + " describes integers, not a class; put it on a field, a parameter or a method";
    }
    AnnotationMirror retention = Mirrors.find(named, "java.lang.annotation.Retention");
    if (retention != null && String.valueOf(Mirrors.written(retention, "value")).equals("SOURCE")) {
      return "@%s would be lost from class files, and its fact with it; remove its @Retention"
          .formatted(named.getSimpleName());
    }
    return Placement.isReadByGenerator(named) ? null : problemForEveryType(named);
  }

  private boolean isBrokenName(TypeElement type) {
    return Symbols.isFromSource(type) && problemForEveryType(type) != null;
  }

  /** A named fact need only make sense for one type. Otherwise, this is what fails for long. */
  private @Nullable String problemForEveryType(TypeElement named) {
    String problem = null;
    for (IntType type : IntType.values()) {
      try {
        reader.readNamed(named, type);
        return null;
      } catch (InvalidFactException invalid) {
        problem = invalid.getMessage();
      }
    }
    return problem;
  }

  private static TypeElement typeOf(AnnotationTree annotation) {
    return (TypeElement) ((DeclaredType) Syntax.typeOf(annotation.getAnnotationType())).asElement();
  }
}
