package io.github.bitfacts.checker.lower;

import io.github.bitfacts.checker.program.Instruction;
import io.github.bitfacts.checker.program.IntMap;
import io.github.bitfacts.checker.program.ProgramBlock;
import io.github.bitfacts.checker.term.Term;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Joins the states of the edges into a block, with a phi wherever they differ. */
final class Merges {

  /** The head of a loop, and what each of its phis stands for: first slots, then fields. */
  record LoopHead(ProgramBlock block, List<Integer> slots, List<Heap.Place> places) {}

  private final Emitter out;
  private final Fields fields;
  private final UnseenWrites unseen;

  Merges(Emitter out, Fields fields, UnseenWrites unseen) {
    this.unseen = unseen;
    this.out = out;
    this.fields = fields;
  }

  void enter(List<Exit> arrivals) {
    State first = arrivals.get(0).state();
    Set<Integer> differing = new TreeSet<>();
    boolean disturbed = false;
    boolean heapsDiffer = false;
    for (Exit arrival : arrivals) {
      arrival.linkTo(out.block);
      differing.addAll(first.slots().differences(arrival.state().slots()));
      disturbed |= arrival.state().disturbed();
      heapsDiffer |= arrival.state().heap() != first.heap();
    }
    IntMap<Operand> slots = first.slots();
    boolean savesTest = false;
    for (int slot : differing) {
      if (first.slots().get(slot) != null) {
        Operand merged = mergeSlot(slot, arrivals);
        slots = slots.with(slot, merged);
        savesTest |= merged instanceof Operand.Bool;
      }
    }
    Heap heap = heapsDiffer ? mergeHeaps(arrivals, savesTest) : first.heap();
    out.state = new State(slots, heap, disturbed, mergeUnseen(arrivals, heapsDiffer && savesTest));
  }

  /** Writes stay unseen if every edge brings the same, and none reads a field anew. */
  @SuppressWarnings("ReferenceEquality") // a list is replaced whenever it changes
  private List<UnseenWrites.Write> mergeUnseen(List<Exit> arrivals, boolean mayReread) {
    List<UnseenWrites.Write> first = arrivals.get(0).state().unseen();
    boolean same = !mayReread;
    for (Exit arrival : arrivals) {
      same &= arrival.state().unseen() == first;
    }
    if (same) {
      return first;
    }
    for (Exit arrival : arrivals) {
      unseen.publish(arrival.state().unseen(), arrival.from());
    }
    return List.of();
  }

  private @Nullable Operand mergeSlot(int slot, List<Exit> arrivals) {
    List<Operand> values = new ArrayList<>();
    for (Exit arrival : arrivals) {
      Operand value = arrival.state().slots().get(slot);
      if (value == null) {
        return null;
      }
      values.add(value);
    }
    return merge(values, arrivals, out.nameOf(slot));
  }

  /**
   * Keeps the places that every edge knows. Where a test is saved in a boolean it keeps those that
   * any edge knows, since the boolean may bring that edge's knowledge back.
   */
  private Heap mergeHeaps(List<Exit> arrivals, boolean savesTest) {
    Heap merged = Heap.EMPTY;
    for (Exit source : savesTest && arrivals.size() == 2 ? arrivals : arrivals.subList(0, 1)) {
      for (Heap.Entry entry : source.state().heap().entries()) {
        Heap.Place place = entry.place();
        boolean rereads =
            savesTest && place.field() != null && entry.value() instanceof Operand.Int;
        if (merged.get(place) == null && (rereads || isKnownToAll(place, arrivals))) {
          List<Operand> values = new ArrayList<>();
          for (Exit arrival : arrivals) {
            values.add(valueOn(arrival, place));
          }
          merged = merged.with(place, merge(values, arrivals, place.name()));
        }
      }
    }
    return merged;
  }

  private static boolean isKnownToAll(Heap.Place place, List<Exit> arrivals) {
    return arrivals.stream().allMatch(arrival -> arrival.state().heap().get(place) != null);
  }

  /** What a place holds on an edge; if that is not known, the edge reads it. */
  private Operand valueOn(Exit edge, Heap.Place place) {
    Operand known = edge.state().heap().get(place);
    if (known != null) {
      return known;
    }
    ProgramBlock current = out.block;
    out.block = edge.from();
    VariableElement field = Objects.requireNonNull(place.field());
    Operand read = fields.unknown(field, field.getSimpleName(), edge.state());
    out.block = current;
    return read;
  }

  private Operand merge(List<Operand> values, List<Exit> arrivals, Object name) {
    Operand first = values.get(0);
    Term term = Operand.termOf(first);
    boolean same = true;
    for (Operand value : values) {
      same &= term == null ? value == first : Operand.termOf(value) == term;
    }
    if (same || term == null) {
      return same ? first : new Operand.Ref();
    }
    Instruction.Phi phi = out.phi(term, name);
    for (int i = 0; i < values.size(); i++) {
      pass(phi, arrivals.get(i), values.get(i));
    }
    return Operand.like(first, phi.variable());
  }

  private static void pass(Instruction.Phi phi, Exit edge, @Nullable Operand value) {
    phi.addArgument(edge.from(), Objects.requireNonNull(Operand.termOf(value)));
  }

  /** Gives a phi to each assigned local, and to each field that is not final. */
  LoopHead enterLoop(Exit entry, Set<Integer> assigned) {
    entry.linkTo(out.block);
    State state = entry.state().with(entry.state().heap().finalsOnly());
    LoopHead head = new LoopHead(out.block, new ArrayList<>(), new ArrayList<>());
    for (int slot : assigned) {
      Operand before = state.slots().get(slot);
      Term term = Operand.termOf(before);
      if (before != null && term != null) {
        head.slots().add(slot);
        state = state.with(slot, Operand.like(before, loopPhi(entry, term, out.nameOf(slot))));
      } else if (before != null) {
        state = state.with(slot, new Operand.Ref());
      }
    }
    for (Heap.Entry known : entry.state().heap().entries()) {
      Term term = Operand.termOf(known.value());
      Heap.Place place = known.place();
      if (term != null && place.field() != null && !place.isFinal()) {
        head.places().add(place);
        Operand varying = Operand.like(known.value(), loopPhi(entry, term, place.name()));
        state = state.with(state.heap().with(place, varying));
      }
    }
    out.state = state;
    return head;
  }

  private Term loopPhi(Exit entry, Term first, Object name) {
    Instruction.Phi phi = out.phi(first, name);
    phi.addArgument(entry.from(), first);
    return phi.variable();
  }

  void closeLoop(LoopHead head, Exit back) {
    back.linkTo(head.block());
    Iterator<Instruction.Phi> phis = head.block().phis().iterator();
    for (int slot : head.slots()) {
      pass(phis.next(), back, back.state().slots().get(slot));
    }
    for (Heap.Place place : head.places()) {
      pass(phis.next(), back, valueOn(back, place));
    }
  }
}
