package io.github.bitfacts.checker.check;

import io.github.bitfacts.checker.contract.Contract;
import io.github.bitfacts.checker.contract.Signature;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.source.Body;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Compares the contracts of two signatures. */
final class Variance {
  private Variance() {}

  /** Whether a value of this type may go from one contract to another; null is "any value". */
  static boolean mayFlow(@Nullable Contract from, @Nullable Contract to, TypeMirror type) {
    if (type.getKind() == TypeKind.ARRAY) {
      return Contract.same(from, to); // either side can write
    }
    if (to == null) {
      return true;
    }
    return from == null ? to.fact().isProvedBy(Value.any(to.type().width())) : from.implies(to);
  }

  /** How {@code own}, of the given type, breaks its parent's signature; null if it does not. */
  static @Nullable String problem(
      String name,
      Signature own,
      ExecutableType type,
      ExecutableElement parent,
      Signature promised) {
    String parentName = qualified(parent);
    int position = 0;
    for (TypeMirror declared : type.getParameterTypes()) {
      // A method that is inherited from a generic class may know the array only as a T.
      TypeMirror inParent = parent.getParameters().get(position).asType();
      TypeMirror parameter = inParent.getKind() == TypeKind.ARRAY ? inParent : declared;
      Contract given = promised.parameter(position);
      Contract accepted = own.parameter(position++);
      if (!mayFlow(given, accepted, parameter)) {
        return "parameter %s of %s accepts %s, but %s accepts %s; %s"
            .formatted(
                position, name, text(accepted), parentName, text(given), fix(parameter, "more"));
      }
    }
    if (!mayFlow(own.result(), promised.result(), type.getReturnType())) {
      return "%s returns %s, but %s returns %s; %s"
          .formatted(
              name,
              text(own.result()),
              parentName,
              text(promised.result()),
              fix(type.getReturnType(), "less"));
    }
    if (!mayFlow(own.tested(), promised.tested(), type.getReturnType())) {
      return "%s does not test %s, as %s does; override it here"
          .formatted(name, text(promised.tested()), parentName);
    }
    return null;
  }

  private static String fix(TypeMirror type, String allowed) {
    return type.getKind() == TypeKind.ARRAY
        ? "an array needs the same fact in both"
        : "an override may allow the same or " + allowed;
  }

  static String text(@Nullable Contract contract) {
    return contract == null ? "any value" : contract.text();
  }

  static String qualified(ExecutableElement method) {
    return Symbols.owner(method).getSimpleName() + "." + Body.nameOf(method);
  }
}
