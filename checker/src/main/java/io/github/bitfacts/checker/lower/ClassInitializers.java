package io.github.bitfacts.checker.lower;

import com.sun.source.tree.ClassTree;
import io.github.bitfacts.checker.javac.Symbols;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** The static initializers that code runs without calling them (JLS 12.4.1). */
final class ClassInitializers {
  private final Lowering code;
  private final Emitter out;

  ClassInitializers(Lowering code) {
    this.code = code;
    this.out = code.out;
  }

  /** The class is initialized here, unless it has been before. */
  void run(TypeElement type) {
    mayRun(type);
    out.mark(type);
  }

  /** The class may be initialized here, or be left for later. */
  void mayRun(TypeElement type) {
    code.initialization.noteInitializerOf(type);
    if (!out.isMarked(type) && !isHarmless(type)) {
      out.runUnknownCode();
    }
  }

  /**
   * javac's one table for switching on enums initializes every enum that the top-level class
   * switches on.
   *
   * @param atHand an enum of which the switch already has a constant
   */
  void buildSwitchTable(@Nullable TypeElement atHand) {
    for (TypeElement type : code.source.switchedEnums()) {
      if (!type.equals(atHand)) {
        mayRun(type);
      }
    }
  }

  private boolean isHarmless(TypeElement type) {
    if (Symbols.isPlatform(type) || hasBegun(type, code.body.owner())) {
      return true;
    }
    // An interface does not initialize its parents.
    for (TypeElement part :
        type.getKind().isInterface() ? Set.of(type) : code.contracts.lineage(type)) {
      if (!Symbols.isPlatform(part) && !isInert(part) && !keepsToItself(part)) {
        return false;
      }
    }
    return true;
  }

  /** An interface has no static blocks, so with only constants it has nothing to run. */
  private static boolean isInert(TypeElement type) {
    return type.getKind().isInterface()
        && ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
            .allMatch(ClassInitializers::isConstant);
  }

  private boolean keepsToItself(TypeElement type) {
    return code.source.declares(type)
        && code.source.index().declarationOf(type) instanceof ClassTree tree
        && InitializerScanner.keepsToItself(tree, code.source);
  }

  /** Running code proves that its class, its superclasses and its outer instances' have begun. */
  private static boolean hasBegun(TypeElement type, TypeElement running) {
    return type.equals(running)
        || (running.getSuperclass() instanceof DeclaredType parent
            && hasBegun(type, (TypeElement) parent.asElement()))
        || (((DeclaredType) running.asType()).getEnclosingType() instanceof DeclaredType outer
            && hasBegun(type, (TypeElement) outer.asElement())
            && !hasStaticMembers(running));
  }

  /** An inner class's static code can run with no outer instance. */
  private static boolean hasStaticMembers(TypeElement type) {
    return type.getEnclosedElements().stream()
        .anyMatch(member -> Symbols.isStatic(member) && !isConstant(member));
  }

  private static boolean isConstant(Element member) {
    return member instanceof VariableElement field && field.getConstantValue() != null;
  }
}
