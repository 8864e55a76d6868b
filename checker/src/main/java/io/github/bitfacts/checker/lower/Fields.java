package io.github.bitfacts.checker.lower;

import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.contract.Contract;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.program.Origin;
import io.github.bitfacts.checker.source.Body;
import io.github.bitfacts.checker.term.IntType;
import java.util.HashMap;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;

/** Reads and writes of fields. */
final class Fields {
  private final Lowering code;
  private final Emitter out;
  private final Operand.Ref statics = new Operand.Ref();
  private final Map<Element, Operand.Ref> instances = new HashMap<>();

  Fields(Lowering code) {
    this.code = code;
    this.out = code.out;
  }

  /** {@code this} of the body's class or of one around it. */
  Operand.Ref instanceOf(Element type) {
    return instances.computeIfAbsent(type, unused -> new Operand.Ref());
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
    if (isUnset(field, out.state) && isOwn(place)) {
      out.sourceMap.earlyReads.add(
          new SourceMap.EarlyRead(field, where, out.observe(out.terms.bool(true))));
    }
    if (Symbols.isVolatile(field)) {
      out.runUnknownCode(); // other threads' writes become visible
      return unknown(field, where, out.state);
    }
    Operand value = out.state.heap().get(place);
    if (value == null) {
      value = unknown(field, where, out.state);
      out.state = out.state.with(out.state.heap().with(place, value));
    }
    return value;
  }

  /** What a field holds where nothing has been learnt of it. */
  Operand unknown(VariableElement field, Object source, State state) {
    Contract contract = code.contracts.declared(field);
    IntType type = JavaTypes.integer(field.asType());
    Value inferred = type != null && Symbols.isFinal(field) ? code.inference.valueOf(field) : null;
    if (type == null || inferred == null) {
      return out.unknown(field.asType(), contract, Origin.Kind.READ, source);
    }
    // A fact that excludes 0 makes the early read an error of its own.
    boolean mayBeZero =
        isUnset(field, state)
            && !isInitializedEarlier(field)
            && (contract == null || contract.fact().holdsFor(0));
    Value range = mayBeZero ? inferred.join(Value.constant(type.width(), 0)) : inferred;
    return out.unknownWithin(field.asType(), range, Origin.Kind.READ, source);
  }

  /** Takes a value that is already converted and checked. */
  void write(Operand receiver, VariableElement field, Operand value) {
    Heap.Place place = locate(receiver, field);
    Heap heap = out.state.heap().without(field);
    out.state =
        new State(
            out.state.slots(), Symbols.isVolatile(field) ? heap : heap.with(place, value), true);
    if (isOwn(place)) {
      out.mark(field);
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
    return place.receiver() == statics || place.receiver() == instanceOf(code.body.owner());
  }

  /**
   * Whether this body initializes the field's object or class, and has not itself set the field.
   */
  private boolean isUnset(VariableElement field, State state) {
    return Symbols.owner(field).equals(code.body.owner())
        && code.body.initializes(Symbols.isStatic(field))
        && state.slots().get(out.slotOf(field)) == null;
  }

  private boolean isInitializedEarlier(VariableElement field) {
    Body initializer = code.source.index().bodyOf(field);
    return initializer != null
        && (code.body.isConstructor()
            || Syntax.positionOf(initializer.tree()) < Syntax.positionOf(code.body.tree()));
  }
}
