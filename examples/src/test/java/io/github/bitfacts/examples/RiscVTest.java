package io.github.bitfacts.examples;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RiscVTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          00000013 | addi x0, x0, 0
          ff010113 | addi x2, x2, -16
          0ff57513 | andi x10, x10, 255
          00b50533 | add x10, x10, x11
          40b50533 | sub x10, x10, x11
          00b54533 | xor x10, x10, x11
          00c12083 | lw x1, 12(x2)
          00112623 | sw x1, 12(x2)
          fea42623 | sw x10, -20(x8)
          00008067 | jalr x0, 0(x1)
          00050463 | beq x10, x0, 8
          fe051ee3 | bne x10, x0, -4
          80000063 | beq x0, x0, -4096
          000000e3 | beq x0, x0, 2048
          12345537 | lui x10, 0x12345
          0000006f | jal x0, 0
          ffdff06f | jal x0, -4
          001000ef | jal x1, 2048
          000010ef | jal x1, 4096
          """)
  void knownEncodings(String hex, String line) {
    int word = Integer.parseUnsignedInt(hex, 16);
    assertThat(RiscV.assemble(line)).isEqualTo(word);
    assertThat(RiscV.disassemble(word)).isEqualTo(line);
  }

  @Test
  void everyBranchOffsetSurvivesItsScattering() {
    for (int offset = -4096; offset < 4096; offset += 2) {
      String line = "bne x5, x6, " + offset;
      assertThat(RiscV.disassemble(RiscV.assemble(line))).isEqualTo(line);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "add x1, x2, x32",
        "add x1, x2",
        "add x1, x2, 3",
        "addi x1, x2, 2048",
        "beq x1, x2, 3",
        "jal x1, 1048576",
        "lui x1, -1",
        "mul x1, x2, x3",
        ",",
        ""
      })
  void badLinesAreRefused(String line) {
    assertThrows(IllegalArgumentException.class, () -> RiscV.assemble(line));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 0x4501, 0x02b5_0533})
  void unknownWordsAreRefused(int word) {
    assertThrows(IllegalArgumentException.class, () -> RiscV.disassemble(word));
  }
}
