package io.github.bitfacts.checker.lower;

import io.github.bitfacts.checker.program.IntMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the variables hold at one point.
 *
 * @param slots locals and other notes, by the numbers that {@link Emitter} gives their keys; a slot
 *     outlasts a merge only if every path has set it
 * @param disturbed whether a field may have been written since the body began
 */
record State(IntMap<Operand> slots, Heap heap, boolean disturbed, List<UnseenWrites.Write> unseen) {
  static final State START = new State(IntMap.empty(), Heap.EMPTY, false, List.of());

  State with(int slot, @Nullable Operand value) {
    return new State(slots.with(slot, value), heap, disturbed, unseen);
  }

  State with(Heap other) {
    return new State(slots, other, disturbed, unseen);
  }

  State withUnseen(List<UnseenWrites.Write> writes) {
    return new State(slots, heap, disturbed, writes);
  }

  /** After code that may have written fields, and has left so much known. */
  State disturbedTo(Heap left) {
    return new State(slots, left, true, unseen);
  }

  State afterUnknownCode() {
    return disturbedTo(heap.finalsOnly());
  }
}
