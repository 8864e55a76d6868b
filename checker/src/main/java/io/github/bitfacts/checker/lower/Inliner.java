package io.github.bitfacts.checker.lower;

import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.TryTree;
import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.javac.TreeSize;
import io.github.bitfacts.checker.source.Body;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * Lowers a callee's code in place of a call. So its result follows its arguments, its checks refine
 * them, and what it does to fields is seen. Its own facts are proved in its own program.
 */
final class Inliner {
  private static final int MAX_DEPTH = 8;
  private static final int SHARE_PER_OWN_TREE = 10;

  private final Lowering code;
  private final Emitter out;
  private final Inlining limits;
  private final Deque<Body> callers = new ArrayDeque<>();
  private int inlinedTrees;
  private int treesAtEntry;

  Inliner(Lowering code, Inlining limits) {
    this.code = code;
    this.out = code.out;
    this.limits = limits;
  }

  boolean isEnabled() {
    return limits != Inlining.NONE;
  }

  /** Whether more is known of a method than its declaration, even where it is not inlined. */
  boolean follows(ExecutableElement method) {
    return method.getKind() == ElementKind.METHOD
        && (isEnabled() || Symbols.isPrivate(method))
        && code.source.declares(method)
        && code.source.members().isFixed(method);
  }

  boolean isActive() {
    return !callers.isEmpty();
  }

  /** The result of the call; null, with nothing lowered, if the callee is not to be inlined. */
  @Nullable Operand call(
      ExecutableElement method, @Nullable Operand receiver, List<Operand> arguments) {
    Body callee = isEnabled() ? choose(method) : null;
    if (callee == null) {
      return null;
    }
    if (receiver == code.fields.rootInstance()) {
      code.unseen.publish(); // its own program reads the fields from their summaries
    }
    int obligations = out.sourceMap.obligations.size();
    treesAtEntry = isActive() ? treesAtEntry : code.trees;
    Jumps jumps = code.jumps;
    callers.push(code.body);
    code.body = callee;
    code.jumps = new Jumps(code.paths);
    code.fields.enter(callee.owner(), receiver == null ? new Operand.Ref() : receiver);
    Operand result = run(callee, method, arguments);
    code.fields.leave();
    code.jumps = jumps;
    code.body = callers.pop();
    inlinedTrees += isActive() ? 0 : code.trees - treesAtEntry;
    out.sourceMap.obligations.subList(obligations, out.sourceMap.obligations.size()).clear();
    return result;
  }

  private @Nullable Body choose(ExecutableElement method) {
    Body callee = follows(method) ? code.source.index().bodyOf(method) : null;
    // A local class may have captured the locals of another round or another call.
    if (callee == null
        || callee.closure() != null
        || callee == code.body
        || enclosesRoot(callee)
        || callers.contains(callee)
        || callers.size() == MAX_DEPTH) {
      return null;
    }
    int inlined = inlinedTrees + (isActive() ? code.trees - treesAtEntry : 0);
    if (inlined > limits.allowance + (code.trees - inlined) * SHARE_PER_OWN_TREE
        || !TreeSize.isWithin(callee.code(), limits.largestCallee, limits.largestCallee)) {
      out.sourceMap.isCutShort = true;
      return null;
    }
    return mayAbandonReturn(callee) ? null : callee;
  }

  /** Its locals would then take the place of those that the root has captured. */
  private boolean enclosesRoot(Body callee) {
    Body.Closure closure = code.root.closure();
    while (closure != null && closure.enclosing() != callee) {
      closure = closure.enclosing().closure();
    }
    return closure != null;
  }

  /** A finally block can start a return and then drop it, which lets an earlier one stand. */
  private static boolean mayAbandonReturn(Body callee) {
    return Syntax.contains(
        callee.code(),
        tree ->
            tree instanceof TryTree attempt
                && attempt.getFinallyBlock() != null
                && Syntax.contains(attempt.getFinallyBlock(), TryTree.class::isInstance)
                && Syntax.contains(attempt.getFinallyBlock(), ReturnTree.class::isInstance));
  }

  private Operand run(Body callee, ExecutableElement method, List<Operand> arguments) {
    List<? extends VariableElement> parameters = method.getParameters();
    for (int i = 0; i < parameters.size(); i++) {
      boolean mayBeGathered = method.isVarArgs() && i == parameters.size() - 1;
      out.set(parameters.get(i), mayBeGathered ? new Operand.Ref() : arguments.get(i));
    }
    if (method.getModifiers().contains(Modifier.SYNCHRONIZED)) {
      out.runUnknownCode();
    }
    Paths.Label exit = code.jumps.endOf(callee.tree());
    code.statement(callee.code());
    code.paths.start(exit);
    for (VariableElement local : LocalUses.declaredIn(callee.tree())) {
      out.set(local, null); // lest it get a phi
    }
    return code.branches.load(callee.tree());
  }
}
