package io.github.bitfacts.checker.lower;

import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import io.github.bitfacts.checker.contract.Contract;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.program.Instruction;
import io.github.bitfacts.checker.program.Origin;
import io.github.bitfacts.checker.source.Body;
import io.github.bitfacts.checker.term.Term;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** What crosses the edge of a body: its parameters, captured locals and results. */
final class Boundary {
  private final Lowering code;
  private final Emitter out;
  private final Body body;
  final Map<Integer, Term.Variable> parameters = new LinkedHashMap<>();
  final List<Instruction.Observe> results = new ArrayList<>();

  Boundary(Lowering code) {
    this.code = code;
    this.out = code.out;
    this.body = code.body;
  }

  void enter() {
    int position = 0;
    for (VariableTree parameter : body.parameters()) {
      VariableElement variable = Syntax.declaredBy(parameter);
      out.set(variable, parameter(position++, variable.asType(), variable.getSimpleName()));
    }
    Body.Closure closure = body.closure();
    if (closure != null) {
      for (VariableElement variable : LocalUses.freeIn(body.tree())) {
        TypeMirror type = variable.asType();
        Contract contract = code.contracts.declared(variable);
        Value known =
            JavaTypes.integer(type) == null ? null : code.inference.captured(closure, variable);
        out.set(
            variable,
            known == null
                ? out.unknown(type, contract, Origin.Kind.READ, variable.getSimpleName())
                : out.unknownWithin(type, known, Origin.Kind.READ, variable.getSimpleName()));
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
    Contract contract = body.signature().parameter(position);
    Operand value = out.unknown(type, contract, Origin.Kind.PARAMETER, name);
    if (Operand.termOf(value) instanceof Term.Variable variable) {
      parameters.put(position, variable);
    }
    return value;
  }

  /** Notes that code in a lambda, a method reference or a local class can run from here on. */
  void reach(Tree closure) {
    out.sourceMap.addClosure(closure, out.observe(out.terms.bool(true)));
  }

  /** Notes what a lambda, a method reference or a local class sees of this body. */
  void capture(Tree closure) {
    reach(closure);
    for (VariableElement variable : LocalUses.freeIn(closure)) {
      if (out.get(variable) instanceof Operand.Int integer) {
        out.sourceMap.addCapture(closure, variable, out.observe(integer.term()));
      }
    }
  }

  void leave(Operand value, Tree where) {
    TypeMirror type = body.resultType(code.hierarchy);
    Operand result =
        out.demand(value, type, body.signature().result(), where, new Target.Result(body));

    Term term = Operand.termOf(result);
    if (term != null) {
      results.add(out.observe(term, "return"));
      demandTested(term, where);
    }
  }

  /** A void method "returns" true, so that the solver can follow a call of it like any other. */
  void complete() {
    ExecutableElement method = body.method();
    if (method != null && method.getReturnType().getKind() == TypeKind.VOID) {
      results.add(out.observe(out.terms.bool(true)));
    }
  }

  /** Where {@code @Tests} applies and the result is true, the parameter must have fitted. */
  private void demandTested(Term result, Tree where) {
    Contract tested = body.signature().tested();
    Term parameter = parameters.get(0);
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
    out.demand(accepted, tested, where, new Target.Accepted(body));
  }
}
