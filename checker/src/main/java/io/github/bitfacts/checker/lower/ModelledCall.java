package io.github.bitfacts.checker.lower;

import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.library.Call;
import io.github.bitfacts.checker.program.Origin;
import io.github.bitfacts.checker.term.IntType;
import io.github.bitfacts.checker.term.NumberType;
import io.github.bitfacts.checker.term.Term;
import io.github.bitfacts.checker.term.Terms;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** A call, as the library's models see it. */
final class ModelledCall extends Call {
  private final Lowering code;
  private final Tree call;
  private final @Nullable Operand receiver;
  private final Operand.Ref object;
  private final List<Operand> arguments;

  ModelledCall(Lowering code, Tree call, @Nullable Operand receiver, List<Operand> arguments) {
    this.code = code;
    this.call = call;
    this.receiver = receiver;
    this.object = receiver == null ? new Operand.Ref() : Operand.identityOf(receiver);
    this.arguments = arguments;
  }

  @Override
  protected Terms terms() {
    return code.out.terms;
  }

  @Override
  protected int arity() {
    return arguments.size();
  }

  @Override
  protected @Nullable Term argumentTerm(int i) {
    return Operand.termOf(arguments.get(i));
  }

  @Override
  protected IntType resultType() {
    return Objects.requireNonNull(JavaTypes.integer(Syntax.calleeOf(call).getReturnType()));
  }

  @Override
  protected Term receiverTerm() {
    Operand box = receiver == null ? new Operand.Ref() : receiver;
    TypeMirror type = Symbols.owner(Syntax.calleeOf(call)).asType();
    return Objects.requireNonNull(Operand.termOf(code.out.convert(box, type, call)));
  }

  @Override
  protected @Nullable String constantText() {
    return code.lengths.textOf(object);
  }

  @Override
  protected @Nullable String constantArgument() {
    return code.lengths.textOf(arguments.get(0));
  }

  @Override
  protected boolean isOnString() {
    return JavaTypes.isClass(Symbols.owner(Syntax.calleeOf(call)).asType(), "java.lang.String");
  }

  @Override
  protected Term measureTerm(String name) {
    Heap.Place place = placeOf(name);
    if (code.out.state.heap().get(place) instanceof Operand.Int known) {
      return known.term();
    }
    Tree named = Syntax.receiverOf(call);
    Object source =
        named == null ? name + "()" : code.source.text().quote("", named, "." + name + "()");
    Term measure = code.out.input(Lengths.ANY, new Origin(Origin.Kind.RESULT, source, IntType.INT));
    if (!changesByItself(named == null ? code.body.owner().asType() : Syntax.typeOf(named))) {
      code.out.remember(place, new Operand.Int(measure, IntType.INT));
    }
    return measure;
  }

  @Override
  protected boolean isMeasured(String name) {
    return code.out.state.heap().get(placeOf(name)) != null
        || (isOnString() && code.lengths.isMeasured(Syntax.receiverOf(call)));
  }

  private Heap.Place placeOf(String measure) {
    return Heap.Place.ofAnswer(object, measure, isOnString() || measure.equals("capacity"));
  }

  /** Other threads, or the garbage collector, are meant to change these. */
  private boolean changesByItself(TypeMirror type) {
    if (!(type instanceof DeclaredType declared)) {
      return true;
    }
    for (TypeElement ancestor : code.contracts.lineage((TypeElement) declared.asElement())) {
      String name = ancestor.getQualifiedName().toString();
      if (name.startsWith("java.util.concurrent.")
          || name.equals("java.util.WeakHashMap")
          || name.equals("java.lang.StringBuffer")) {
        return true;
      }
    }
    return false;
  }

  @Override
  protected Term unknown(Value range) {
    NumberType type = JavaTypes.number(Syntax.calleeOf(call).getReturnType());
    return code.out.input(range, code.out.origin(Origin.Kind.RESULT, call, type));
  }

  @Override
  protected Term hidden(Value range) {
    return code.out.hidden(range, JavaTypes.number(Syntax.calleeOf(call).getReturnType()));
  }

  @Override
  protected void assumeTerm(Term condition) {
    code.out.assume(condition);
  }

  @Override
  protected @Nullable Integer enumConstantCount() {
    Tree named = Syntax.receiverOf(call);
    TypeElement type = named == null ? code.body.owner() : JavaTypes.enumOf(Syntax.typeOf(named));
    return type == null || call instanceof MemberReferenceTree
        ? null
        : code.source.constantCountOf(type);
  }
}
