package io.github.bitfacts.checker;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.testing.compile.Compilation;
import io.github.bitfacts.checker.lint.Rules;
import io.github.bitfacts.checker.report.Key;
import io.github.bitfacts.checker.report.OptionReader;
import io.github.bitfacts.checker.testing.Javac;
import io.github.bitfacts.checker.testing.Marks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles every Java example in the manual, and checks its marks, links and printed output. */
class DocsTest {
  private static final Pattern EXAMPLE =
      Pattern.compile("(?s)```java\n(.*?)```(?:\\s*```text\n(.*?)```)?");
  private static final Pattern PUBLIC_TYPE =
      Pattern.compile("(?m)^public (?:final )?(?:class|record|enum|@?interface) (\\w+)");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]+)");

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("../docs"))) {
      return Stream.concat(Stream.of(Path.of("../README.md")), docs.sorted()).toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void examplesDrawExactlyTheirMarks(Path page) throws IOException {
    Matcher example = EXAMPLE.matcher(Files.readString(page));
    while (example.find()) {
      Matcher type = PUBLIC_TYPE.matcher(example.group(1));
      List<JavaFileObject> source =
          List.of(Javac.source(type.find() ? type.group(1) : "Example", example.group(1)));
      Compilation compilation = Javac.compile(source);
      assertWithMessage(example.group(1)).that(Marks.mismatches(source, compilation)).isEmpty();
      if (example.group(2) != null) {
        String printed = example.group(2);
        for (String message : Javac.messages(compilation)) {
          message.lines().forEach(line -> assertThat(printed).contains(line));
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(Path page) throws IOException {
    for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
      assertWithMessage(link.group(1))
          .that(Files.exists(page.resolveSibling(link.group(1))))
          .isTrue();
    }
  }

  @Test
  void everyKeyHasAHeadingAndEveryOptionARow() throws IOException {
    List<Key> warnings = Rules.load().keys();
    for (Key key : Stream.concat(Key.ERRORS.stream(), warnings.stream()).toList()) {
      Path page = Path.of("../docs", key.isLint() ? "warnings.md" : "diagnostics.md");
      assertThat(Files.readString(page)).containsMatch("(?m)^## `?" + key.tag() + "`?$");
    }
    String options = Files.readString(Path.of("../docs/options.md"));
    for (String name : new OptionReader(Map.of(), warnings).names()) {
      assertThat(options).contains(name.replace("bitfacts.", ""));
    }
  }
}
