package io.github.bitfacts.checker.contract;

import com.sun.source.tree.MethodTree;
import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.Mirrors;
import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.javac.Syntax;
import java.util.HashMap;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Traces a record's accessors, and the members that Lombok injects, to their fields, whose facts
 * they carry. It goes by names, so it works on class files too.
 */
public final class BackingFields {
  private static final String LOMBOK = "lombok.Generated";

  /** Lombok moves the initializer of a {@code @Builder.Default} field into such a method. */
  private static final String BUILDER_DEFAULT = "$default$";

  private BackingFields() {}

  /**
   * Whether Lombok wrote all of a method. Anyone may write its annotation, but only injected code
   * has every tree at one position.
   */
  public static boolean isInjected(MethodTree method) {
    return method.getBody() != null
        && Syntax.positionOf(method.getBody()) == Syntax.positionOf(method)
        && !method.getModifiers().getAnnotations().isEmpty();
  }

  /** The field that a getter returns. */
  public static @Nullable Element returnedBy(ExecutableElement method) {
    if (!method.getParameters().isEmpty() || Symbols.isStatic(method) != isStaticLombok(method)) {
      return null;
    }
    TypeElement owner = Symbols.owner(method);
    String name = method.getSimpleName().toString();
    if (owner.getKind() == ElementKind.RECORD) {
      for (RecordComponentElement component : owner.getRecordComponents()) {
        if (method.equals(component.getAccessor())) {
          return field(owner, name, method.getReturnType());
        }
      }
    }
    if (!isLombok(method)) {
      return null;
    }
    if (name.startsWith(BUILDER_DEFAULT)) {
      return field(owner, name.substring(BUILDER_DEFAULT.length()), method.getReturnType());
    }
    boolean isBean = name.length() > 3 && name.startsWith("get");
    String property = isBean ? Character.toLowerCase(name.charAt(3)) + name.substring(4) : name;
    return name.equals("hashCode") ? null : field(owner, property, method.getReturnType());
  }

  /** The fields that a setter, a wither, a builder's method or a constructor stores into. */
  static Map<Integer, Element> storedBy(ExecutableElement method) {
    if (!isLombok(method)) {
      return Map.of();
    }
    TypeElement owner = Symbols.owner(method);
    Map<Integer, Element> fields = new HashMap<>();
    int position = 0;
    for (VariableElement parameter : method.getParameters()) {
      String name = parameter.getSimpleName().toString();
      if (method.getKind() == ElementKind.METHOD && name.matches("arg\\d+")) {
        name = propertyOf(method); // a class file without parameter names
      }
      Element field = field(owner, name, parameter.asType());
      if (owner.getEnclosingElement() instanceof TypeElement built && isBuilder(owner)) {
        field = field(built, name, parameter.asType());
      }
      if (field != null) {
        fields.put(position, field);
      }
      position++;
    }
    return fields;
  }

  private static String propertyOf(ExecutableElement setter) {
    String name = setter.getSimpleName().toString().replaceFirst("^(set|with)(?=\\p{Lu})", "");
    return Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }

  private static boolean isBuilder(TypeElement type) {
    return ElementFilter.methodsIn(type.getEnclosedElements()).stream()
        .anyMatch(method -> method.getSimpleName().contentEquals("build") && isLombok(method));
  }

  private static boolean isStaticLombok(ExecutableElement method) {
    return Symbols.isStatic(method) && isLombok(method);
  }

  private static boolean isLombok(ExecutableElement method) {
    return Mirrors.find(method, LOMBOK) != null;
  }

  private static @Nullable Element field(TypeElement owner, String name, TypeMirror type) {
    for (VariableElement field : ElementFilter.fieldsIn(owner.getEnclosedElements())) {
      if (field.getSimpleName().contentEquals(name) && holdSameIntegers(field.asType(), type)) {
        return field;
      }
    }
    return null;
  }

  private static boolean holdSameIntegers(TypeMirror one, TypeMirror other) {
    return JavaTypes.dimensions(one) == JavaTypes.dimensions(other)
        && JavaTypes.integer(JavaTypes.innermost(one))
            == JavaTypes.integer(JavaTypes.innermost(other));
  }
}
