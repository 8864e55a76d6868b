package io.github.bitfacts.checker.lower;

import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.program.Origin;
import io.github.bitfacts.checker.term.IntType;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** Reads and writes of fields. */
final class Fields {
  private final Lowering code;
  private final Emitter out;
  private final Operand.Ref statics = new Operand.Ref();

  /** For the root and each inlined call, innermost first: {@code this} of each class around it. */
  private final Deque<Map<Element, Operand.Ref>> instances = new ArrayDeque<>();

  private final Operand.Ref rootInstance = new Operand.Ref();

  Fields(Lowering code) {
    this.code = code;
    this.out = code.out;
    enter(code.root.owner(), rootInstance);
  }

  /** Code of a class starts to run on a receiver. */
  void enter(TypeElement type, Operand receiver) {
    Map<Element, Operand.Ref> callers = instances.peek();
    boolean staysInObject =
        callers != null && (receiver == statics || callers.get(type) == receiver);
    instances.push(
        staysInObject ? callers : new HashMap<>(Map.of(type, Operand.identityOf(receiver))));
  }

  void leave() {
    instances.pop();
  }

  Operand.Ref rootInstance() {
    return rootInstance;
  }

  /** {@code this} of the running code's class or of one around it. */
  Operand.Ref instanceOf(Element type) {
    return instances.element().computeIfAbsent(type, unused -> new Operand.Ref());
  }

  /** The receiver of a member that was written without one. */
  Operand.Ref implicitReceiver(Element member) {
    return Symbols.isStatic(member)
        ? statics
        : instanceOf(code.hierarchy.implicitReceiver(member, code.body.owner()));
  }

  Operand read(Operand receiver, VariableElement field, Tree where) {
    IntType type = JavaTypes.integer(field.asType());
    if (type != null && field.getConstantValue() instanceof Number constant) {
      return new Operand.Int(out.terms.constant(type.width(), constant.longValue()), type);
    }
    Heap.Place place = locate(receiver, field);
    if (isOwn(place)) {
      code.initialization.noteRead(field, where);
    }
    if (Symbols.isVolatile(field)) {
      code.unseen.publish();
      out.runUnknownCode(); // other threads' writes become visible
      return unknown(field, where, out.state);
    }
    Operand value = out.state.heap().get(place);
    if (value == null) {
      code.unseen.publishAny(field);
      value = unknown(field, where, out.state);
      out.remember(place, value);
    }
    return unboxed(value, where);
  }

  /** The box in a generic field has the same value each time that it is read. */
  private Operand unboxed(Operand value, Tree where) {
    IntType type = value instanceof Operand.Ref ? JavaTypes.integer(Syntax.typeOf(where)) : null;
    if (type == null || value == Operand.Ref.NULL) {
      return value;
    }
    Heap.Place place = Heap.Place.ofAnswer(Operand.identityOf(value), type, true);
    Operand held = out.state.heap().get(place);
    if (held == null) {
      held = out.integer(value, type, where);
      out.remember(place, held);
    }
    return held;
  }

  /** What a field holds where nothing has been learnt of it. */
  Operand unknown(VariableElement field, Object source, State state) {
    Operand value =
        out.unknown(field.asType(), code.contracts.declared(field), Origin.Kind.READ, source);
    boolean isUnset = code.initialization.mayStillBeZero(field, state);
    return code.inferred(value, isUnset ? Subject.Kind.UNSET_FIELD : Subject.Kind.FIELD, field);
  }

  /** Takes a value that is already converted and checked, and the expression that gave it. */
  void write(Operand receiver, VariableElement field, Operand value, Tree where) {
    Heap.Place place = locate(receiver, field);
    if (isOwn(place) && Operand.numberOf(value) != null && code.source.declares(field)) {
      code.unseen.add(new UnseenWrites.Write(field, value, where), out.state.heap().get(place));
    } else if (code.source.declares(field)) {
      code.supply(field, value, where);
    }
    Heap heap = out.state.heap().without(field);
    out.state = out.state.disturbedTo(Symbols.isVolatile(field) ? heap : heap.with(place, value));
    if (isOwn(place)) {
      code.initialization.noteWrite(field);
    }
  }

  private Heap.Place locate(Operand receiver, VariableElement field) {
    if (Symbols.isStatic(field)) {
      if (field.getConstantValue() == null) {
        code.initializers.run(Symbols.owner(field)); // javac inlines a constant of any type
      }
      return Heap.Place.ofField(statics, field);
    }
    return Heap.Place.ofField(Operand.identityOf(receiver), field);
  }

  private boolean isOwn(Heap.Place place) {
    return place.receiver() == statics || place.receiver() == rootInstance;
  }
}
