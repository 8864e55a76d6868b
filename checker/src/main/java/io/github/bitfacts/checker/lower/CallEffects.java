package io.github.bitfacts.checker.lower;

import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.library.LibraryMethod;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** What a call that is not inlined does to the knowledge of fields, elements and sizes. */
final class CallEffects {
  private final Lowering code;
  private final Emitter out;

  CallEffects(Lowering code) {
    this.code = code;
    this.out = code.out;
  }

  /** Forgets what the call may change. */
  void apply(
      Tree call, ExecutableElement callee, boolean isKnownHarmless, @Nullable Operand receiver) {
    LibraryMethod known = code.source.library().of(callee);
    Heap heap = out.state.heap();
    boolean runsInitializers =
        call instanceof NewClassTree creation
            ? creation.getClassBody() != null
            : callee.getKind() == ElementKind.CONSTRUCTOR;
    if (runsInitializers || !(isKnownHarmless || isInferredHarmless(callee))) {
      out.state =
          out.state.disturbedTo(known.onlyAsks() ? heap.afterAsking(receiver) : heap.finalsOnly());
    } else if (!isKnownHarmless || takesObjects(callee)) {
      out.state = out.state.with(heap.withoutElements());
    } else if (!known.onlyAsks()
        && !Symbols.isStatic(callee)
        && !JavaTypes.isPlainData(Symbols.owner(callee).asType())) {
      out.state = out.state.with(heap.withoutCurrentAnswers());
    }
  }

  /** Finding out takes a look at the callee, so ask only when something is left to lose. */
  private boolean isInferredHarmless(ExecutableElement callee) {
    boolean matters = !out.state.disturbed() || out.state.heap().finalsOnly() != out.state.heap();
    return matters && code.inliner.follows(callee) && code.callees.isHarmless(callee);
  }

  /** A harmless method of the JDK can reach only the arrays that it is given. */
  private static boolean takesObjects(ExecutableElement callee) {
    for (VariableElement parameter : callee.getParameters()) {
      if (!JavaTypes.isPlainData(parameter.asType())) {
        return true;
      }
    }
    return false;
  }
}
