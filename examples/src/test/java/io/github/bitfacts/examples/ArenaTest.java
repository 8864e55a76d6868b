package io.github.bitfacts.examples;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;

class ArenaTest {
  private final Arena arena = new Arena(30);

  @Test
  void blocksAreAlignedAndApart() {
    int first = arena.allocate(1);
    int second = arena.allocate(9);
    arena.putLong(first, -1);
    arena.putLong(second, 42);
    assertThat(second).isEqualTo(8);
    assertThat(arena.used()).isEqualTo(24);
    assertThat(arena.getLong(first)).isEqualTo(-1);
    assertThat(arena.getLong(second)).isEqualTo(42);
  }

  @Test
  void aFullArenaRefusesAndStaysAsItWas() {
    assertThat(arena.allocate(32)).isEqualTo(0);
    assertThrows(IllegalStateException.class, () -> arena.allocate(1));
    assertThrows(IllegalStateException.class, () -> arena.allocate(Arena.MAX_SIZE));
    assertThat(arena.used()).isEqualTo(32);
  }

  @Test
  void releasedRoomIsUsedAgain() {
    assertThat(arena.allocate(8)).isEqualTo(0);
    arena.release(arena.allocate(24));
    assertThat(arena.allocate(16)).isEqualTo(8);
  }
}
