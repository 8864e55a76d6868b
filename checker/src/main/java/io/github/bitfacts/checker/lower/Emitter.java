package io.github.bitfacts.checker.lower;

import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.contract.Contract;
import io.github.bitfacts.checker.domain.Comparison;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.SourceText;
import io.github.bitfacts.checker.program.Instruction;
import io.github.bitfacts.checker.program.Origin;
import io.github.bitfacts.checker.program.ProgramBlock;
import io.github.bitfacts.checker.source.SourceClass;
import io.github.bitfacts.checker.term.IntType;
import io.github.bitfacts.checker.term.NumberType;
import io.github.bitfacts.checker.term.Term;
import io.github.bitfacts.checker.term.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.checkerframework.dataflow.cfg.block.ConditionalBlockImpl;
import org.jspecify.annotations.Nullable;

/** Writes instructions into the current block, and keeps the current state. */
final class Emitter {
  final Terms terms = new Terms();
  final SourceMap sourceMap = new SourceMap();
  final Computations notes = new Computations(this);
  private final Map<Object, Integer> slotNumbers = new HashMap<>();
  private final List<Object> slotKeys = new ArrayList<>();
  private final Types types;
  private final SourceText text;
  private final OnFailure onFailure;
  private int observations;

  ProgramBlock block = ProgramBlock.nowhere();
  State state = State.START;

  Emitter(SourceClass source, OnFailure onFailure) {
    this.types = source.compilation().environment().getTypeUtils();
    this.text = source.text();
    this.onFailure = onFailure;
  }

  /** The source may be a tree, which examples then quote as it is written. */
  Origin origin(Origin.Kind kind, Object source, @Nullable NumberType type) {
    return new Origin(kind, source instanceof Tree tree ? text.quote("", tree, "") : source, type);
  }

  int slotOf(Object key) {
    Integer known = slotNumbers.putIfAbsent(key, slotNumbers.size());
    if (known == null) {
      slotKeys.add(key);
    }
    return known == null ? slotKeys.size() - 1 : known;
  }

  /** What to call a slot's value: a local's name, or else a word for what the slot keeps. */
  Object nameOf(int slot) {
    Object key = slotKeys.get(slot);
    if (key instanceof Element variable) {
      return variable.getSimpleName();
    }
    return key instanceof EnhancedForLoopTree ? "index" : "value";
  }

  @Nullable Operand get(Object key) {
    return state.slots().get(slotOf(key));
  }

  void set(Object key, @Nullable Operand value) {
    state = state.with(slotOf(key), value);
  }

  /** Notes that something has happened on this path, such as a field's being set. */
  void mark(Object key) {
    set(key, Operand.Ref.NULL);
  }

  boolean isMarked(Object key) {
    return get(key) != null;
  }

  /** Of a place that is not yet known. */
  void remember(Heap.Place place, Operand value) {
    state = state.with(state.heap().with(place, value));
  }

  void runUnknownCode() {
    state = state.afterUnknownCode();
  }

  Instruction.Observe observe(Term term) {
    return observe(term, null);
  }

  /** With a purpose, such as the variable that gets the value, it is shown in a listing. */
  Instruction.Observe observe(Term term, @Nullable Object purpose) {
    Instruction.Observe observation = new Instruction.Observe(observations++, term, purpose, types);
    block.add(observation);
    return observation;
  }

  /** A phi for values of the same type as {@code first}. */
  Instruction.Phi phi(Term first, Object name) {
    Term.Variable variable = terms.variable(Value.any(first.width()), first.isFloat());
    Instruction.Phi phi = new Instruction.Phi(variable, name, types);
    block.add(phi);
    return phi;
  }

  ConditionalBlockImpl fork(Term condition) {
    return block.fork(new Instruction.Branch(condition, types));
  }

  void assume(Term condition) {
    block.add(new Instruction.Assume(condition, types));
  }

  void assume(Comparison relation, Term term, long constant) {
    if (!(term instanceof Term.Constant known
        && relation.test(term.width(), known.value(), constant))) {
      assume(terms.compare(relation, term, terms.constant(term.width(), constant)));
    }
  }

  Term.Variable input(Value range, Origin origin) {
    boolean isFloat = origin.type() != null && !(origin.type() instanceof IntType);
    Term.Variable variable = terms.variable(range, isFloat);
    block.add(new Instruction.Input(variable, origin, types));
    return variable;
  }

  Term.Variable hidden(Value range) {
    return hidden(range, null);
  }

  Term.Variable hidden(Value range, @Nullable NumberType type) {
    return input(range, new Origin(Origin.Kind.HIDDEN, "hidden", type));
  }

  /** A boolean that the checker does not follow. */
  Operand.Bool choice(Origin.Kind kind, Object source) {
    return new Operand.Bool(input(Value.any(1), origin(kind, source, null)));
  }

