package io.github.bitfacts.checker.lower;

import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.term.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The fields, array elements and answers of objects whose values are known at one point. */
final class Heap {
  static final Heap EMPTY = new Heap(List.of());

  /** Beyond so many of one kind, the one that was set longest ago is forgotten. */
  private static final int CAPACITY = 48;

  /** The kinds of place, which differ in what can change them. */
  enum Kind {
    FIELD,
    ELEMENT,
    /** An answer that never changes, such as the length of an array or a string. */
    FIXED,
    /** One that any write may change, such as the size of a collection. */
    CURRENT
  }

  /**
   * Something about one object.
   *
   * @param key the field; the question; or what an element is read as, since one object can be cast
   *     to several array types
   */
  record Place(Operand.Ref receiver, Kind kind, Object key, @Nullable Term index) {
    static Place ofField(Operand.Ref object, VariableElement field) {
      return new Place(object, Kind.FIELD, field, null);
    }

    static Place ofElement(Operand.Ref array, Term index, TypeMirror type) {
      boolean isNumber = JavaTypes.number(type) != null;
      return new Place(
          array, Kind.ELEMENT, isNumber ? JavaTypes.unboxed(type) : type.getKind(), index);
    }

    static Place ofAnswer(Operand.Ref object, Object question, boolean isFixed) {
      return new Place(object, isFixed ? Kind.FIXED : Kind.CURRENT, question, null);
    }

    static Place ofLength(Operand.Ref array) {
      return ofAnswer(array, "length", true);
    }

    @Nullable VariableElement field() {
      return kind == Kind.FIELD ? (VariableElement) key : null;
    }

    boolean isSameAs(Place other) {
      return receiver == other.receiver
          && kind == other.kind
          && index == other.index
          && key.equals(other.key);
    }

    Object name() {
      if (key instanceof VariableElement field) {
        return field.getSimpleName();
      }
      return key instanceof String ? key : index != null ? "element" : "result";
    }

    boolean isFinal() {
      return kind == Kind.FIXED || (key instanceof VariableElement field && Symbols.isFinal(field));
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

  boolean knowsElementOf(Operand array) {
    for (Entry entry : entries) {
      if (entry.place().kind() == Kind.ELEMENT && entry.place().receiver() == array) {
        return true;
      }
    }
    return false;
  }

  /** Adds a place that is not yet known. */
  Heap with(Place place, Operand value) {
    List<Entry> more = new ArrayList<>(entries);
    int ofKind = 0;
    for (int i = more.size() - 1; i >= 0; i--) {
      if (more.get(i).place().kind() == place.kind() && ++ofKind == CAPACITY) {
        more.remove(i);
      }
    }
    more.add(new Entry(place, value));
    return new Heap(Collections.unmodifiableList(more));
  }

  /** Forgets the field in every object, since any two receivers may be the same one. */
  Heap without(VariableElement field) {
    return keeping(place -> place.kind() != Kind.CURRENT && !field.equals(place.key()));
  }

  /** Forgets every array element, since any two arrays and indexes may be the same. */
  Heap withoutElements() {
    return keeping(place -> place.kind() != Kind.CURRENT && place.kind() != Kind.ELEMENT);
  }

  /** What is left when a method of the JDK may have changed an object of its own. */
  Heap withoutCurrentAnswers() {
    return keeping(place -> place.kind() != Kind.CURRENT);
  }

  /** What is left after unknown code has run. */
  Heap finalsOnly() {
    return keeping(Place::isFinal);
  }

  /**
   * The same after a call such as size(). It is trusted to change none of its receiver's answers,
   * and to leave the receiver in the field that held it.
   */
  Heap afterAsking(@Nullable Operand receiver) {
    List<Entry> kept = new ArrayList<>();
    for (Entry entry : entries) {
      Place place = entry.place();
      if (place.isFinal()
          || (place.kind() == Kind.CURRENT ? place.receiver() : entry.value()) == receiver) {
        kept.add(entry);
      }
    }
    return new Heap(Collections.unmodifiableList(kept));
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
