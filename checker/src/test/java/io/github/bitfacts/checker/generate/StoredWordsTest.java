package io.github.bitfacts.checker.generate;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;

/** Users keep packed words in files and databases, so these literal words must never change. */
class StoredWordsTest {
  private static final Build BUILD =
      Build.of(
          Build.file(
              "Words",
              """
              class Words {
                enum Suit { CLUBS, DIAMONDS, HEARTS, SPADES, JOKER }
                enum Unit { ONLY }

                @Packed record Header(@Range(from = 0, to = 15) int version, boolean urgent, @Bits("xxxx_xx00") int length) {}
                @Packed record Step(@Range(from = -8, to = 7) int dx, @Range(from = -1, to = 8) byte dy) {}
                @Packed record Card(Suit suit, @Width(5) @Range(from = 1, to = 13) int rank, Unit unit) {}
                @Packed record Plain(byte a, short b, char c, @Range(from = 0, to = 0) long d) {}
                @Packed record Halves(int high, @Range(from = 0, to = 0xFFFF_FFFFL) long low) {}
                @Packed record Wide(@Width(12) byte signed, @Width(12) @Range(unsigned = true) byte unsigned) {}
                @Packed record High(@Bits("11xx_xxxx") byte signed, @Range(from = 192, unsigned = true) byte unsigned) {}

                static final int[] CONSTANTS = {Words_HeaderBits.BITS, Words_HeaderBits.VERSION_SHIFT, Words_HeaderBits.VERSION_MASK};
                static String constants() { return java.util.Arrays.toString(CONSTANTS); }
                static boolean isConstant(int n) { switch (n) { case Words_HeaderBits.URGENT_MASK: return true; default: return false; } }
              }
              """));

  @Test
  void theFirstComponentIsOnTop() {
    assertStored(0x0B08, "Header", "version=5, urgent=true, length=8");
    assertThat(BUILD.call("Words_HeaderBits", "pack", 5, true, 8)).isEqualTo(0x0B08);
    assertThat(BUILD.call("Words", "constants")).isEqualTo("[13, 9, 7680]");
    assertThat(BUILD.call("Words", "isConstant", 0x100)).isEqualTo(true);
  }

  @Test
  void negativeValuesAreInTwosComplement() {
    assertStored(0b1000_11111, "Step", "dx=-8, dy=-1");
    assertStored(0b0111_01000, "Step", "dx=7, dy=8");
  }

  @Test
  void anEnumIsItsOrdinalAndNothingIsOffset() {
    assertStored(0b100_01101_0, "Card", "suit=JOKER, rank=13, unit=ONLY");
  }

  @Test
  void aTypeWithoutFactsTakesAllItsBits() {
    assertStored(0xFE_8000_0041L << 1, "Plain", "a=-2, b=-32768, c=A, d=0");
    assertStored(0xFFFF_FFFE_8000_0000L, "Halves", "high=-2, low=2147483648");
  }

  @Test
  void anUnsignedRangeIsNeverNegative() {
    assertStored(0xFC8_0C8, "Wide", "signed=-56, unsigned=-56");
    assertStored(0b100_0000__1100_0000, "High", "signed=-64, unsigned=-64");
  }

  @Test
  void aBadWordIsExplained() {
    assertThat(failure("length", 0x0B09))
        .isEqualTo("Header.length does not fit @Bits(\"xxxx_xx00\"): 9");
    assertThat(failure("unpack", 0x2B08)).isEqualTo("Header has only 13 bits: 0x2b08");
    assertThat(BUILD.call("Words_HeaderBits", "toString", 0x0B09))
        .isEqualTo("Header[invalid 0xb09]");
  }

  private static String failure(String method, int word) {
    return assertThrows(
            IllegalArgumentException.class, () -> BUILD.call("Words_HeaderBits", method, word))
        .getMessage();
  }

  private static void assertStored(Object word, String type, String components) {
    Object unpacked = BUILD.call("Words_" + type + "Bits", "unpack", word);
    assertThat(unpacked.toString()).isEqualTo(type + "[" + components + "]");
    assertThat(BUILD.call("Words_" + type + "Bits", "pack", unpacked)).isEqualTo(word);
  }
}
