package io.github.bitfacts.checker.specs;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import io.github.bitfacts.checker.contract.FactReader;
import io.github.bitfacts.checker.contract.InvalidFactException;
import io.github.bitfacts.checker.contract.Names;
import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.Mirrors;
import io.github.bitfacts.checker.javac.Symbols;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Gives the annotations of one spec to the members of the library that it declares. */
final class Declarations {
  private final FactReader reader;
  private final Map<Element, List<AnnotationMirror>> specified;
  private final List<SpecException> mistakes = new ArrayList<>();

  /** The annotations that stand where facts belong. */
  private final Set<AnnotationTree> placed = new HashSet<>();

  /** It adds to {@code specified}, which must be the map that the reader looks into. */
  Declarations(FactReader reader, Map<Element, List<AnnotationMirror>> specified) {
    this.reader = reader;
    this.specified = specified;
  }

  /** Returns the first mistake of each declaration that has one. */
  List<SpecException> read(CompilationUnitTree unit, Scope scope) {
    for (Tree declaration : unit.getTypeDecls()) {
      try {
        if (declaration instanceof ClassTree tree) {
          refuseNamedFact(tree, scope);
          TypeElement type =
              scope.classPath().topLevel(scope.packageName(), tree.getSimpleName().toString());
          if (type != null) {
            readClass(tree, type, new WrittenTypes(scope, List.of()));
          }
        }
      } catch (SpecException mistake) {
        mistakes.add(mistake);
      }
    }
    return mistakes;
  }

  private void refuseNamedFact(ClassTree tree, Scope scope) throws SpecException {
    if (tree.getKind() == Tree.Kind.ANNOTATION_TYPE) {
      for (AnnotationTree annotation : tree.getModifiers().getAnnotations()) {
        if (reader.concerns(scope.annotation(annotation.getAnnotationType()))) {
          throw new SpecException(
              annotation, "a spec cannot declare a named fact; move it to your sources");
        }
      }
    }
  }

  private void readClass(ClassTree tree, TypeElement type, WrittenTypes outer)
      throws SpecException {
    // Its class file would lack the facts, and the build tool would not know that they matter.
    if (Symbols.isFromSource(type)) {
      throw new SpecException(
          tree, type + " is compiled from source here; move its facts from the spec to the source");
    }
    WrittenTypes types = outer.with(outer.scope().inside(type), tree.getTypeParameters());
    refuseMisplaced(tree.getModifiers(), outer.scope());
    for (Tree member : tree.getMembers()) {
      try {
        readMember(member, tree, type, types);
      } catch (SpecException mistake) {
        mistakes.add(mistake);
      }
    }
    List<Tree> header = new ArrayList<>(tree.getTypeParameters());
    header.add(tree.getExtendsClause());
    header.addAll(tree.getImplementsClause());
    for (Tree part : header) {
      refuseMisplaced(part, types.scope());
    }
  }

  private void readMember(Tree member, ClassTree around, TypeElement owner, WrittenTypes types)
      throws SpecException {
    Members members = new Members(owner, types.scope().hierarchy());
    if (member instanceof ClassTree tree) {
      refuseNamedFact(tree, types.scope());
      readClass(tree, members.nested(tree), types);
      return;
    }
    if (member instanceof MethodTree tree) {
      WrittenTypes inner = types.with(types.scope(), tree.getTypeParameters());
      ExecutableElement method = members.method(tree, inner);
      give(tree.getModifiers(), tree.getReturnType(), method, inner);
      for (int i = 0; i < tree.getParameters().size(); i++) {
        give(tree.getParameters().get(i), method.getParameters().get(i), inner);
      }
    } else if (member instanceof VariableTree tree) {
      give(tree, members.field(tree), types);
      if (componentsOf(around).contains(tree)) {
        giveToConstructor(tree, around, owner, types);
      }
    }
    refuseMisplaced(member, types.scope());
  }

