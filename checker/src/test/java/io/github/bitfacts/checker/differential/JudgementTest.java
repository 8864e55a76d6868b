package io.github.bitfacts.checker.differential;

import static com.google.common.truth.Truth.assertThat;
import static io.github.bitfacts.checker.term.IntType.BYTE;
import static io.github.bitfacts.checker.term.IntType.INT;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@link Soundness} blames the checker for a broken fact exactly when it said nothing. */
class JudgementTest {
  private static final String MEMBERS =
      """
      @Range(from = 0, to = 9) int digit;
      final @Bits("xxx") int[] cells = new int[1];
      record Digit(@Range(from = 0, to = 9) int value) {}
      interface Source { @Range(from = 0, to = 9) int read(); }
      %s int run(@Range(from = 9, to = 10) int a) { %s return 0; }
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "digit = a;",
        "digit = 9; digit++;",
        "digit -= a;",
        "cells[0] = a;",
        "@Range(from = 0, multipleOf = 3) long local = a;",
        "new Digit(a);",
        "Source source = () -> { return a; }; source.read();"
      })
  void brokenFactFailsOnlyIfItWasNotRefused(String statements) {
    Soundness judged =
        new Soundness(
            List.of(
                subject("", statements), subject("@SuppressWarnings(\"bitfacts\")", statements)));

    assertThat(judged.rejections()).isEmpty();
    assertThat(judged.coverage().refusedBreaches()).isGreaterThan(0);
    assertThat(judged.failures().keySet()).containsExactly(1);
    assertThat(judged.failures().get(1)).contains("but was declared");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3, bits 11 | [3]",
        "-1 or 4, bits xxxx_x1xx | [-1, 4]",
        "-3..-2 or 2..3, bits xxxx_xxxx | [-3, -2, 2, 3]",
        "-6..6, multiple of 3, bits xxxx_xxx0 | [-6, 0, 6]",
        "-6..6, 1 mod 5, bits xxxx_xxxx | [-4, 1, 6]",
        "nothing: it never gets a value | []"
      })
  void revealedValueIsReadInFull(String known, String admitted) {
    Belief belief = Belief.revealedBy("[bitfacts:reveal] 'v' is " + known, BYTE);

    List<Long> values =
        LongStream.rangeClosed(BYTE.min(), BYTE.max()).filter(belief.admits()).boxed().toList();
    assertThat(values.toString()).isEqualTo(admitted);
  }

  private static Subject subject(String annotation, String statements) {
    Code members = Code.statement(MEMBERS.formatted(annotation, statements));
    return new Subject(0, members, List.of(new Inputs(INT, "", List.of(9L, 10L))), INT);
  }
}
