package io.github.bitfacts.checker.lower;

import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.contract.Contract;
import io.github.bitfacts.checker.domain.Conversion;
import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.library.LibraryMethod;
import io.github.bitfacts.checker.library.Property;
import io.github.bitfacts.checker.program.Origin;
import io.github.bitfacts.checker.term.Term;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** What a call that is not inlined returns: by a model, a fact, inference or an earlier call. */
final class CallResults {
  private final Lowering code;
  private final Emitter out;

  CallResults(Lowering code) {
    this.code = code;
    this.out = code.out;
  }

  /** The result; for a stable method, that of the same call before. */
  Operand of(Tree call, @Nullable Operand receiver, List<Operand> arguments) {
    ExecutableElement callee = Syntax.calleeOf(call);
    if (!(receiver instanceof Operand.Ref object)
        || !code.source.library().of(callee).is(Property.STABLE)) {
      return result(call, receiver, arguments);
    }
    List<Object> question = new ArrayList<>(List.of(callee));
    for (int i = 0; i < arguments.size(); i++) {
      Object constant = code.lengths.textOf(arguments.get(i));
      Term term = Operand.termOf(arguments.get(i));
      question.add(constant != null ? constant : term != null ? term : arguments.get(i));
    }
    Heap.Place place = Heap.Place.ofAnswer(object, question, true);
    Operand answer = out.state.heap().get(place);
    if (answer == null) {
      answer = result(call, receiver, arguments);
      out.remember(place, answer);
    }
    return answer;
  }

  private Operand result(Tree call, @Nullable Operand receiver, List<Operand> arguments) {
    ExecutableElement callee = Syntax.calleeOf(call);
    LibraryMethod known = code.source.library().of(callee);
    Contract contract = code.contracts.signature(callee).result();
    if (!known.statesWhenItThrows() && mayThrowUnseen(callee, arguments)) {
      out.suppose(Origin.Kind.RETURNS, call, () -> code.callees.alwaysReturns(callee));
    }
    Term modelled = known.apply(new ModelledCall(code, call, receiver, arguments));
    if (modelled == null) {
      Operand result = out.unknown(resultType(call), contract, Origin.Kind.RESULT, call);
      return code.inliner.follows(callee) ? followed(callee, result) : result;
    }
    Operand result = Operand.of(modelled, callee.getReturnType());
    out.rely(result, contract);
    boolean masks =
        modelled instanceof Term.Convert cast
            && cast.op() == Conversion.ZERO_EXTEND
            && !arguments.isEmpty();
    return masks ? out.notes.operation(call, Tree.Kind.AND, result, arguments.get(0)) : result;
  }

  private Operand followed(ExecutableElement callee, Operand result) {
    if (!code.callees.mayReturn(callee)) {
      code.paths.raise();
    }
    return out.sourceMap.infer(result, Subject.of(Subject.Kind.RESULT, callee));
  }

  static TypeMirror resultType(Tree call) {
    return call instanceof MemberReferenceTree
        ? Syntax.calleeOf(call).getReturnType()
        : Syntax.typeOf(call);
  }

  /** Whether the callee may throw for a reason that the program does not describe. */
  private static boolean mayThrowUnseen(ExecutableElement callee, List<Operand> arguments) {
    if (!Symbols.isPlatform(callee) && !Symbols.isArrayClass(Symbols.owner(callee))) {
      return true;
    }
    // Of the JDK's methods, only one that is given a variable can reject an example's values.
    return arguments.stream()
        .map(Operand::termOf)
        .anyMatch(term -> term != null && !(term instanceof Term.Constant));
  }
}
