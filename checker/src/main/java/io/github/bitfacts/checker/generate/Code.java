package io.github.bitfacts.checker.generate;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import io.github.bitfacts.checker.term.IntType;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** Small pieces of Java that every generated class needs. */
final class Code {
  private Code() {}

  static TypeName type(IntType type) {
    return switch (type) {
      case BYTE -> TypeName.BYTE;
      case SHORT -> TypeName.SHORT;
      case CHAR -> TypeName.CHAR;
      case INT -> TypeName.INT;
      case LONG -> TypeName.LONG;
    };
  }

  /** Escapes the rest of Unicode, so that the file reads the same in every encoding. */
  static String ascii(String source) {
    return source
        .chars()
        .mapToObj(c -> c <= '~' ? Character.toString(c) : "\\u%04x".formatted(c))
        .collect(Collectors.joining());
  }

  /** A statement that throws, with what was found at the end of its message. */
  static CodeBlock refuse(String complaint, CodeBlock found) {
    return CodeBlock.of(
        "throw new $T($Z$S + $L)", IllegalArgumentException.class, complaint, found);
  }

  /** A public static method. */
  static MethodSpec.Builder method(TypeName result, String name) {
    return MethodSpec.methodBuilder(name)
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
        .returns(result);
  }
}
