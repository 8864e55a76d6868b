package io.github.bitfacts.checker.report;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.testing.compile.JavaFileObjects;
import io.github.bitfacts.checker.lint.Rules;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;

/** Any text gives an option its value, or draws exactly one problem that names the option. */
class OptionsPropertyTest {
  private static final List<Key> WARNINGS = Rules.load().keys();
  private static final List<String> PIECES =
      List.of(
          "error",
          "warn",
          "off",
          "on",
          "all",
          "true",
          "false",
          "0",
          "7",
          "2147483648",
          "-",
          "*",
          "**",
          "/",
          ",",
          "{",
          "}",
          "[",
          "]",
          "\\",
          "!",
          " ",
          "\n",
          "\0",
          "é",
          "%s",
          ".java");

  @Test
  void anyValueOfAnyOption() {
    Random random = new Random(1);
    List<String> names = List.copyOf(new OptionReader(Map.of(), WARNINGS).names());
    JavaFileObject file = JavaFileObjects.forSourceString("a.B", "");
    int accepted = 0;
    for (int round = 0; round < 20_000; round++) {
      String name = names.get(random.nextInt(names.size()));
      String value = random.nextInt(20) == 0 ? null : text(random);
      Options options = new OptionReader(Collections.singletonMap(name, value), WARNINGS).read();

      assertWithMessage("%s=%s", name, value).that(options.problems().size()).isAtMost(1);
      if (options.problems().isEmpty()) {
        accepted++;
        boolean excludes = options.exclude().matches(file);
        assertThat(!excludes || name.endsWith("exclude")).isTrue();
      } else {
        assertThat(options.problems().get(0)).startsWith("-A" + name + " takes ");
      }
    }
    assertThat(accepted).isGreaterThan(1_000);
  }

  @Test
  void anyOtherNameUnderOurPrefix() {
    Random random = new Random(2);
    for (int round = 0; round < 2_000; round++) {
      String name = text(random);
      assertThat(new OptionReader(Map.of("bitfacts." + name, "off"), WARNINGS).read().problems())
          .hasSize(1);
      assertThat(new OptionReader(Map.of("other." + name, "off"), WARNINGS).read().problems())
          .isEmpty();
    }
  }

  @Test
  void aKeysOwnOptionWinsOverLintOff() {
    Options options =
        new OptionReader(Map.of("bitfacts.lint", "off", "bitfacts.lost_bits", "error"), WARNINGS)
            .read();
    assertThat(options.severityOf(Key.warning("lost-bits"))).isEqualTo(Severity.ERROR);
    assertThat(options.severityOf(Key.warning("shift"))).isEqualTo(Severity.OFF);
    assertThat(options.severityOf(Key.UNPROVEN)).isEqualTo(Severity.ERROR);
  }

  private static String text(Random random) {
    StringBuilder text = new StringBuilder();
    for (int count = random.nextInt(4); count > 0; count--) {
      text.append(PIECES.get(random.nextInt(PIECES.size())));
    }
    return text.toString();
  }
}
