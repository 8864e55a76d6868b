package io.github.bitfacts.checker.lower;

import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.term.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The fields, array lengths and array elements whose values are known at one point. */
final class Heap {
  static final Heap EMPTY = new Heap(List.of());

  /** Beyond this, the entry that was set longest ago is forgotten. */
  private static final int CAPACITY = 48;

  /**
   * A field of an object, an element of an array, or, with neither, the array's length.
   *
   * @param sort what an element is read as, since one object can be cast to several array types
   */
  record Place(
      Operand.Ref receiver, @Nullable VariableElement field, @Nullable Term index, TypeKind sort) {
    static Place ofField(Operand.Ref object, VariableElement field) {
      return new Place(object, field, null, TypeKind.NONE);
    }

    static Place ofElement(Operand.Ref array, Term index, TypeMirror type) {
      boolean isNumber = JavaTypes.number(type) != null;
      return new Place(array, null, index, isNumber ? JavaTypes.unboxed(type) : type.getKind());
    }

    static Place ofLength(Operand.Ref array) {
      return new Place(array, null, null, TypeKind.NONE);
    }

    boolean isSameAs(Place other) {
      return receiver == other.receiver
          && index == other.index
          && sort == other.sort
          && Objects.equals(field, other.field);
    }

    Object name() {
      return field != null ? field.getSimpleName() : index != null ? "element" : "length";
    }

    boolean isFinal() {
      return field == null ? index == null : Symbols.isFinal(field);
    }
  }

  record Entry(Place place, Operand value) {}

  private final List<Entry> entries;

  private Heap(List<Entry> entries) {
    this.entries = entries;
  }

  List<Entry> entries() {
    return entries;
  }

  @Nullable Operand get(Place place) {
    for (Entry entry : entries) {
      if (entry.place().isSameAs(place)) {
        return entry.value();
      }
    }
    return null;
  }

  /** Adds a place that is not yet known. */
  Heap with(Place place, Operand value) {
    List<Entry> more = new ArrayList<>(entries);
    if (more.size() == CAPACITY) {
      more.remove(0);
    }
    more.add(new Entry(place, value));
    return new Heap(Collections.unmodifiableList(more));
  }

  /** Forgets the field in every object, since any two receivers may be the same one. */
  Heap without(VariableElement field) {
    return keeping(place -> !field.equals(place.field()));
  }

  /** Forgets every array element, since any two arrays and indexes may be the same. */
  Heap withoutElements() {
    return keeping(place -> place.index() == null);
  }

  /** What is left after unknown code has run. */
  Heap finalsOnly() {
    return keeping(Place::isFinal);
  }

  private Heap keeping(Predicate<Place> survives) {
    List<Entry> kept = new ArrayList<>(entries.size());
    for (Entry entry : entries) {
      if (survives.test(entry.place())) {
        kept.add(entry);
      }
    }
    return kept.size() == entries.size() ? this : new Heap(Collections.unmodifiableList(kept));
  }
}
