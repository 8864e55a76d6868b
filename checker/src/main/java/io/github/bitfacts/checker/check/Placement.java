package io.github.bitfacts.checker.check;

import io.github.bitfacts.checker.contract.Names;
import io.github.bitfacts.checker.javac.Mirrors;
import io.github.bitfacts.checker.javac.Symbols;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Where {@code @Packed}, {@code @Width} and {@code @Guarded} would do nothing. */
final class Placement {
  private Placement() {}

  /** What is wrong with one of the three, or null. The generator judges the types that it sees. */
  static @Nullable String problemWith(TypeElement annotation, Element declared) {
    if (annotation.getQualifiedName().contentEquals(Names.WIDTH)) {
      return isPackedComponent(declared)
          ? null
          : "@Width sizes a component of a @Packed record; remove it, or add @Packed to the record";
    }
    return isInsideCode(declared)
        ? "no class can be generated for %s, since it is declared inside code; make it a top-level or member type"
            .formatted(declared.getSimpleName())
        : null;
  }

  /** Whether the generator has read the facts here, and has reported any that is invalid. */
  static boolean isReadByGenerator(Element declared) {
    return !isInsideCode(Symbols.owner(declared))
        && (isPackedComponent(declared) || Mirrors.find(declared, Names.GUARDED) != null);
  }

  private static boolean isPackedComponent(Element declared) {
    // javac copies a component's annotations to its field and to an unwritten parameter.
    Element around = declared.getEnclosingElement();
    boolean standsForComponent =
        declared.getKind() == ElementKind.FIELD
            ? !Symbols.isStatic(declared)
            : declared.getKind() == ElementKind.PARAMETER
                && around != null
                && Symbols.assignsComponentsImplicitly(around);
    return standsForComponent && Mirrors.find(Symbols.owner(declared), Names.PACKED) != null;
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
