package io.github.bitfacts.checker;

import static com.google.common.truth.Truth.assertThat;

import io.github.bitfacts.checker.testing.Javac;
import java.util.ArrayList;
import java.util.List;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The exact text of the diagnostics. */
class MessagesTest {

  private static String only(String members, String... options) {
    List<String> all = new ArrayList<>(List.of(options));
    all.add("-Abitfacts.lint=off");
    List<String> messages =
        Javac.messages(
            Javac.compile("class Sample { " + members + " }", all.toArray(String[]::new)));
    assertThat(messages).hasSize(1);
    return messages.get(0).replace("\n  ", "\n");
  }

  @Test
  void alignsRequiredAndFoundAndMarksTheBit() {
    assertThat(
            only(
                """
                static void pack(@Range(from = 0, to = 255) int blue) {}
                static void f(@Range(from = 0, to = 255) int b) { pack(b + 8); }
                """))
        .isEqualTo(
            """
            [bitfacts:unproven] argument 'blue' of pack() may not fit @Range(from = 0, to = 255)
            required: 0..255  0_xxxx_xxxx
            found:    8..263  x_xxxx_xxxx
                              ^ bit 8 can be 1
            example:  b = 248 gives 256
            fix:      test it: if (b + 8 > 255) throw ...; or clamp it: Math.min(b + 8, 255); or declare @Range(from = 0, to = 263)\
            """);
  }

  @Test
  void namesTheCallThatAnInferredParameterFailsBy() {
    assertThat(
            only(
                """
                static void put(@Range(from = 0, to = 255) int b) {}
                private static void emit(int b) { put(b + 1); }
                static void f(int word) {
                  emit(word >>> 25);
                  emit(word & 0xFF);
                }
                """))
        .containsMatch("\nfrom:     emit\\(word & 0xFF\\) on line 5 gives 0..255\nfix: ");
  }

  @Test
  void namesTheWriteThatAnInferredFieldFailsBy() {
    assertThat(
            only(
                """
                private char kind;
                void reset() { kind = 1; }
                void set(char c) { this.kind = (char) (c | 0x8000); }
                @Range(to = 127) char kind() { return kind; }
                """))
        .contains("\nfrom:     this.kind = (char) (c | 0x8000) on line 3 gives 32768..65535\n");
  }

  @Test
  void namesTrustInCountersOnlyWhereItWouldHelp() {
    String inferred =
        "private int n; void add() { n%s; } @Range(from = 0) int size() { return n; }";
    assertThat(only("@Range(from = 0) int n; void add() { n++; }"))
        .endsWith("-Abitfacts.trustCounters");
    assertThat(only(inferred.formatted("++"))).endsWith("-Abitfacts.trustCounters");
    assertThat(only(inferred.formatted(" += -1"))).doesNotContain("trustCounters");
    assertThat(only("@Range(from = 0, to = 9) int n; void add() { n++; }"))
        .doesNotContain("trustCounters");
  }

  @Test
  void aTestOfAChoiceGetsParentheses() {
    assertThat(only("@Range(to = 63) int f(char c) { return c<128?c:-1; }"))
        .contains("if ((c<128?c:-1) > 63) throw");
  }

  @Test
  void aConstantNeedsNoExample() {
    assertThat(only("@Bits(\"xx10\") int tag = 7;"))
        .isEqualTo(
            """
            [bitfacts:violated] value of 'tag' does not fit @Bits("xx10")
            required: 2..14  xx10
            found:    7      0111
                                ^ bit 0 is 1\
            """);
  }

