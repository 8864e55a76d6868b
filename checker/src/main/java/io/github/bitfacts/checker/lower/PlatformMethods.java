package io.github.bitfacts.checker.lower;

import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.Symbols;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;

/** The JDK methods, beyond the library's table, that are certain to run no user code. */
final class PlatformMethods {
  private PlatformMethods() {}

  /** Those of a few final or static-only classes, given nothing that they could call back. */
  static boolean isHarmless(ExecutableElement method) {
    if (method.getKind() == ElementKind.CONSTRUCTOR
        && Set.of("java.lang.Object", "java.lang.Enum", "java.lang.Record")
            .contains(Symbols.ownerName(method))) {
      return true;
    }
    if (!isClosed(Symbols.ownerName(method))) {
      return false;
    }
    for (VariableElement parameter : method.getParameters()) {
      if (!JavaTypes.isPlainData(JavaTypes.innermost(parameter.asType()))) {
        return false;
      }
    }
    return true;
  }

  /** Those that only print their one argument. */
  static boolean acceptsAnyNumber(ExecutableElement method) {
    return method.getParameters().size() == 1
        && Set.of("append", "print", "println", "toHexString", "toBinaryString")
            .contains(method.getSimpleName().toString());
  }

  private static boolean isClosed(String owner) {
    return switch (owner) {
      case "java.lang.Math", "java.lang.StrictMath", "java.util.Arrays" -> true;
      case "java.lang.String", "java.lang.StringBuilder", "java.lang.AbstractStringBuilder" -> true;
      case "java.lang.Byte", "java.lang.Short", "java.lang.Character", "java.lang.Integer" -> true;
      case "java.lang.Long", "java.lang.Float", "java.lang.Double", "java.lang.Boolean" -> true;
      default -> false;
    };
  }
}
