package io.github.bitfacts.checker;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import io.github.bitfacts.checker.testing.Javac;
import io.github.bitfacts.checker.testing.Marks;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each option and each suppression, as a user meets it. */
class OptionsTest {
  private static final String UNPROVEN = "class Sample { @Bits(\"x\") int f(int n) { return n; } }";

  @Test
  void aKeyCanBeLoweredOrSwitchedOff() {
    Marks.verify(UNPROVEN + " // error: unproven", "-Abitfacts.unproven=error");
    Marks.verify(UNPROVEN + " // warning: unproven", "-Abitfacts.unproven=warn");
    Marks.verify(UNPROVEN, "-Abitfacts.unproven=off");
    Marks.verify(UNPROVEN + " // error: unproven", "-Abitfacts.violated=off");
  }

  @Test
  void aSuppressionCoversItsKeyWithinItsDeclaration() {
    Marks.verify(
        """
        class Sample {
          @SuppressWarnings("bitfacts") @Bits("x") int all = 2;
          @SuppressWarnings({"unused", "bitfacts:violated"}) class Inner { @Bits("x") int n = 2; }
          @SuppressWarnings("bitfacts:unproven") @Bits("x") int otherKey = 2; // error: violated
          @SuppressWarnings("all") @Bits("x") int notOurs = 2; // error: violated
          @SuppressWarnings("bitfacts:invalid") @Bits("2") int malformed;
          @Bits("x") int local(int n) {
            @SuppressWarnings("bitfacts:unproven") @Bits("x") int trusted = n;
            @Bits("x") int checked = n; // error: unproven
            return trusted;
          }
          @javax.annotation.processing.Generated("") @Bits("x") int generated = 2; // error: violated
        }
        """);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"size++", "++this.size", "size += a.length", "total += n & 7", "counts[n]++"})
  void countersDoNotWrapOnTrust(String step) {
    Marks.verify(counting(step) + " // error: unproven");
    Marks.verify(counting(step), "-Abitfacts.trustCounters");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "size--",
        "size += n",
        "size = size + 1",
        "size += 1L << 31",
        "size *= 2",
        "small++",
        "size -= -1"
      })
  void otherArithmeticWrapsEvenOnTrust(String step) {
    Marks.verify(counting(step) + " // error", "-Abitfacts.trustCounters");
  }

  private static String counting(String step) {
    return "class Sample { @Range(from = 0) int size; @Range(from = 0) long total;"
        + " @Range(from = 0) short small; @Range(from = 0) int[] counts;"
        + " void f(int n, byte[] a) { %s; } }".formatted(step);
  }

  @Test
  void inferenceDoesNotTurnAQuietErrorIntoALoudOne() {
    String code =
        "class Sample { %s private @Range(to = 9) int f(int n) { return n; } int g() { return f(10); } }";
    Marks.verify(code.formatted("") + " // error: violated");
    Marks.verify(code.formatted("@SuppressWarnings(\"bitfacts:unproven\")"));
    Marks.verify(code.formatted("") + " // warning: unproven", "-Abitfacts.unproven=warn");
  }

  @Test
  void assertsRefineOnlyOnTrust() {
    String code = "class Sample { @Range(from = 0) int f(int n) { assert n >= 0; return n; } }";
    Marks.verify(code + " // error: unproven");
    Marks.verify(code + " // error: unproven", "-Abitfacts.trustAsserts=false");
    Marks.verify(code, "-Abitfacts.trustAsserts");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Old.java", "**/legacy/**", "app/legacy/*.java", "None.java,{Old,Older}.java"})
  void anExcludedFileIsNotCheckedButStillDeclares(String globs) {
    Marks.verify(
        List.of(
            Javac.source(
                "app.legacy.Old",
                "class Old { static @Bits(\"x\") int f(@Bits(\"x\") int n) { return 2; } }"),
            Javac.source(
                "app.Fresh", "class Fresh { @Bits(\"x\") int n = Old.f(2); } // error: violated")),
        "-Abitfacts.exclude=" + globs);
  }

  @Test
  void onlyMethodsWithSomethingToProveAreAnalysed() {
    String code =
        """
        class Sample {
          Sample() {}
          int plain(@Bits("x") int n) { return n + 1; }
          @Bits("x") int low(int n) { return n & 1; }
          @Range(from = 0) int row(@Range(from = 0) int s) { return s - (s & 7); }
        }
        """;
    assertThat(statistics(code, "-Abitfacts.lint=off"))
        .matches(
            "\\[bitfacts:stats] methods: 4 seen, 2 analysed, 0 failed;"
                + " facts: 2 proved, 1 of them by the solver; time: \\d+ ms");
    assertThat(statistics(code, "-Abitfacts.analyze=all")).contains("4 seen, 4 analysed");
  }

  @ParameterizedTest
  @CsvSource({
    "-Abitfacts.lint=on, false",
    "-Abitfacts.incremental=false, false",
    "-Abitfacts.incremental=true, true",
    "-Abitfacts.incremental, true"
  })
  void gradleIsToldOnlyOnRequestThatTheProcessorIsIsolating(String option, boolean isIsolating) {
    BitFactsChecker checker = new BitFactsChecker();
    Compilation compilation =
        Compiler.javac()
            .withProcessors(checker)
            .withOptions(option)
            .compile(Javac.source("Sample", "class Sample {}"));
    assertThat(compilation.diagnostics()).isEmpty();
    assertThat(
            checker.getSupportedOptions().stream().filter(name -> name.contains("gradle")).toList())
        .isEqualTo(isIsolating ? List.of("org.gradle.annotation.processing.isolating") : List.of());
  }

  private static String statistics(String code, String option) {
    List<String> messages = Javac.messages(Javac.compile(code, "-Abitfacts.stats", option));
    assertThat(messages).hasSize(1);
    return messages.get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " # ",
      quoteCharacter = '`',
      textBlock =
          """
          -Abitfacts.unproven=warning # takes one of error, warn, off, not 'warning'
          -Abitfacts.unproven # takes one of error, warn, off, not ''
          -Abitfacts.solver=no # takes one of on, off
          -Abitfacts.solver.budget=-1 # takes a number of conflicts
          -Abitfacts.solver.budget=99999999999 # takes a number of conflicts
          -Abitfacts.stats=yes # takes one of true, false
          -Abitfacts.incremental=on # takes one of true, false
          -Abitfacts.exclude=[ # takes globs
          -Abitfacts.trustasserts # unknown option -Abitfacts.trustasserts; after -Abitfacts. write lint, solver,
          """)
  void aBadOptionIsOneErrorWithTheChoices(String option, String expected) {
    Compilation compilation = Javac.compile(UNPROVEN, option);
    assertThat(compilation.status()).isEqualTo(Compilation.Status.FAILURE);
    assertThat(Javac.messages(compilation)).hasSize(1);
    assertThat(Javac.messages(compilation).get(0)).contains(expected);
  }
}