  /** A value of which nothing is known but its type and, for an integer, its contract. */
  Operand unknown(TypeMirror type, @Nullable Contract contract, Origin.Kind kind, Object source) {
    Operand value = unknownWithin(type, contract == null ? null : contract.value(), kind, source);
    rely(value, contract);
    return value;
  }

  /** A value of which nothing is known but its type and, for an integer, a range. */
  Operand unknownWithin(TypeMirror type, @Nullable Value range, Origin.Kind kind, Object source) {
    NumberType number = JavaTypes.number(type);
    if (number == null) {
      return type.getKind() == TypeKind.BOOLEAN ? choice(kind, source) : new Operand.Ref();
    }
    Value known = range == null || !(number instanceof IntType) ? Value.any(number.width()) : range;
    return Operand.of(input(known, origin(kind, source, number)), number);
  }

  /** Takes a contract on trust, as far as the value's range does not already state it. */
  void rely(Operand value, @Nullable Contract contract) {
    if (contract != null
        && value instanceof Operand.Int integer
        && !(integer.term() instanceof Term.Variable input
            && contract.fact().isProvedBy(input.range()))) {
      assume(terms.fits(integer.term(), contract.fact()));
    }
  }

  /** What a null box, or a variable that is not yet assigned, holds: no value at all. */
  @Nullable Operand nothing(TypeMirror type) {
    NumberType number = JavaTypes.number(type);
    if (number != null) {
      return Operand.of(hidden(Value.empty(number.width()), number), number);
    }
    return type.getKind() == TypeKind.BOOLEAN ? new Operand.Bool(hidden(Value.empty(1))) : null;
  }

  /** Any of Java's conversions (JLS 5.1); one that passes through an Object loses the value. */
  Operand convert(Operand value, TypeMirror type, Object source) {
    NumberType target = JavaTypes.number(type);
    if (target != null) {
      if (value == Operand.Ref.NULL) {
        return Objects.requireNonNull(nothing(type));
      }
      return target instanceof IntType integer
          ? integer(value, integer, source)
          : Operand.of(number(value, target, source), target);
    }
    boolean isSameSort =
        type.getKind() == TypeKind.BOOLEAN
            ? value instanceof Operand.Bool
            : value instanceof Operand.Ref;
    return isSameSort ? value : unknown(type, null, Origin.Kind.READ, source);
  }

  /** An operand as an integer of the given type; any such integer, if it is not known for one. */
  Operand.Int integer(Operand value, IntType type, Object source) {
    if (value instanceof Operand.Int known) {
      Term cast = known.type().cast(terms, known.term(), type);
      Computation of = known.computation();
      return new Operand.Int(cast, type, of == null ? null : notes.widened(of, type));
    }
    return new Operand.Int(number(value, type, source), type);
  }

  /** An operand cast to a type; any number of that type, if it is not known for a number. */
  Term number(Operand value, NumberType type, Object source) {
    NumberType own = Operand.typeOf(value);
    return own == null
        ? input(Value.any(type.width()), origin(Origin.Kind.READ, source, type))
        : own.cast(terms, Objects.requireNonNull(Operand.termOf(value)), type);
  }

  /** The term of a boolean that may be boxed. */
  Term truthOf(Operand value, Object source) {
    return (value instanceof Operand.Bool bool ? bool : choice(Origin.Kind.READ, source)).term();
  }

  /**
   * Converts a value for a place of the given type, records that it must fit the place's contract,
   * and returns what the place holds afterwards: the value where it fits, and otherwise a stand-in
   * that does.
   */
  Operand demand(
      Operand given, TypeMirror type, @Nullable Contract contract, Tree where, Target target) {
    Operand value = convert(given, type, where);
    if (contract == null || type.getKind() == TypeKind.ARRAY) {
      return value; // an array's contract is about its elements
    }
    return demand(integer(value, contract.type(), where), contract, where, target);
  }

  Operand.Int demand(Operand.Int value, Contract contract, Tree where, Target target) {
    Term term = value.term();
    sourceMap.obligations.add(
        new Obligation(where, target, contract, observe(term, contract.text())));
    if (term instanceof Term.Constant constant && contract.fact().holdsFor(constant.value())) {
      return value;
    }
    Term fits = terms.fits(term, contract.fact());
    observe(fits); // tells widening which bounds are worth a try
    return onFailure == OnFailure.KEEP_VALUE
        ? value
        : new Operand.Int(
            terms.select(fits, term, hidden(contract.value())), value.type(), value.computation());
  }

  /** The code may throw here, unless a closer look, which only an example needs, finds it safe. */
  void suppose(Origin.Kind kind, Object source, BooleanSupplier isSafe) {
    block.add(
        new Instruction.Suppose(
            () -> isSafe.getAsBoolean() ? null : origin(kind, source, null), types));
  }
}
