package io.github.bitfacts.checker.javac;

import io.github.bitfacts.checker.term.FloatType;
import io.github.bitfacts.checker.term.IntType;
import io.github.bitfacts.checker.term.NumberType;
import java.util.Locale;
import java.util.StringJoiner;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import org.jspecify.annotations.Nullable;

/** Sorts Java's types into those that the checker follows. */
public final class JavaTypes {
  private JavaTypes() {}

  /** The integer type of a primitive, of a box, or of a type variable bounded by a box. */
  public static @Nullable IntType integer(TypeMirror type) {
    return switch (unboxed(type)) {
      case BYTE -> IntType.BYTE;
      case SHORT -> IntType.SHORT;
      case CHAR -> IntType.CHAR;
      case INT -> IntType.INT;
      case LONG -> IntType.LONG;
      default -> null;
    };
  }

  /** Likewise, the integer or floating-point type. */
  public static @Nullable NumberType number(TypeMirror type) {
    return switch (unboxed(type)) {
      case FLOAT -> FloatType.FLOAT;
      case DOUBLE -> FloatType.DOUBLE;
      case NONE -> null;
      default -> integer(type);
    };
  }

  /** The primitive that a type is or unboxes to; {@code NONE} if there is none. */
  public static TypeKind unboxed(TypeMirror type) {
    TypeKind kind = type.getKind();
    if (kind.isPrimitive()) {
      return kind;
    }
    return switch (kind) {
      case DECLARED -> primitiveOfBox(((DeclaredType) type).asElement());
      case TYPEVAR -> unboxed(((TypeVariable) type).getUpperBound());
      case INTERSECTION -> unboxed(((IntersectionType) type).getBounds().get(0));
      default -> TypeKind.NONE;
    };
  }

  private static TypeKind primitiveOfBox(Element type) {
    if (!Symbols.isFinal(type)) {
      return TypeKind.NONE;
    }
    return switch (Symbols.ownerName(type)) {
      case "java.lang.Byte" -> TypeKind.BYTE;
      case "java.lang.Short" -> TypeKind.SHORT;
      case "java.lang.Character" -> TypeKind.CHAR;
      case "java.lang.Integer" -> TypeKind.INT;
      case "java.lang.Long" -> TypeKind.LONG;
      case "java.lang.Float" -> TypeKind.FLOAT;
      case "java.lang.Double" -> TypeKind.DOUBLE;
      case "java.lang.Boolean" -> TypeKind.BOOLEAN;
      default -> TypeKind.NONE;
    };
  }

  /** Null for any type but an enum. */
  public static @Nullable TypeElement enumOf(TypeMirror type) {
    return type instanceof DeclaredType declared
            && declared.asElement().getKind() == ElementKind.ENUM
        ? (TypeElement) declared.asElement()
        : null;
  }

  /** Such as {@code List<String>[]}: with no packages and no annotations. */
  public static String simpleName(TypeMirror type) {
    return switch (type.getKind()) {
      case ARRAY -> simpleName(((ArrayType) type).getComponentType()) + "[]";
      case TYPEVAR -> ((TypeVariable) type).asElement().getSimpleName().toString();
      case WILDCARD -> "?";
      case DECLARED, ERROR -> {
        StringJoiner arguments = new StringJoiner(", ", "<", ">").setEmptyValue("");
        ((DeclaredType) type).getTypeArguments().forEach(part -> arguments.add(simpleName(part)));
        yield ((DeclaredType) type).asElement().getSimpleName() + arguments.toString();
      }
      default -> type.getKind().name().toLowerCase(Locale.ROOT);
    };
  }

  /** The type without any of its array brackets. */
  public static TypeMirror innermost(TypeMirror type) {
    return type instanceof ArrayType array ? innermost(array.getComponentType()) : type;
  }

  /** The number of array brackets. */
  public static int dimensions(TypeMirror type) {
    return type instanceof ArrayType array ? 1 + dimensions(array.getComponentType()) : 0;
  }

  /** Whether this is an array whose elements cannot themselves be arrays. */
  public static boolean isFlatArray(TypeMirror type) {
    return type instanceof ArrayType array && unboxed(array.getComponentType()) != TypeKind.NONE;
  }

  /** Whether a value of this type can be an array. */
  public static boolean mayHoldArray(TypeMirror type) {
    return switch (type.getKind()) {
      case ARRAY, TYPEVAR, INTERSECTION -> true;
      default ->
          isClass(type, "java.lang.Object")
              || isClass(type, "java.lang.Cloneable")
              || isClass(type, "java.io.Serializable");
    };
  }

  /** Whether the type is a primitive, a box or String, none of whose methods run user code. */
  public static boolean isPlainData(TypeMirror type) {
    return unboxed(type) != TypeKind.NONE
        || type.getKind() == TypeKind.NULL
        || isClass(type, "java.lang.String");
  }

  /** The type of a variable, or of a method's result. */
  public static TypeMirror valueType(Element element) {
    return element instanceof ExecutableElement method ? method.getReturnType() : element.asType();
  }

  public static boolean isClass(TypeMirror type, String qualifiedName) {
    return type.getKind() == TypeKind.DECLARED
        && Symbols.ownerName(((DeclaredType) type).asElement()).equals(qualifiedName);
  }
}
