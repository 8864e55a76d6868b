package io.github.bitfacts.checker.specs;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.contract.Names;
import io.github.bitfacts.checker.javac.ClassPath;
import io.github.bitfacts.checker.javac.Hierarchy;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * What names mean at one place of a spec (JLS 6.5). Access is not checked, and an import of what is
 * absent is no mistake until it is needed.
 *
 * @param classes the library's classes around the place, innermost first
 */
record Scope(
    CompilationUnitTree unit, ClassPath classPath, Hierarchy hierarchy, List<TypeElement> classes) {

  Scope(CompilationUnitTree unit, ClassPath classPath, Hierarchy hierarchy) {
    this(unit, classPath, hierarchy, List.of());
  }

  Scope inside(TypeElement type) {
    List<TypeElement> around = new ArrayList<>(classes);
    around.add(0, type);
    return new Scope(unit, classPath, hierarchy, List.copyOf(around));
  }

  String packageName() {
    return Objects.toString(unit.getPackageName(), "");
  }

  @Nullable TypeElement type(Tree name) throws SpecException {
    if (name instanceof MemberSelectTree select) {
      TypeElement outer = type(select.getExpression());
      return outer == null
          ? qualified(select)
          : memberType(outer, select.getIdentifier().toString());
    }
    TypeElement near = nearType(name);
    return near != null ? near : only(typesOnDemand(name, "java.lang"), name);
  }

  TypeElement annotation(Tree name) throws SpecException {
    TypeElement found = preferringAnnotations(name);
    if (found == null || !isAnnotation(found)) {
      throw new SpecException(
          name,
          "cannot find the annotation @"
              + name
              + (classPath.topLevel(Names.PACKAGE, "Range") == null
                  ? "; put bitfacts-annotations on the class path"
                  : "; import it, and put it on the class path"));
    }
    return found;
  }

  /** Our annotations count as imported on demand, and no class of the same name hides one. */
  private @Nullable TypeElement preferringAnnotations(Tree name) throws SpecException {
    if (name instanceof MemberSelectTree select) {
      TypeElement outer = preferringAnnotations(select.getExpression());
      return outer == null ? type(name) : memberType(outer, select.getIdentifier().toString());
    }
    TypeElement near = nearType(name);
    if (isAnnotation(near)) {
      return near;
    }
    Set<TypeElement> candidates = typesOnDemand(name, "java.lang", Names.PACKAGE);
    candidates.removeIf(candidate -> !isAnnotation(candidate));
    return only(candidates, name);
  }

  private static boolean isAnnotation(@Nullable TypeElement type) {
    return type != null && type.getKind() == ElementKind.ANNOTATION_TYPE;
  }

  VariableElement field(Tree name) throws SpecException {
    VariableElement found;
    if (name instanceof MemberSelectTree select) {
      found = memberField(type(select.getExpression()), select.getIdentifier().toString());
    } else {
      found = simpleField(name);
    }
    if (found == null) {
      throw new SpecException(
          name, "cannot find the constant " + name + "; import it or its class");
    }
    return found;
  }

  private @Nullable VariableElement simpleField(Tree name) throws SpecException {
    for (TypeElement around : classes) {
      VariableElement member = memberField(around, name.toString());
      if (member != null) {
        return member;
      }
    }
    BiFunction<Tree, String, @Nullable VariableElement> fieldIn =
        (owner, simple) -> memberField(qualified(owner), simple);
    Set<VariableElement> single = imported(name.toString(), name, fieldIn);
    return only(single.isEmpty() ? imported("*", name, fieldIn) : single, name);
  }

  /** A member of an enclosing class, or what is imported by name, or a class of the package. */
  private @Nullable TypeElement nearType(Tree name) throws SpecException {
    for (TypeElement around : classes) {
      TypeElement member = memberType(around, name.toString());
      if (member != null) {
        return member;
      }
    }
    TypeElement single = only(imported(name.toString(), name, this::typeIn), name);
    return single != null ? single : classPath.topLevel(packageName(), name.toString());
  }

  private Set<TypeElement> typesOnDemand(Tree name, String... implicitPackages) {
    Set<TypeElement> found = imported("*", name, this::typeIn);
    for (String implicit : implicitPackages) {
      TypeElement type = classPath.topLevel(implicit, name.toString());
      if (type != null) {
        found.add(type);
      }
    }
    return found;
  }

  /** What the imports that end in {@code last} have under a name. */
  private <T> Set<T> imported(
      String last, Tree name, BiFunction<Tree, String, @Nullable T> memberOf) {
    Set<T> found = new LinkedHashSet<>();
    for (ImportTree line : unit.getImports()) {
      if (line.getQualifiedIdentifier() instanceof MemberSelectTree select
          && select.getIdentifier().contentEquals(last)) {
        T member = memberOf.apply(select.getExpression(), name.toString());
        if (member != null) {
          found.add(member);
        }
      }
    }
    return found;
  }

  private static <T> @Nullable T only(Set<T> candidates, Tree name) throws SpecException {
    if (candidates.size() > 1) {
      throw new SpecException(name, name + " is ambiguous; qualify it, or import it by name");
    }
    return candidates.isEmpty() ? null : candidates.iterator().next();
  }

  /** A class by its canonical name. */
  private @Nullable TypeElement qualified(Tree name) {
    return name instanceof MemberSelectTree select
        ? typeIn(select.getExpression(), select.getIdentifier().toString())
        : null;
  }

  private @Nullable TypeElement typeIn(Tree packageOrClass, String name) {
    TypeElement outer = qualified(packageOrClass);
    return outer != null
        ? memberType(outer, name)
        : classPath.topLevel(packageOrClass.toString(), name);
  }

  private @Nullable TypeElement memberType(TypeElement owner, String name) {
    return named(ElementFilter.typesIn(membersOf(owner)), name);
  }

  private @Nullable VariableElement memberField(@Nullable TypeElement owner, String name) {
    return owner == null ? null : named(ElementFilter.fieldsIn(membersOf(owner)), name);
  }

  /** Its own come before those that it inherits. */
  private List<Element> membersOf(TypeElement owner) {
    List<Element> members = new ArrayList<>();
    hierarchy.lineage(owner).forEach(type -> members.addAll(type.getEnclosedElements()));
    return members;
  }

  static <T extends Element> @Nullable T named(List<T> elements, CharSequence name) {
    String wanted = name.toString();
    return elements.stream()
        .filter(element -> element.getSimpleName().contentEquals(wanted))
        .findFirst()
        .orElse(null);
  }
}