  /**
   * The parser makes a field of each component, and a record may have no others but static ones.
   */
  private static List<VariableTree> componentsOf(ClassTree type) {
    List<VariableTree> components = new ArrayList<>();
    for (Tree member : type.getKind() == Tree.Kind.RECORD ? type.getMembers() : List.<Tree>of()) {
      if (member instanceof VariableTree field
          && !field.getModifiers().getFlags().contains(Modifier.STATIC)) {
        components.add(field);
      }
    }
    return components;
  }

  /** The accessor needs nothing, since it has the facts of its field. */
  private void giveToConstructor(
      VariableTree component, ClassTree record, TypeElement owner, WrittenTypes types)
      throws SpecException {
    List<String> real =
        owner.getRecordComponents().stream().map(one -> one.getSimpleName().toString()).toList();
    List<VariableTree> written = componentsOf(record);
    if (real.equals(written.stream().map(one -> one.getName().toString()).toList())) {
      for (ExecutableElement constructor :
          ElementFilter.constructorsIn(owner.getEnclosedElements())) {
        if (Members.takes(constructor, written, types, true)) {
          give(component, constructor.getParameters().get(written.indexOf(component)), types);
          return;
        }
      }
    }
    throw new SpecException(
        record, "these are not the components of " + owner + "; write them as it does");
  }

  private void give(VariableTree tree, Element element, WrittenTypes types) throws SpecException {
    give(tree.getModifiers(), tree.getType(), element, types);
  }

  private void give(
      ModifiersTree modifiers, @Nullable Tree type, Element element, WrittenTypes types)
      throws SpecException {
    for (AnnotationTree annotation : modifiers.getAnnotations()) {
      placed.add(annotation);
      TypeElement kind = types.scope().annotation(annotation.getAnnotationType());
      if (!reader.concerns(kind)) {
        continue;
      }
      TypeMirror real = JavaTypes.valueType(element);
      if (type != null && !types.match(type, real, true)) {
        throw new SpecException(
            type, "the library has " + JavaTypes.simpleName(real) + " here, not " + type);
      }
      requirePlace(annotation, kind, element);
      add(WrittenAnnotation.of(annotation, types.scope()), element, annotation);
    }
  }

  private void requirePlace(AnnotationTree annotation, TypeElement kind, Element element)
      throws SpecException {
    if (reader.isFact(kind) || reader.isContainer(kind) || reader.isForeign(kind)) {
      return;
    }
    String name = "@" + kind.getSimpleName();
    if (Names.shapesGeneration(kind)
        || kind.getQualifiedName().contentEquals(Names.REVEAL)
        || !(element instanceof ExecutableElement)) {
      throw new SpecException(annotation, name + " means nothing here; remove it");
    }
    if (reader.annotationsOn(element).stream().map(Mirrors::typeOf).anyMatch(kind::equals)) {
      throw new SpecException(annotation, "this method has a " + name + " already; remove one");
    }
  }

  /** An annotation is kept only if it makes sense along with those that the element has. */
  private void add(AnnotationMirror annotation, Element element, Tree where) throws SpecException {
    List<AnnotationMirror> given = specified.computeIfAbsent(element, unused -> new ArrayList<>());
    given.add(annotation);
    try {
      reader.verify(element);
    } catch (InvalidFactException invalid) {
      given.remove(given.size() - 1);
      throw new SpecException(where, String.valueOf(invalid.getMessage()));
    }
  }

  /** Bodies, initializers and type arguments are passed over, so they must hold no fact. */
  private void refuseMisplaced(@Nullable Tree root, Scope scope) throws SpecException {
    List<AnnotationTree> others = new ArrayList<>();
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitAnnotation(AnnotationTree tree, @Nullable Void unused) {
        others.add(tree);
        return null;
      }
    }.scan(root, null);
    for (AnnotationTree annotation : others) {
      if (!placed.contains(annotation)
          && reader.concerns(scope.annotation(annotation.getAnnotationType()))) {
        throw new SpecException(
            annotation,
            "@%s is not read here; put it before the type of a field, a parameter or a method"
                .formatted(annotation.getAnnotationType()));
      }
    }
  }
}
