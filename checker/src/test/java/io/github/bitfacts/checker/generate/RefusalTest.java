package io.github.bitfacts.checker.generate;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compilation;
import io.github.bitfacts.checker.testing.Javac;
import java.util.Locale;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What cannot be generated gets one error, at its cause, and no file. */
class RefusalTest {
  /** Each source has a line break just before the declaration to blame. */
  static Stream<Arguments> refusals() {
    return Stream.of(
        refusal(
            "@Packed record R(int a, int b,\nboolean c, byte d) {}",
            "'c' does not fit: R needs 73 bits"),
        refusal(
            "@Packed record R(\n@Width(3) @Range(from = 0, to = 8) int a) {}",
            "@Range(from = 0, to = 8) needs 4 bits"),
        refusal("@Packed record R(\n@Width(8) int a) {}", "int needs 32 bits"),
        refusal("@Packed record R(\n@Width(0) boolean a) {}", "boolean needs 1 bit"),
        refusal("@Packed record R(\n@Width(-1) byte a) {}", "byte needs 8 bits"),
        refusal(
            "@Packed record R(\n@Width(Integer.MAX_VALUE) long a, long b) {}",
            "asks for 2147483647 bits"),
        refusal("@Packed record R(byte a,\nString b) {}", "'b' is of type java.lang.String"),
        refusal("@Packed record R(\nfloat a) {}", "cannot be packed"),
        refusal("@Packed record R(\n@Bits(\"x\") int... a) {}", "of type int[]"),
        refusal("@Packed record R(\nInteger a) {}", "use the primitive type"),
        refusal("enum None {} @Packed record R(\nNone a) {}", "give None a constant"),
        refusal("@Packed record R(\n@Bits(\"*/ $L\") int a) {}", "@Bits"),
        refusal("@Packed record R(\n@Bits(\"x\") boolean a) {}", "not boolean"),
        refusal("@Packed record R(\nint pack) {}", "clashes with the generated method pack()"),
        refusal("@Packed record R(byte a,\nboolean isValid) {}", "isValid()"),
        refusal("@Packed record R(byte fooBar,\nbyte foo_bar) {}", "both generate FOO_BAR_SHIFT"),
        refusal("@Packed record R(byte milk,\nbyte withMilk) {}", "both generate withMilk()"),
        refusal("private enum E { A } @Packed record R(\nE a) {}", "E is hidden"),
        refusal("private static class In {\n@Packed record R(byte a) {} }", "R is hidden"),
        refusal("\n@Packed record R() {}", "no components"),
        refusal("\n@Packed record R<T>(byte a) {}", "cannot be generic"),
        refusal("\n@Packed class R {}", "R is not one"),
        refusal("\n@Packed @Guarded @Bits(\"x\") @interface R {}", "R is not one"),
        refusal("\n@Packed record R(byte a) {} } class Outer_RBits {", "exists already"),
        refusal("@Packed record R(\n@Bits(\"2\") int a) { R {} }", "not a bit"),
        refusal("record R(\n@Width(8) byte a) { R {} }", "add @Packed to the record"),
        refusal("\n@Width(8) byte a;", "@Width sizes a component"),
        refusal(
            "@Packed record R(byte a) {\n@Width(8) static byte b; }", "@Width sizes a component"),
        refusal("void m() {\n@Packed record R(@Width(8) byte a) {} }", "declared inside code"),
        refusal(
            "Object o = new Object() {\n@Packed record R(byte a) {} };", "declared inside code"),
        refusal("\n@Guarded @interface F {}", "no fact to guard"),
        refusal("\n@Guarded @Range(from = 2, to = 1) @interface F {}", "empty"),
        refusal("\n@Guarded @Bits(\"x\") private @interface F {}", "F is hidden"));
  }

  private static Arguments refusal(String members, String explanation) {
    return Arguments.of(members, explanation);
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void isOneErrorAtItsCause(String members, String explanation) {
    Compilation compilation = compile(members);

    assertThat(compilation.errors()).hasSize(1);
    Diagnostic<?> error = compilation.errors().get(0);
    assertThat(error.getMessage(Locale.ROOT)).startsWith("[bitfacts:invalid] ");
    assertThat(error.getMessage(Locale.ROOT)).contains(explanation);
    assertThat(error.getLineNumber()).isEqualTo(2);
  }

  @Test
  void everyBadComponentIsReportedEvenIfTheMissingClassIsUsed() {
    Compilation compilation =
        compile("@Packed record R(float a, @Bits(\"2\") int b) {} int n = Outer_RBits.BITS;");
    assertThat(
            Javac.messages(compilation).stream()
                .filter(text -> text.startsWith("[bitfacts:"))
                .count())
        .isEqualTo(2);
  }

  @Test
  void aRefusedRecordLeavesNoFile() {
    Compilation compilation =
        compile("@Packed record R(long a, long b) {}", "-Abitfacts.invalid=off");
    assertThat(compilation.generatedSourceFiles()).isEmpty();
  }

  @Test
  void aMissingTypeIsLeftToJavac() {
    Compilation compilation = compile("@Packed record R(Missing a) {}");
    assertThat(compilation.errors()).isNotEmpty();
    assertThat(compilation.diagnostics().toString()).doesNotContain("bitfacts:");
  }

  private static Compilation compile(String members, String... options) {
    return Javac.compile("class Outer { " + members + " }", options);
  }
}
