package io.github.bitfacts.checker.source;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.util.TreePath;
import io.github.bitfacts.checker.javac.Mirrors;
import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.javac.Syntax;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Tells which members of a top-level class no other code can override, call or write. */
public final class Members {
  private final SourceClass source;
  private final Map<Element, Boolean> inSight = new HashMap<>();
  private final Map<TypeElement, Boolean> closed = new HashMap<>();
  private @Nullable Set<Element> superclasses;
  private @Nullable Set<Element> exposed;

  Members(SourceClass source) {
    this.source = source;
  }

  /** Whether each call of the method runs one body, which is in this top-level class. */
  public boolean isFixed(ExecutableElement method) {
    return source.declares(method)
        && (Symbols.isNonOverridable(method)
            || closed.computeIfAbsent(Symbols.owner(method), this::isClosed))
        && source.index().bodyOf(method) != null;
  }

  /** Whether this top-level class shows every call of a method, or every use of a field. */
  public boolean isInSight(Element member) {
    return source.declares(member) && inSight.computeIfAbsent(member, this::judge);
  }

  /** Whether the constructor of a class's superclass, which runs first, may call an override. */
  public boolean mayBeCalledBySuper(TypeElement type) {
    TypeElement parent = activeParentOf(type);
    return parent != null
        && (!isLeaf(type) || overridesAny(type, source.contracts().lineage(parent)));
  }

  /** The superclass; null if its constructors are known to do nothing with the object. */
  public @Nullable TypeElement activeParentOf(TypeElement type) {
    return type.getSuperclass() instanceof DeclaredType declared
            && declared.asElement() instanceof TypeElement parent
            && !ElementFilter.constructorsIn(parent.getEnclosedElements()).stream()
                .allMatch(constructor -> source.library().of(constructor).isHarmless())
        ? parent
        : null;
  }

  private boolean overridesAny(TypeElement type, Set<TypeElement> ancestors) {
    return ElementFilter.methodsIn(type.getEnclosedElements()).stream()
        .flatMap(method -> source.contracts().parents(method).stream())
        .anyMatch(overridden -> ancestors.contains(Symbols.owner(overridden)));
  }

  /** The calls of a method, without the one that javac writes for an anonymous class. */
  public List<TreePath> callsOf(Element method) {
    return source.index().usesOf(method).stream().filter(call -> !isMadeUp(call)).toList();
  }

  private boolean isMadeUp(TreePath call) {
    ExecutableElement caller = source.index().bodyAround(call).method();
    return caller != null && Symbols.isAnonymousConstructor(caller);
  }

  private boolean judge(Element member) {
    TypeElement owner = Symbols.owner(member);
    if (!(Symbols.isPrivate(member) || (isHidden(owner) && isLeaf(owner) && !isExposed(owner)))
        || source.index().isQuoted(member)
        || hasForeignAnnotation(member)) {
      return false;
    }
    if (!(member instanceof ExecutableElement method)) {
      // A record's accessors and constructor use its fields with no code.
      return !Symbols.isVolatile(member)
          && (owner.getKind() != ElementKind.RECORD || Symbols.isStatic(member));
    }
    List<TreePath> calls = callsOf(method);
    return !calls.isEmpty()
        && calls.stream().noneMatch(call -> call.getLeaf() instanceof MemberReferenceTree)
        && method.getParameters().stream().noneMatch(this::hasForeignAnnotation)
        && source.contracts().parents(method).isEmpty()
        && Symbols.fieldBehind(method) == null;
  }

  /** Such an annotation may ask a framework to call or set the member. */
  private boolean hasForeignAnnotation(Element element) {
    for (AnnotationMirror annotation : element.getAnnotationMirrors()) {
      TypeElement type = Mirrors.typeOf(annotation);
      if (!type.getQualifiedName().contentEquals("java.lang." + type.getSimpleName())
          && !source.contracts().reader().concerns(type)) {
        return true;
      }
    }
    return false;
  }

  private boolean isExposed(TypeElement type) {
    if (exposed == null) {
      exposed = Exposure.classesOf(source);
    }
    return exposed.contains(type);
  }

  /** No other top-level class can name it. */
  static boolean isHidden(TypeElement type) {
    return Symbols.isPrivate(type)
        || type.getNestingKind() == NestingKind.LOCAL
        || type.getNestingKind() == NestingKind.ANONYMOUS;
  }

  /** Whether the class has no subclass, and can get none in another top-level class. */
  private boolean isClosed(TypeElement type) {
    return isLeaf(type)
        && (isHidden(type)
            || ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
                .allMatch(Symbols::isPrivate));
  }

  /** Whether this is a class that nothing here extends. */
  private boolean isLeaf(TypeElement type) {
    if (superclasses == null) {
      superclasses = new HashSet<>();
      for (TreePath path : source.classes()) {
        TypeMirror parent = Syntax.declaredBy((ClassTree) path.getLeaf()).getSuperclass();
        if (parent instanceof DeclaredType declared) {
          superclasses.add(declared.asElement());
        }
      }
    }
    return type.getKind().isClass() && !superclasses.contains(type);
  }
}
