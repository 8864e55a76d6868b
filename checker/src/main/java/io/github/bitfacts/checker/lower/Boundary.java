package io.github.bitfacts.checker.lower;

import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import io.github.bitfacts.checker.contract.Contract;
import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.program.Instruction;
import io.github.bitfacts.checker.program.Origin;
import io.github.bitfacts.checker.source.Body;
import io.github.bitfacts.checker.term.Term;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** What crosses the edge of a body: its parameters, captured locals and results. */
final class Boundary {
  private final Lowering code;
  private final Emitter out;

  private @Nullable Term firstParameter;
  final List<Instruction.Observe> results = new ArrayList<>();

  Boundary(Lowering code) {
    this.code = code;
    this.out = code.out;
  }

  void enter() {
    int position = 0;
    for (VariableTree parameter : code.body.parameters()) {
      VariableElement variable = Syntax.declaredBy(parameter);
      Operand value = parameter(position++, variable.asType(), variable.getSimpleName());
      out.set(
          variable,
          code.body.method() == null
              ? value
              : code.inferred(value, Subject.Kind.PARAMETER, variable));
    }
    Body.Closure closure = code.body.closure();
    if (closure != null) {
      for (VariableElement variable : LocalUses.freeIn(code.body.tree())) {
        Contract contract = code.contracts.declared(variable);
        Operand value =
            out.unknown(variable.asType(), contract, Origin.Kind.READ, variable.getSimpleName());
        out.set(
            variable,
            out.sourceMap.infer(
                value, new Subject(Subject.Kind.CAPTURED, variable, closure.tree())));
      }
    }
  }

  /** Returns the parameters of the function that a method reference implements. */
  List<Operand> enter(MemberReferenceTree reference) {
    List<Operand> values = new ArrayList<>();
    for (TypeMirror type : code.hierarchy.functionType(reference).getParameterTypes()) {
      values.add(parameter(values.size(), type, "argument " + (values.size() + 1)));
    }
    return values;
  }

  private Operand parameter(int position, TypeMirror type, Object name) {
    Contract contract = code.body.signature().parameter(position);
    Operand value = out.unknown(type, contract, Origin.Kind.PARAMETER, name);
    firstParameter = position == 0 ? Operand.termOf(value) : firstParameter;
    return value;
  }

  /** Notes that code in a lambda, a method reference or a local class can run from here on. */
  void reach(Tree closure) {
    code.initialization.noteEscape();
    out.sourceMap.addClosure(closure, out.observe(out.terms.bool(true)));
  }

  /** Notes what a lambda, a method reference or a local class sees of this body. */
  void capture(Tree closure) {
    reach(closure);
    for (VariableElement variable : LocalUses.freeIn(closure)) {
      Term number =
          JavaTypes.number(variable.asType()) == null
              ? null
              : Operand.numberOf(code.assignments.readLocal(variable));
      if (number != null) {
        out.sourceMap.supply(
            new Subject(Subject.Kind.CAPTURED, variable, closure), closure, out.observe(number));
      }
    }
  }

  void leave(Operand value, Tree where) {
    TypeMirror type = code.body.resultType(code.hierarchy);
    Operand result =
        out.demand(
            value, type, code.body.signature().result(), where, new Target.Result(code.body));

    Term term = Operand.termOf(result);
    if (code.inliner.isActive()) {
      out.set(code.body.tree(), result);
    } else if (term != null) {
      Instruction.Observe observation = out.observe(term, "return");
      results.add(observation);
      out.sourceMap.supply(
          new Subject(Subject.Kind.RESULT, code.body.method(), null), where, observation);
      demandTested(term, where);
    }
  }

  /** A record's compact or implicit constructor ends by storing its parameters (JLS 8.10.4.2). */
  void storeComponents() {
    ExecutableElement method = code.body.method();
    if (method != null && Symbols.assignsComponentsImplicitly(method)) {
      Iterator<? extends VariableElement> parameters = method.getParameters().iterator();
      for (VariableElement field :
          ElementFilter.fieldsIn(code.body.owner().getEnclosedElements())) {
        if (!Symbols.isStatic(field)) {
          Operand value = Objects.requireNonNull(out.get(parameters.next()));
          code.supply(
              field, value, Objects.requireNonNull(code.source.index().declarationOf(field)));
        }
      }
    }
  }

  /** Where {@code @Tests} applies and the result is true, the parameter must have fitted. */
  private void demandTested(Term result, Tree where) {
    Contract tested = code.body.signature().tested();
    Term parameter = firstParameter;
    if (tested == null || parameter == null) {
      return;
    }
    long member = tested.value().signedMin();
    Term fitting =
        tested.fact().holdsFor(member)
            ? out.terms.constant(parameter.width(), member)
            : out.hidden(tested.value());
    Operand.Int accepted =
        new Operand.Int(out.terms.select(result, parameter, fitting), tested.type());
    out.demand(accepted, tested, where, new Target.Accepted(code.body));
  }
}
