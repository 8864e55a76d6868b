package io.github.bitfacts.checker.lower;

import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.contract.Contract;
import io.github.bitfacts.checker.contract.Signature;
import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.library.ArrayRole;
import io.github.bitfacts.checker.library.LibraryMethod;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Calls: checks and passes their arguments, and then inlines the callee or stands in for it. */
final class Calls {

  private final Lowering code;
  private final Emitter out;
  private final CallEffects effects;
  private final CallResults results;

  Calls(Lowering code) {
    this.code = code;
    this.out = code.out;
    this.effects = new CallEffects(code);
    this.results = new CallResults(code);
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
      effects.apply(call, callee, isHarmless, receiver);
      result =
          role == ArrayRole.RETURNS
              ? out.convert(written.get(0).value(), CallResults.resultType(call), call)
              : results.of(call, receiver, arguments);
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
        code.supply(parameters.get(i), passed.get(i), written.get(i).tree());
      }
      if (gathers) {
        code.supply(
            parameters.get(last),
            code.elements.gather(
                written.subList(last, written.size()), passed.subList(last, passed.size())),
            call);
      }
    }
    return passed;
  }

  /** The field that an accessor returns, if javac writes the accessor and the record is in view. */
  private @Nullable Element fieldBehind(ExecutableElement callee) {
    boolean isImplicitAccessor =
        Symbols.owner(callee).getKind() == ElementKind.RECORD
            && code.source.declares(callee)
            && code.source.index().declarationOf(callee) == null;
    return isImplicitAccessor ? Symbols.fieldBehind(callee) : null;
  }
}
