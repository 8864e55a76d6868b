package io.github.bitfacts.checker.generate;

import io.github.bitfacts.checker.contract.Names;
import io.github.bitfacts.checker.javac.Mirrors;
import io.github.bitfacts.checker.javac.Symbols;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Where {@code @Packed}, {@code @Width} and {@code @Guarded} would do nothing. */
public final class Placement {
  private Placement() {}

  /**
   * What is wrong with an annotation on a declaration, or null. It covers what the {@link
   * Generator} never sees: fields, and the types inside code.
   */
  public static @Nullable String problemWith(String annotation, Element declared) {
    if (annotation.equals(Names.WIDTH)) {
      boolean isPackedComponent =
          !Symbols.isStatic(declared)
              && Mirrors.find(Symbols.owner(declared), Names.PACKED) != null;
      return isPackedComponent
          ? null
          : "@Width sizes a component of a @Packed record; remove it, or add @Packed to the record";
    }
    return isInsideCode(declared)
        ? "no class can be generated for %s, since it is declared inside code; make it a top-level or member type"
            .formatted(declared.getSimpleName())
        : null;
  }

  private static boolean isInsideCode(@Nullable Element declared) {
    return declared instanceof TypeElement type
        && switch (type.getNestingKind()) {
          case TOP_LEVEL -> false;
          case MEMBER -> isInsideCode(type.getEnclosingElement());
          case LOCAL, ANONYMOUS -> true;
        };
  }
}
