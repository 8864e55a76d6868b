package io.github.bitfacts.checker;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compilation;
import io.github.bitfacts.checker.testing.Javac;
import io.github.bitfacts.checker.testing.Marks;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Very large code is checked, or refused with the name of a limit. */
class LimitsTest {

  private static String repeat(int count, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
  }

  /** The same code must pass under the fact that it keeps, and fail under one that is too tight. */
  private static void verifyBound(int bound, String method) {
    String code = "class Sample { " + method + " }";
    Marks.verify(code.replace("MAX", String.valueOf(bound)), "-Abitfacts.lint=off");
    Marks.verify(
        code.replace("MAX", String.valueOf(bound - 1)) + " // error", "-Abitfacts.lint=off");
  }

  @Test
  void aSwitchOfTwoThousandCases() {
    verifyBound(
        1999,
        "@Range(from = 0, to = MAX) int f(int k) { int r = 0; switch (k) { "
            + repeat(2000, i -> "case " + i * 3 + ": r = " + i + "; break; ")
            + "} return r; }");
  }

  /** No class file holds so long an initializer, so javac stops before it writes one. */
  @Test
  void aTableOfTenThousandElements() {
    String table = "private static final int[] T = {" + repeat(10_000, i -> i + ",") + "};";
    Marks.verify(
        "class Sample { "
            + table
            + "\n@Range(from = 0, to = 9999) int f(int i) { return T[i]; }"
            + "\n@Range(from = 0, to = 9998) int g(int i) { return T[i]; } // error: unproven"
            + "\nstatic final @Range(from = 1) int[] U = {"
            + repeat(10_000, i -> i + ",")
            + "}; } // error: violated");
  }

  @Test
  void twelveNestedLoops() {
    verifyBound(
        108,
        "@Range(from = 0, to = MAX) int f() { int r = 0; "
            + repeat(12, i -> "for (int i%d = 0; i%d < 10; i%d++) ".formatted(i, i, i))
            + "r = 0"
            + repeat(12, i -> " + i" + i)
            + "; return r; }");
  }

  @Test
  void aLongChainOfOperators() {
    verifyBound(
        7,
        "@Range(from = 0, to = MAX) int f(int a) { return 0"
            + repeat(500, i -> " | a >> " + i % 29 + " & 7")
            + "; }");
  }

  @Test
  void aParameterThatIsPassedOnAThousandTimes() {
    verifyBound(
        1007,
        "void f(int a) { m0(a & 7); } private void m1000(int a) { @Range(to = MAX) int b = a; }"
            + repeat(1000, i -> "private void m%d(int a) { m%d(a + 1); }".formatted(i, i + 1)));
  }

  @Test
  void aRingOfFieldsThatCopyEachOther() {
    verifyBound(
        99,
        "@Range(from = 0, to = MAX) int f() { return f0; } void step() { if (++f0 == 100) f0 = 0; }"
            + repeat(
                300,
                i ->
                    "private int f%d; void copy%d() { f%d = f%d; }"
                        .formatted(i, i, i, (i + 1) % 300)));
  }

  @Test
  void helpersThatEachCallTheNextFourTimes() {
    verifyBound(
        7,
        "@Range(from = 0, to = MAX) int f(int a) { return m0(a); } static int m20(int a) { return a & 7; }"
            + repeat(
                20,
                i ->
                    "static int m%d(int a) { return N(a) | N(a >> 1) | N(a >> 2) | N(a >> 3); }"
                        .formatted(i)
                        .replace("N", "m" + (i + 1))));
  }

  @Test
  void aHelperTooLargeForInferenceStillServesItsCaller() {
    verifyBound(
        203,
        "@Range(from = 0, to = MAX) int f(int a) { return add(a & 3); } static int add(int a) {"
            + repeat(200, i -> "a = a + 1;")
            + "return a; }");
  }

  @Test
  void aLongChainOfPrivateCalls() {
    verifyBound(
        7,
        "@Range(from = 0, to = MAX) int f(int a) { return m0(a); } private int m1000(int a) {"
            + " return a; }"
            + repeat(
                1000, i -> "private int m" + i + "(int a) { return m" + (i + 1) + "(a) & 7; }"));
  }

  @Test
  void pastALimitTheMethodIsUncheckedAndTheRestIsChecked() {
    String nested = repeat(20, i -> "try { g(); } finally { ") + "g();" + "}".repeat(20);
    Compilation compilation =
        Javac.compile(
            "class Sample { void g() {} @Bits(\"x\") int f() { "
                + nested
                + " return 1; }\n @Bits(\"x\") int n = 2; }");

    List<String> messages = Javac.messages(compilation);
    assertThat(messages).hasSize(2);
    assertThat(messages.get(0))
        .startsWith(
            "[bitfacts:unchecked] f() could not be checked: it exceeds the limit of 500000 syntax"
                + " nodes");
    assertThat(messages.get(1)).startsWith("[bitfacts:violated]");
  }
}
