package io.github.bitfacts.checker.lower;

import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.term.IntType;
import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;

/** Calls on a constant string, which bit-twiddling code uses as a table of digits. */
final class ConstantStrings {
  private ConstantStrings() {}

  /** What the call returns; null if it is not one of these. */
  static @Nullable Value resultOf(Tree call) {
    String text = Syntax.constantReceiverOf(call);
    if (text == null) {
      return null;
    }
    ExecutableElement method = Syntax.calleeOf(call);
    return switch (method.getSimpleName().toString()) {
      case "length" -> Value.constant(Integer.SIZE, text.length());
      case "charAt" -> IntType.charactersOf(text);
      case "indexOf", "lastIndexOf" -> {
        // An empty string is found at the end too.
        boolean seeksCharacter = method.getParameters().get(0).asType().getKind().isPrimitive();
        yield Value.signedRange(Integer.SIZE, -1, text.length() - (seeksCharacter ? 1 : 0));
      }
      default -> null;
    };
  }
}
