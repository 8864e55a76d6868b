package io.github.bitfacts.checker.javac;

import com.sun.tools.javac.code.Attribute;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Kinds;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.TargetType;
import com.sun.tools.javac.code.TypeAnnotationPosition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** What the public element API does not tell, or tells slowly. */
public final class Symbols {
  private Symbols() {}

  public static boolean isStatic(Element element) {
    return has(element, Flags.STATIC);
  }

  public static boolean isPrivate(Element element) {
    return has(element, Flags.PRIVATE);
  }

  public static boolean isFinal(Element element) {
    return has(element, Flags.FINAL);
  }

  public static boolean isVolatile(Element field) {
    return has(field, Flags.VOLATILE);
  }

  /** Whether a local variable or parameter is assigned at most once. */
  public static boolean isEffectivelyFinal(Element variable) {
    return has(variable, Flags.FINAL | Flags.EFFECTIVELY_FINAL);
  }

  /** Whether a record's constructor ends with unwritten assignments of all its fields. */
  public static boolean assignsComponentsImplicitly(Element constructor) {
    return has(constructor, Flags.RECORD)
        && has(constructor, Flags.COMPACT_RECORD_CONSTRUCTOR | Flags.GENERATEDCONSTR);
  }

  public static boolean isAnonymousConstructor(Element method) {
    return ((Symbol) method).isConstructor() && ((Symbol) method).owner.name.isEmpty();
  }

  public static boolean takesPartInOverriding(ExecutableElement method) {
    return !has(method, Flags.STATIC | Flags.PRIVATE | Flags.SYNTHETIC)
        && !((Symbol) method).isConstructor();
  }

  /** Whether a call of the method is certain to run the method's own body. */
  public static boolean isNonOverridable(ExecutableElement method) {
    return !takesPartInOverriding(method) || isFinal(method) || isFinal(owner(method));
  }

  public static boolean isFromSource(TypeElement type) {
    JavaFileObject file = ((Symbol.ClassSymbol) topLevel(type)).classfile;
    return file == null || file.getKind() == JavaFileObject.Kind.SOURCE;
  }

  /** Whether the element belongs to a {@code java.} package, which only the JDK can define. */
  public static boolean isPlatform(Element element) {
    return ownerName(element).startsWith("java.");
  }

  /** Whether this is the class that javac makes up to hold an array's length and clone(). */
  public static boolean isArrayClass(TypeElement type) {
    return ((Symbol) type).owner.kind == Kinds.Kind.NIL;
  }

  /** Whether javac threw this because a class file that it needed is missing. */
  public static boolean isMissingClass(Throwable fault) {
    return fault instanceof Symbol.CompletionFailure;
  }

  /** The class that declares a member, or the class itself. */
  public static TypeElement owner(Element member) {
    Symbol symbol = (Symbol) member;
    // To javac, int.class is a field of int, which enclClass does not count as a class.
    return symbol.owner instanceof Symbol.ClassSymbol type && type.type.isPrimitiveOrVoid()
        ? type
        : symbol.enclClass();
  }

  /** The field that a method returns, if it is the accessor of a record's component. */
  public static @Nullable Element fieldBehind(ExecutableElement method) {
    TypeElement owner = owner(method);
    if (owner.getKind() == ElementKind.RECORD && method.getParameters().isEmpty()) {
      for (VariableElement field : ElementFilter.fieldsIn(owner.getEnclosedElements())) {
        if (!isStatic(field) && field.getSimpleName().equals(method.getSimpleName())) {
          return field;
        }
      }
    }
    return null;
  }

  public static TypeElement topLevel(Element element) {
    Symbol.ClassSymbol outermost = ((Symbol) element).enclClass();
    for (Symbol around = outermost; around != null; around = around.owner) {
      outermost = around instanceof Symbol.ClassSymbol type ? type : outermost;
    }
    return outermost;
  }

  /** The name of its class file, which a local or anonymous class has too. */
  public static String binaryName(TypeElement type) {
    return ((Symbol.ClassSymbol) type).flatName().toString();
  }

  /** The qualified name of the class that declares a member. */
  public static String ownerName(Element member) {
    return owner(member).getQualifiedName().toString();
  }

  /**
   * The type annotations on a variable's or result's type, or on its elements if it is an array.
   * Unlike {@link TypeMirror#getAnnotationMirrors}, this sees class files before JDK 22.
   */
  public static List<AnnotationMirror> typeAnnotations(Element element, int dimensions) {
    Symbol symbol = (Symbol) element;
    List<AnnotationMirror> found = new ArrayList<>(0);
    for (Attribute.TypeCompound annotation : symbol.getRawTypeAttributes()) {
      boolean isOwn =
          !(element instanceof ExecutableElement)
              || annotation.position.type == TargetType.METHOD_RETURN;
      if (isOwn && describesElements(annotation.position, dimensions) && !isInBody(annotation)) {
        found.add(annotation);
      }
    }
    if (found.isEmpty() && symbol.owner instanceof Symbol.MethodSymbol method) {
      for (Attribute.TypeCompound annotation : method.getRawTypeAttributes()) {
        TypeAnnotationPosition position = annotation.position;
        if (position.type == TargetType.METHOD_FORMAL_PARAMETER
            && position.onLambda == null
            && position.parameter_index == method.getParameters().indexOf(symbol)
            && describesElements(position, dimensions)) {
          found.add(annotation);
        }
      }
    }
    return found;
  }

  /** A field also holds the type annotations of its initializer. */
  private static boolean isInBody(Attribute.TypeCompound annotation) {
    TargetType target = annotation.position.type;
    return target.isLocal() && target != TargetType.LOCAL_VARIABLE;
  }

  private static boolean describesElements(TypeAnnotationPosition position, int dimensions) {
    return position.location.equals(
        Collections.nCopies(dimensions, TypeAnnotationPosition.TypePathEntry.ARRAY));
  }

  private static boolean has(Element element, long flags) {
    return (((Symbol) element).flags() & flags) != 0;
  }
}
