package io.github.bitfacts.checker.lower;

import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.contract.Contract;
import io.github.bitfacts.checker.contract.Signature;
import io.github.bitfacts.checker.domain.Conversion;
import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.library.ArrayRole;
import io.github.bitfacts.checker.library.LibraryMethod;
import io.github.bitfacts.checker.library.Property;
import io.github.bitfacts.checker.program.Origin;
import io.github.bitfacts.checker.term.Term;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Calls: the checks of their arguments, their effects, and what they return. */
final class Calls {

  private final Lowering code;
  private final Emitter out;

  Calls(Lowering code) {
    this.code = code;
    this.out = code.out;
  }

  /** Lowers an invocation, a {@code new} or a method reference. */
  Operand call(
      Tree call, ExecutableElement callee, @Nullable Operand receiver, List<Evaluated> written) {
    Signature signature = code.contracts.signature(callee);
    List<Operand> arguments = pass(call, callee, signature, written);
    LibraryMethod known = code.source.library().of(callee);
    ArrayRole role = code.source.library().arrayRoleOf(call);
    if (role == ArrayRole.FILL) {
      code.elements.fill(written.get(0).tree(), written.get(written.size() - 1));
    }
    // A harmless method vouches for the initializer of its class, such as Guava's.
    boolean isHarmless = known.isHarmless() || code.contracts.isGeneratedTest(callee);
    if (!isHarmless && (Symbols.isStatic(callee) || callee.getKind() == ElementKind.CONSTRUCTOR)) {
      code.initializers.run(Symbols.owner(callee));
    }
    if (receiver != null && fieldBehind(callee) instanceof VariableElement field) {
      return code.fields.read(receiver, field, call);
    }
    Operand result = code.inliner.call(callee, receiver, arguments);
    if (result == null) {
      code.initialization.noteCall(callee, receiver);
      takeEffect(call, callee, isHarmless, receiver);
      result =
          role == ArrayRole.RETURNS
              ? out.convert(written.get(0).value(), resultType(call), call)
              : repeatable(call, receiver, arguments, written);
    }
    Contract tested = signature.tested();
    if (tested != null
        && result instanceof Operand.Bool answer
        && arguments.get(0) instanceof Operand.Int asked) {
      // A true answer implies the fact, so the "and" changes nothing but what a test can learn.
      return new Operand.Bool(
          out.terms.and(answer.term(), out.terms.fits(asked.term(), tested.fact())));
    }
    return result;
  }

  /** Converts and checks each argument. */
  private List<Operand> pass(
      Tree call, ExecutableElement callee, Signature signature, List<Evaluated> written) {
    List<? extends VariableElement> parameters = callee.getParameters();
    int last = parameters.size() - 1;
    boolean gathers = Syntax.gathersVarargs(call);
    List<Operand> passed = new ArrayList<>(written.size());
    for (Evaluated argument : written) {
      int position = Math.min(passed.size(), last);
      TypeMirror type = parameters.get(position).asType();
      if (position == last && gathers) {
        type = ((ArrayType) type).getComponentType();
      }
      Contract contract = signature.parameter(position);
      Target target = new Target.Argument(callee, position);
      passed.add(out.demand(argument.value(), type, contract, argument.tree(), target));
    }
    if (code.source.declares(callee)) {
      int fixed = gathers ? last : parameters.size();
      for (int i = 0; i < fixed; i++) {
        supply(parameters.get(i), passed.get(i), written.get(i).tree());
      }
      if (gathers) {
        supply(
            parameters.get(last),
            code.elements.gather(
                written.subList(last, written.size()), passed.subList(last, passed.size())),
            call);
      }
    }
    return passed;
  }

  private void supply(VariableElement parameter, Operand argument, Tree where) {
    if (argument instanceof Operand.Int integer) {
      Subject subject = Subject.of(Subject.Kind.PARAMETER, parameter);
      out.sourceMap.supply(subject, where, out.observe(integer.term()));
    } else {
      code.lengths.supply(parameter, argument, where);
    }
  }

  /** The field that an accessor returns, if javac writes the accessor and the record is in view. */
  private @Nullable Element fieldBehind(ExecutableElement callee) {
    boolean isImplicitAccessor =
        Symbols.owner(callee).getKind() == ElementKind.RECORD
            && code.source.declares(callee)
            && code.source.index().declarationOf(callee) == null;
    return isImplicitAccessor ? Symbols.fieldBehind(callee) : null;
  }

  /** Forgets what the call may change. */
  private void takeEffect(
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
    return matters && isFollowed(callee) && code.callees.isHarmless(callee);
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

  private boolean isFollowed(ExecutableElement callee) {
    return callee.getKind() == ElementKind.METHOD
        && (code.inliner.isEnabled() || Symbols.isPrivate(callee))
        && code.source.declares(callee)
        && code.source.members().isFixed(callee);
  }

  /** The result; for a stable method, that of the same call before. */
  private Operand repeatable(
      Tree call, @Nullable Operand receiver, List<Operand> arguments, List<Evaluated> written) {
    ExecutableElement callee = Syntax.calleeOf(call);
    if (!(receiver instanceof Operand.Ref object)
        || !code.source.library().of(callee).is(Property.STABLE)) {
      return result(call, receiver, arguments);
    }
    List<Object> question = new ArrayList<>(List.of(callee));
    for (int i = 0; i < arguments.size(); i++) {
      Object constant = Syntax.constantTextOf(written.get(i).tree());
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
      return isFollowed(callee) ? followed(callee, result) : result;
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

  private static TypeMirror resultType(Tree call) {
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
