package io.github.bitfacts.checker.lower;

import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.source.Body;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Keeps track of which fields a constructor or an initializer has set, and of who may look. */
final class Initialization {
  private final Lowering code;
  private final Emitter out;
  private final Set<VariableElement> written = new LinkedHashSet<>();

  private boolean isExposedAnywhere;

  Initialization(Lowering code) {
    this.code = code;
    this.out = code.out;
  }

  /** Of a static field, or one of the object that the root runs on. */
  void noteWrite(VariableElement field) {
    written.add(field);
    out.mark(field);
  }

  void noteRead(VariableElement field, Tree where) {
    if (isUnset(field, out.state)) {
      out.sourceMap.earlyReads.add(
          new SourceMap.EarlyRead(field, where, out.observe(out.terms.bool(true))));
    }
  }

  /** Whether the root initializes the field's object or class, and has not itself set the field. */
  private boolean isUnset(VariableElement field, State state) {
    return Symbols.owner(field).equals(code.root.owner())
        && code.root.initializes(Symbols.isStatic(field))
        && state.slots().get(out.slotOf(field)) == null;
  }

  boolean mayStillBeZero(VariableElement field, State state) {
    if (!isUnset(field, state)) {
      return false;
    }
    Body initializer = code.source.index().bodyOf(field);
    return initializer == null
        || (!code.root.isConstructor()
            && Syntax.positionOf(initializer.tree()) >= Syntax.positionOf(code.root.tree()));
  }

  /** Code that is not inlined runs here. */
  void noteCall(ExecutableElement callee, @Nullable Operand receiver) {
    boolean constructs = callee.getKind() == ElementKind.CONSTRUCTOR;
    if (constructs && receiver != null) {
      out.sourceMap.setBeforeSuper = setSoFar();
      code.unseen.publish(); // the initializers run next
    }
    boolean getsObject =
        constructs ? isInnerClass(Symbols.owner(callee)) : receiver == code.fields.rootInstance();
    if (code.root.initializes(true) ? code.source.declares(callee) : getsObject) {
      expose();
    }
  }

  private static boolean isInnerClass(TypeElement type) {
    return ((DeclaredType) type.asType()).getEnclosingType().getKind() == TypeKind.DECLARED;
  }

  /**
   * {@code this} is used as a value, or a lambda or a local class is made, which may take it along.
   */
  void noteEscape() {
    expose();
  }

  /** The static initializers of a class may run here. */
  void noteInitializerOf(TypeElement type) {
    if (code.root.initializes(true)
        && code.source.declares(type)
        && !type.equals(code.root.owner())) {
      expose();
    }
  }

  /**
   * Whether the root is a constructor whose object no other code can have, so that it dies with an
   * exception.
   */
  boolean hasObjectToItself() {
    return code.root.isConstructor()
        && code.root.initializes(false)
        && !isExposedAnywhere
        && code.callees.startsUnseen(code.root.owner());
  }

  /** Only the first time on each path matters, since no field becomes unset again. */
  private void expose() {
    if ((code.root.initializes(true) || code.root.initializes(false)) && !out.isMarked(this)) {
      out.mark(this);
      isExposedAnywhere = true;
      code.unseen.publish();
      out.sourceMap.exposures.add(setSoFar());
    }
  }

  void finish() {
    out.sourceMap.setOnExit = setSoFar();
  }

  private Set<Element> setSoFar() {
    Set<Element> set = new HashSet<>();
    for (Element field : written) {
      if (out.isMarked(field)) {
        set.add(field);
      }
    }
    return set;
  }
}
