package io.github.bitfacts.checker.lint;

import static com.google.common.truth.Truth.assertThat;

import io.github.bitfacts.checker.testing.Javac;
import io.github.bitfacts.checker.testing.Marks;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the marks in {@code cases/lint} cannot show: the messages, the cost and the limits. */
class LinterTest {
  private static List<String> messages(String members, String... options) {
    return Javac.messages(Javac.compile("class Sample { " + members + " }", options));
  }

  @Test
  void eachMessageGivesItsFix() {
    List<String> messages =
        messages(
            """
            long a(byte b) { return (b & 0xFF) << 32; }
            int b(@Range(from = 0, to = 32) int n) { return (1 << n) - 1; }
            long c(long word, int n) { return word | 1 << n; }
            int d(byte hi, byte lo) { return (hi & 0xFF) << 8 | lo; }
            long e(int raw) { return raw & 0xFFFFFFFF; }
            int f(int v) { return 0xFF & v << 8; }
            void g(byte b) { b >>>= 4; }
            boolean h(byte b) { return b == 0xCA; }
            boolean i(int f) { return (f & 8) == 1; }
            int j(@Bits("xxxx") int hi, @Bits("xxxx") int lo) { return hi << 3 | lo; }
            """);
    assertThat(String.join("\n", messages) + "\n")
        .isEqualTo(
            """
            [bitfacts:shift] the count is 32, but an int has 32 bits, so 32 shifts by 0
              fix:      shift a long: (long) (b & 0xFF) << 32
            [bitfacts:shift] the count can reach 32, but an int has 32 bits, so 32 shifts by 0
              fix:      treat a count of 32 on its own, or keep the count below it
            [bitfacts:shift] this shift is done in 32 bits, so what overflows an int never reaches the long
              fix:      shift a long: 1L << n
            [bitfacts:sign-extension] lo is a signed byte: when it is negative, its sign spreads over bits 8..15
              fix:      mask it first: (lo & 0xFF)
            [bitfacts:sign-extension] the mask 0xFFFF_FFFF is a negative int, so it does not clear bits 32..63 of the long
              fix:      make the mask a long: 0xFFFF_FFFFL
            [bitfacts:lost-bits] the result is always 0: the mask has no bit in common with (v << 8), which has only bits 8..31
              fix:      a shift binds tighter than &: mask in parentheses, and then shift
            [bitfacts:lost-bits] narrowing the result back to a byte drops the zeros that >>>= shifts in, so it acts as >>=
              fix:      b = (byte) ((b & 0xFF) >>> 4)
            [bitfacts:constant-test] this test is always false: b is a byte, within -128..127
              fix:      compare its unsigned value: (b & 0xFF)
            [bitfacts:constant-test] this test is always false: bit 0 of (f & 8) is always 0
              fix:      test for set bits with != 0
            [bitfacts:overlap] hi at bits 3..6 and lo at bits 0..3 share bit 3
              fix:      start hi at bit 4, or narrow lo
            """);
  }

  @Test
  void ordinaryBitWorkIsNotAnalysed() {
    List<String> messages =
        messages(
            """
            int green(int rgb) { return rgb >> 8 & 0xFF; }
            int word(byte[] b) { return (b[0] & 0xFF) << 8 | b[1] & 0xFF; }
            boolean get(int[] words, int i) { return (words[i / 32] >>> (i & 31) & 1) != 0; }
            int push(int v, int n) { if (n > 32) throw new Error(); return v << n - 1; }
            int pack(byte[] b) { return (b[0] << 12) + (b[1] << 6) + b[2]; }
            void set(byte[] b, int i) { b[i / 8] |= (byte) (1 << i % 8); }
            @SuppressWarnings("bitfacts") int meant(int v) { return v << 32; }
            """,
            "-Abitfacts.stats");
    assertThat(messages).hasSize(1);
    assertThat(messages.get(0)).contains(" 0 analysed, 0 failed");
  }

  @Test
  void whatTheSyntaxCannotClearIsAnalysedAndDrawsNothing() {
    List<String> messages =
        messages(
            """
            void put(long v, byte[] out) { for (int i = 0; i < 8; i++) out[i] = (byte) (v >> 8 * i); }
            int push(int v, int n) { if (n > 32) throw new Error(); return n == 32 ? 0 : v << n; }
            """,
            "-Abitfacts.stats");
    assertThat(messages).hasSize(1);
    assertThat(messages.get(0)).contains(" 2 analysed, 0 failed");
  }

  @Test
  void rulesKnowAllThatTheDataflowDoes() {
    Marks.verify(
        """
        class Sample {
          int f(int v) { return Integer.bitCount(v) & 0xC0; } // warning: lost-bits
          int g(int v) { return Integer.bitCount(v) & 0x30; }
          boolean h(long v) { return (Long.numberOfLeadingZeros(v) & 0xFF) == 65; } // warning: constant-test
          int i(int v) { if (v < 0 || v > 15) throw new Error(); return Integer.signum(v) >> 4; } // warning: lost-bits
          int j(int v, boolean c) {
            int lo;
            if (c) lo = (byte) v; else lo = (byte) (v >> 8);
            return v << 8 | lo; // warning: sign-extension
          }
          void k(int flags, Runnable r) {
            try { r.run(); flags |= 1; } finally { if ((flags & 1) != 0) r.run(); }
          }
        }\
        """);
  }

  @Test
  void aMistakeIsNotBlamedAgainWhereItsValueIsUsed() {
    Marks.verify(
        """
        class Sample {
          boolean f(int v) {
            int none = (v & 0xFF) >> 8; // warning: lost-bits
            return (none | 1) == 0;
          }
        }\
        """);
  }

  @Test
  void oneKeyCanBeSwitchedOffOrRaised() {
    Marks.verify(
        """
        class Sample {
          int f(int v) { return v << 32; }
          boolean g(byte b) { return b == 200; } // error: constant-test
        }\
        """,
        "-Abitfacts.shift=off",
        "-Abitfacts.constant_test=error");
  }

  @Test
  void aBodyTooLargeToAnalyseDrawsNoError() {
    String nested = "try { v++; } finally { ".repeat(20) + "v++;" + "}".repeat(20);
    List<String> messages =
        messages(
            "int f(int v) { " + nested + " return v << 32; }",
            "-Abitfacts.stats",
            "-XDshould-stop.ifNoError=FLOW");
    assertThat(messages).hasSize(1);
    assertThat(messages.get(0)).contains(" 1 failed");
  }
}
