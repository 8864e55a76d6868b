package io.github.bitfacts.checker.generate;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import io.github.bitfacts.checker.domain.Widths;
import io.github.bitfacts.checker.term.IntType;
import java.util.HexFormat;
import java.util.Locale;
import javax.lang.model.element.Modifier;

/** Spells numbers and integer types in Java. */
final class Code {
  private static final int HEX_DIGITS_IN_A_GROUP = 4;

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

  static String decimal(long value) {
    return value == (int) value ? Long.toString(value) : value + "L";
  }

  /** The low bits of {@code bits} as a literal of the type that {@code type} is promoted to. */
  static String hex(long bits, IntType type) {
    StringBuilder digits =
        new StringBuilder(
            Long.toHexString(Widths.zeroExtend(type.width(), bits)).toUpperCase(Locale.ROOT));
    for (int at = digits.length() - HEX_DIGITS_IN_A_GROUP; at > 0; at -= HEX_DIGITS_IN_A_GROUP) {
      digits.insert(at, '_');
    }
    return "0x" + digits + (type == IntType.LONG ? "L" : "");
  }

  /** Escapes the rest of Unicode, so that the file reads the same in every encoding. */
  static String ascii(String source) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < source.length(); i++) {
      char next = source.charAt(i);
      if (next <= '~') {
        text.append(next);
      } else {
        text.append("\\u").append(HexFormat.of().toHexDigits(next));
      }
    }
    return text.toString();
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
