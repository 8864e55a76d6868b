package io.github.bitfacts.checker.lower;

import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.program.IntMap;
import io.github.bitfacts.checker.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Joins the states of the edges into a block, with a phi wherever they differ. */
final class Merges {

  /** The head of a loop, and what each of its phis stands for: first slots, then fields. */
  record LoopHead(Draft block, List<Integer> slots, List<Heap.Place> places) {}

  private final Emitter out;
  private final Fields fields;

  Merges(Emitter out, Fields fields) {
    this.out = out;
    this.fields = fields;
  }

  void enter(List<Draft.Exit> arrivals) {
    State first = arrivals.get(0).state;
    Set<Integer> differing = new TreeSet<>();
    boolean disturbed = false;
    boolean heapsDiffer = false;
    for (Draft.Exit arrival : arrivals) {
      arrival.target = out.block.index;
      differing.addAll(first.slots().differences(arrival.state.slots()));
      disturbed |= arrival.state.disturbed();
      heapsDiffer |= arrival.state.heap() != first.heap();
    }
    IntMap<Datum> slots = first.slots();
    boolean savesTest = false;
    for (int slot : differing) {
      if (first.slots().get(slot) != null) {
        Datum merged = mergeSlot(slot, arrivals);
        slots = slots.with(slot, merged);
        savesTest |= merged instanceof Datum.Bool;
      }
    }
    out.state =
        new State(slots, heapsDiffer ? mergeHeaps(arrivals, savesTest) : first.heap(), disturbed);
  }

  private @Nullable Datum mergeSlot(int slot, List<Draft.Exit> arrivals) {
    List<Datum> values = new ArrayList<>();
    for (Draft.Exit arrival : arrivals) {
      Datum value = arrival.state.slots().get(slot);
      if (value == null) {
        return null;
      }
      values.add(value);
    }
    return merge(values, arrivals);
  }

  /**
   * Keeps the places that every edge knows. Where a test is saved in a boolean it keeps those that
   * any edge knows, since the boolean may bring that edge's knowledge back.
   */
  private Heap mergeHeaps(List<Draft.Exit> arrivals, boolean savesTest) {
    Heap merged = Heap.EMPTY;
    for (Draft.Exit source :
        savesTest && arrivals.size() == 2 ? arrivals : arrivals.subList(0, 1)) {
      for (Heap.Entry entry : source.state.heap().entries()) {
        Heap.Place place = entry.place();
        boolean rereads = savesTest && place.field() != null && entry.value() instanceof Datum.Int;
        if (merged.get(place) == null && (rereads || isKnownToAll(place, arrivals))) {
          List<Datum> values = new ArrayList<>();
          for (Draft.Exit arrival : arrivals) {
            values.add(valueOn(arrival, place));
          }
          merged = merged.with(place, merge(values, arrivals));
        }
      }
    }
    return merged;
  }

  private static boolean isKnownToAll(Heap.Place place, List<Draft.Exit> arrivals) {
    for (Draft.Exit arrival : arrivals) {
      if (arrival.state.heap().get(place) == null) {
        return false;
      }
    }
    return true;
  }

  /** What a place holds on an edge; if that is not known, the edge reads it. */
  private Datum valueOn(Draft.Exit edge, Heap.Place place) {
    Datum known = edge.state.heap().get(place);
    if (known != null) {
      return known;
    }
    Draft current = out.block;
    out.block = edge.from;
    VariableElement field = Objects.requireNonNull(place.field());
    Datum read = fields.unknown(field, field.getSimpleName(), edge.state);
    out.block = current;
    return read;
  }

  private Datum merge(List<Datum> values, List<Draft.Exit> arrivals) {
    Datum first = values.get(0);
    Term term = Datum.termOf(first);
    boolean same = true;
    for (Datum value : values) {
      same &= term == null ? value == first : Datum.termOf(value) == term;
    }
    if (same || term == null) {
      return same ? first : new Datum.Ref();
    }
    for (int i = 0; i < values.size(); i++) {
      pass(arrivals.get(i), values.get(i));
    }
    return phi(first, term);
  }

  private Datum phi(Datum model, Term term) {
    Term.Variable phi = out.terms.variable(Value.any(term.width()));
    out.block.phis.add(phi);
    return Datum.like(model, phi);
  }

  private static void pass(Draft.Exit edge, @Nullable Datum value) {
    edge.arguments.add(Objects.requireNonNull(Datum.termOf(value)));
  }

  /** Gives a phi to each assigned local, and to each field that is not final. */
  LoopHead enterLoop(Draft.Exit entry, Set<Integer> assigned) {
    entry.target = out.block.index;
    State state = entry.state.with(entry.state.heap().finalsOnly());
    LoopHead head = new LoopHead(out.block, new ArrayList<>(), new ArrayList<>());
    for (int slot : assigned) {
      Datum before = state.slots().get(slot);
      Term term = Datum.termOf(before);
      if (before != null && term != null) {
        pass(entry, before);
        head.slots().add(slot);
        state = state.with(slot, phi(before, term));
      } else if (before != null) {
        state = state.with(slot, new Datum.Ref());
      }
    }
    for (Heap.Entry known : entry.state.heap().entries()) {
      Term term = Datum.termOf(known.value());
      if (term != null && known.place().field() != null && !known.place().isFinal()) {
        pass(entry, known.value());
        head.places().add(known.place());
        state = state.with(state.heap().with(known.place(), phi(known.value(), term)));
      }
    }
    out.state = state;
    return head;
  }

  void closeLoop(LoopHead head, Draft.Exit back) {
    back.target = head.block().index;
    for (int slot : head.slots()) {
      pass(back, back.state.slots().get(slot));
    }
    for (Heap.Place place : head.places()) {
      pass(back, valueOn(back, place));
    }
  }
}
