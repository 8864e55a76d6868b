package io.github.bitfacts.checker.contract;

import com.sun.source.tree.MethodTree;
import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.Mirrors;
import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.javac.Syntax;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Traces the members that Lombok injects to their fields, whose facts they carry. It goes by names,
 * so it works on class files too.
 */
public final class LombokMembers {
  private static final String LOMBOK = "lombok.Generated";

  /** Lombok moves the initializer of a {@code @Builder.Default} field into such a method. */
  private static final String BUILDER_DEFAULT = "$default$";

  private LombokMembers() {}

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
  static @Nullable Element returnedBy(ExecutableElement method) {
    if (!method.getParameters().isEmpty() || !isLombok(method)) {
      return null;
    }
    TypeElement owner = Symbols.owner(method);
    String name = method.getSimpleName().toString();
    if (name.startsWith(BUILDER_DEFAULT)) {
      return named(
          fieldsOf(owner), name.substring(BUILDER_DEFAULT.length()), method.getReturnType());
    }
    return name.equals("hashCode") ? null : property(fieldsOf(owner), name, method.getReturnType());
  }

  /** The variables that a setter, a wither, a builder's method or a constructor stores into. */
  static Map<Integer, Element> storedBy(ExecutableElement method) {
    if (!isLombok(method)) {
      return Map.of();
    }
    TypeElement owner = Symbols.owner(method);
    List<? extends VariableElement> targets =
        owner.getEnclosingElement() instanceof TypeElement built && isBuilder(owner)
            ? builtBy(owner, built)
            : fieldsOf(owner);
    Map<Integer, Element> stored = new HashMap<>();
    int position = 0;
    for (VariableElement parameter : method.getParameters()) {
      String name = parameter.getSimpleName().toString();
      boolean isUnnamed = method.getParameters().size() == 1 && name.equals("arg0");
      Element target =
          isUnnamed
              ? property(targets, method.getSimpleName().toString(), parameter.asType())
              : named(targets, name, parameter.asType());
      if (target != null) {
        stored.put(position, target);
      }
      position++;
    }
    return stored;
  }

  /** The parameters of the written constructor that a builder calls, or else its class's fields. */
  private static List<? extends VariableElement> builtBy(TypeElement builder, TypeElement built) {
    for (ExecutableElement constructor :
        ElementFilter.constructorsIn(built.getEnclosedElements())) {
      if (!isLombok(constructor)
          && namesOf(constructor.getParameters()).equals(namesOf(fieldsOf(builder)))) {
        return constructor.getParameters();
      }
    }
    return fieldsOf(built);
  }

  /** The names as the user wrote them: a builder keeps a defaulted x in x$value and x$set. */
  private static List<String> namesOf(List<? extends VariableElement> variables) {
    return variables.stream()
        .map(variable -> variable.getSimpleName().toString().replaceFirst("\\$(value|set)$", ""))
        .distinct()
        .toList();
  }

  private static boolean isBuilder(TypeElement type) {
    return ElementFilter.methodsIn(type.getEnclosedElements()).stream()
        .anyMatch(method -> method.getSimpleName().contentEquals("build") && isLombok(method));
  }

  private static boolean isLombok(ExecutableElement method) {
    return Mirrors.find(method, LOMBOK) != null;
  }

  private static List<VariableElement> fieldsOf(TypeElement type) {
    return ElementFilter.fieldsIn(type.getEnclosedElements());
  }

  /** What an accessor is named after: {@code getRed} is for red, for Red, or else for mRed. */
  private static @Nullable Element property(
      List<? extends VariableElement> variables, String accessor, TypeMirror type) {
    String property = accessor.replaceFirst("^(get|set|with)(?=\\p{Lu})", "");
    if (property.equals(accessor)) {
      return named(variables, accessor, type);
    }
    String plain = Character.toLowerCase(property.charAt(0)) + property.substring(1);
    List<String> names = namesOf(variables);
    List<String> prefixed =
        names.stream()
            .filter(name -> name.endsWith(property) || name.endsWith("_" + plain))
            .toList();
    String name = names.contains(plain) ? plain : prefixed.size() == 1 ? prefixed.get(0) : property;
    return named(variables, name, type);
  }

  private static @Nullable Element named(
      List<? extends VariableElement> variables, String name, TypeMirror type) {
    return variables.stream()
        .filter(variable -> variable.getSimpleName().contentEquals(name))
        .filter(variable -> holdSameIntegers(variable.asType(), type))
        .findFirst()
        .orElse(null);
  }

  private static boolean holdSameIntegers(TypeMirror one, TypeMirror other) {
    return JavaTypes.dimensions(one) == JavaTypes.dimensions(other)
        && JavaTypes.integer(JavaTypes.innermost(one))
            == JavaTypes.integer(JavaTypes.innermost(other));
  }
}