  @Test
  void usesTheWidthOfTheType() {
    assertThat(
            only(
                "@Bits(\"10xx_xxxx\") byte f(@Bits(\"1xxx_xxxx\") byte b) { return b; }",
                "-Abitfacts.solver=off"))
        .startsWith(
            """
            [bitfacts:unproven] result of f() may not fit @Bits("10xx_xxxx")
            required: -128..-65  10xx_xxxx
            found:    -128..-1   1xxx_xxxx
                                  ^ bit 6 can be 1\
            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " # ",
      quoteCharacter = '`',
      textBlock =
          """
          @Range(from = 0, to = 9) int f(@Range(from = 0, to = 10) int n) { return n; } # ^ can be above 9
          @Range(from = 5, to = 7) int f(@Range(from = 4, to = 7) int n) { return n; } # ^ can be below 5
          @Range(multipleOf = 3) int f(int n) { return n; } # ^ may not be a multiple of 3
          @Range(from = 0) int f(int n) { return n; } # ^ bit 31, the sign, can be 1
          @Range(to = 200, unsigned = true) byte f(byte b) { return b; } # found:    0..255
          @Range(from = 0, to = 9) int f(int n) { return n; } # test it: if (n < 0 || n > 9) throw ...
          @Range(multipleOf = 8) int f(int n) { return n; } # mask it with & ~7
          @Bits("xx10") int f(int n) { return n << 2 | 2; } # declare @Bits("...xx10")
          @Bits("x0") int f(int n) { return n & 7; } # declare @Bits("xxx")
          @Range(from = 0) long f(int n) { return n & 0xFFFF_FFFF; } # write 0xFFFF_FFFFL
          @Range(from = 0) long f(@Range(from = 0, to = 62) int n) { return 1 << n; } # write 1L
          @Range(from = 0) int f(byte hi, byte lo) { return (hi & 0xFF) << 8 | lo; } # write (lo & 0xFF)
          @Range(from = 0, multipleOf = 6) int f(@Range(from = 0, to = 20) int n) { return n * 3; } # declare @Range(from = 0, to = 60, multipleOf = 3)
          native void check(int n); @Bits("x") int f(@Bits("xx") int n) { check(n); return n; } # example:  if check(n) returns, n =
          @Bits("x0") int next(int n) { return 0; } @Bits("x") int f(int n) { return next(n); } # example:  if next(n) returns 2,
          @Bits("0xFF") int n; # this is a pattern, not hex; for any value within that mask, write @Bits("xxxx_xxxx")
          @Range(to = 255) byte b; # add unsigned = true
          @Range(to = 0xFFFF_FFFF, unsigned = true) int n; # needs an L suffix
          @Range(from = 9, to = 0) int n; # swap them
          @Bits("1_xxxx_xxxx") byte b; # has 9 bits, but byte has 8
          @Bits("1é%s") int n; # 'é' is not a bit
          @Bits("1\\u202e") int n; # '\\u202e' is not a bit
          @Range(from = 0, to = 1) double share; # their boxes and arrays, not double; remove it
          @Range(from = 0, to = 1) float[] shares; # their boxes and arrays, not float; remove it
          @Range(from = 0) java.util.List<String> all; # not List<String>
          @Range(from = 1) int n; # 'n' can stay 0, which does not fit @Range(from = 1)
          @Reveal static final int N = Integer.parseInt("1") & 6; # [bitfacts:reveal] 'N' is 0..6, bits xx0
          @Reveal @Range(from = 1, to = 3) int n = 1; # 'n' is 1..3, bits xx
          @Reveal int f(int n) { return (n & 7) * 12; } # f() returns 0..84, multiple of 12, bits xxx_xx00
          void f(int n) { @Reveal int k = n < 0 ? -5 : 5; k = 99; } # 'k' is -5 or 5
          """)
  void namesTheCauseAndTheFix(String members, String expected) {
    assertThat(only(members)).contains(expected);
  }

  @Test
  void cutsAHugePatternWhenItQuotesIt() {
    String pattern = "x".repeat(50_000);
    assertThat(only("@Bits(\"" + pattern + "\") int n;").length()).isLessThan(250);
    assertThat(only("@Bits(\"" + "_".repeat(50_000) + "0\") int n = 1;").length()).isLessThan(350);
  }

  @Test
  void pointsAtTheOffendingExpression() {
    String code = "class Sample { void f(@Bits(\"x\") int bit) {\n  f(bit + 1); } }";
    assertThat(Javac.compile(code).errors().get(0).getColumnNumber()).isEqualTo(9);
  }

  @Test
  void printsAClassInSourceOrder() {
    String code =
        """
        class Sample {
          int f() { Runnable r = () -> { @Bits("0") int a = 1; };
            @Bits("0") int b = 1; return 0; }
          @Bits("2") int c;
        }
        """;
    assertThat(Javac.compile(code).errors().stream().map(Diagnostic::getLineNumber))
        .containsExactly(2L, 3L, 4L)
        .inOrder();
  }
}
