package io.github.bitfacts.checker.lower;

import io.github.bitfacts.checker.program.IntMap;
import org.jspecify.annotations.Nullable;

/**
 * What the variables hold at one point.
 *
 * @param slots locals and other notes, by the numbers that {@link Emitter} gives their keys; a slot
 *     outlasts a merge only if every path has set it
 * @param disturbed whether a field may have been written since the body began
 */
record State(IntMap<Operand> slots, Heap heap, boolean disturbed) {

  static final State START = new State(IntMap.empty(), Heap.EMPTY, false);

  State with(int slot, @Nullable Operand value) {
    return new State(slots.with(slot, value), heap, disturbed);
  }

  State with(Heap other) {
    return new State(slots, other, disturbed);
  }

  State afterUnknownCode() {
    return new State(slots, heap.finalsOnly(), true);
  }
}
