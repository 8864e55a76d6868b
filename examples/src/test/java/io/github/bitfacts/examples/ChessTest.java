package io.github.bitfacts.examples;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChessTest {
  @ParameterizedTest
  @CsvSource({"031c, e2e4", "02db, d2d4", "0195, g1f3", "0107, e1h1", "4c38, a7a8q", "13c7, h2h1n"})
  void knownEncodings(String hex, String move) {
    int word = Integer.parseInt(hex, 16);
    assertThat(Chess.parse(move)).isEqualTo(word);
    assertThat(Chess.format(word)).isEqualTo(move);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "e2e", "e2e9", "i2e4", "e0e4", "a7a8k"})
  void badMovesAreRefused(String move) {
    assertThrows(IllegalArgumentException.class, () -> Chess.parse(move));
  }

  @ParameterizedTest
  @ValueSource(ints = {0x5000, 0x8000, -1})
  void badWordsAreRefused(int word) {
    assertThrows(IllegalArgumentException.class, () -> Chess.format(word));
  }

  @Test
  void aMirroredMoveKeepsItsPromotion() {
    assertThat(Chess.format(Chess.mirror(Chess.parse("b7a8r")))).isEqualTo("b2a1r");
  }

  @Test
  void aBitboardGivesAMoveForEachBit() {
    assertThat(Chess.moves(0, (1L << 8) | (1L << 63)).stream().map(Chess::format).toList())
        .containsExactly("a1a2", "a1h8")
        .inOrder();
  }
}
