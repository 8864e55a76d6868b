package io.github.bitfacts.checker.lower;

import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.contract.Contract;
import io.github.bitfacts.checker.contract.Signature;
import io.github.bitfacts.checker.domain.Conversion;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.library.ArrayRole;
import io.github.bitfacts.checker.library.LibraryMethod;
import io.github.bitfacts.checker.program.CallSite;
import io.github.bitfacts.checker.program.Origin;
import io.github.bitfacts.checker.program.Program;
import io.github.bitfacts.checker.source.Body;
import io.github.bitfacts.checker.term.IntType;
import io.github.bitfacts.checker.term.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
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
    if (role == ArrayRole.FILL && code.body.has(Body.Trait.FACT_ARRAYS)) {
      demandFill(written.get(0).tree(), written.get(written.size() - 1));
    }
    // A harmless method vouches for the initializer of its class, such as Guava's.
    if (!known.isHarmless()
        && (Symbols.isStatic(callee) || callee.getKind() == ElementKind.CONSTRUCTOR)) {
      code.initializers.run(Symbols.owner(callee));
    }
    if (receiver != null && fieldBehind(callee) instanceof VariableElement field) {
      return code.fields.read(receiver, field, call);
    }
    if (!isHarmless(call, callee, known)) {
      out.runUnknownCode();
    } else if (mayWriteArrays(callee)) {
      out.state = out.state.with(out.state.heap().withoutElements());
    }
    TypeMirror type =
        call instanceof MemberReferenceTree ? callee.getReturnType() : Syntax.typeOf(call);
    if (role == ArrayRole.RETURNS) {
      return out.convert(written.get(0).value(), type, call);
    }
    if (!known.statesWhenItThrows() && mayThrowUnseen(callee, arguments)) {
      out.suppose(
          Origin.Kind.RETURNS,
          call,
          () -> code.inference.programOf(callee).filter(Program::alwaysReturns).isPresent());
    }
    Term modelled = known.apply(new ModelledCall(code, call, receiver, arguments));
    Operand result =
        modelled == null
            ? unmodelled(call, callee, type, arguments)
            : Operand.of(modelled, callee.getReturnType());
    if (modelled != null) {
      out.rely(result, signature.result());
    }
    if (modelled instanceof Term.Convert cast
        && cast.op() == Conversion.ZERO_EXTEND
        && !arguments.isEmpty()) {
      return out.notes.operation(call, Tree.Kind.AND, result, arguments.get(0));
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
    List<Operand> passed = new ArrayList<>(written.size());
    for (Evaluated argument : written) {
      int position = Math.min(passed.size(), last);
      TypeMirror type = parameters.get(position).asType();
      if (position == last && Syntax.gathersVarargs(call)) {
        type = ((ArrayType) type).getComponentType();
      }
      Contract contract = signature.parameter(position);
      Target target = new Target.Argument(callee, position);
      passed.add(out.demand(argument.value(), type, contract, argument.tree(), target));
    }
    return passed;
  }

  private void demandFill(Tree array, Evaluated filling) {
    if (Syntax.typeOf(array) instanceof ArrayType type) {
      Contract contract = code.inference.arrays().contractOf(array);
      Target target = new Target.FillingOf(array);
      out.demand(filling.value(), type.getComponentType(), contract, filling.tree(), target);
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

  private boolean isHarmless(Tree call, ExecutableElement callee, LibraryMethod known) {
    boolean runsInitializers =
        call instanceof NewClassTree creation
            ? creation.getClassBody() != null
            : callee.getKind() == ElementKind.CONSTRUCTOR;
    if (runsInitializers) {
      return false;
    }
    if (known.isHarmless()) {
      return true;
    }
    // Finding out may take an analysis, so ask only when something is left to lose.
    boolean matters = !out.state.disturbed() || out.state.heap().finalsOnly() != out.state.heap();
    return matters && isFollowed(callee) && code.inference.isHarmless(callee);
  }

  /** Of a harmless method: one of the JDK's can reach only the arrays that it is given. */
  private boolean mayWriteArrays(ExecutableElement callee) {
    return isFollowed(callee)
        || callee.getParameters().stream()
            .anyMatch(taken -> !JavaTypes.isPlainData(taken.asType()));
  }

  private boolean isFollowed(ExecutableElement callee) {
    return Symbols.isPrivate(callee)
        && callee.getKind() == ElementKind.METHOD
        && code.source.declares(callee);
  }

  private Operand unmodelled(
      Tree call, ExecutableElement callee, TypeMirror type, List<Operand> arguments) {
    Contract contract = code.contracts.signature(callee).result();
    IntType integer = JavaTypes.integer(callee.getReturnType());
    TypeKind kind = callee.getReturnType().getKind();
    if (!isInlinable(callee)) {
      return out.unknown(type, contract, Origin.Kind.RESULT, call);
    }
    Map<Integer, Term> terms = new HashMap<>();
    int fixed = callee.getParameters().size() - (callee.isVarArgs() ? 1 : 0);
    for (int i = 0; i < fixed; i++) {
      Term term = Operand.termOf(arguments.get(i));
      if (term != null) {
        terms.put(i, term);
      }
    }
    // A void helper is followed too, since it may throw for some arguments.
    Value range = code.inference.resultOf(callee);
    if (range != null && range.isEmpty() && (kind == TypeKind.VOID || kind.isPrimitive())) {
      out.assume(out.terms.bool(false)); // it always throws
    }
    if (range == null) {
      range =
          contract != null ? contract.value() : Value.any(integer == null ? 1 : integer.width());
    }
    CallSite followed = new CallSite(() -> code.inference.programOf(callee), terms);
    Term result = out.input(range, out.origin(Origin.Kind.RESULT, call, integer), followed);
    return kind == TypeKind.VOID ? new Operand.Ref() : Operand.of(result, callee.getReturnType());
  }

  /** Whether the solver can run the callee in place of the call. */
  private boolean isInlinable(ExecutableElement callee) {
    TypeKind kind = callee.getReturnType().getKind();
    return isFollowed(callee)
        && (kind == TypeKind.BOOLEAN
            || kind == TypeKind.VOID
            || JavaTypes.integer(callee.getReturnType()) != null);
  }

  /** Whether the callee may throw for a reason that the program does not describe. */
  private boolean mayThrowUnseen(ExecutableElement callee, List<Operand> arguments) {
    if (isInlinable(callee)) {
      return false;
    }
    if (!Symbols.isPlatform(callee) && !Symbols.isArrayClass(Symbols.owner(callee))) {
      return true;
    }
    // Of the JDK's methods, only one that is given a variable can reject an example's values.
    return arguments.stream()
        .map(Operand::termOf)
        .anyMatch(term -> term != null && !(term instanceof Term.Constant));
  }
}
