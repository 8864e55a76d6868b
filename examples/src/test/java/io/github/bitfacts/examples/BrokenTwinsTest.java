package io.github.bitfacts.examples;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import io.github.bitfacts.checker.BitFactsChecker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each file in {@code broken/} fails on the lines that it marks, with their keys, and no others.
 */
class BrokenTwinsTest {
  private static final Pattern MARK = Pattern.compile("// error: ([a-z-]+)$");
  private static final Pattern TAG = Pattern.compile("^\\[bitfacts:([a-z-]+)]");

  static List<Path> twins() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("broken"))) {
      return files.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("twins")
  void failsWhereMarked(Path twin) throws IOException {
    Compilation compilation =
        Compiler.javac()
            .withProcessors(new BitFactsChecker())
            .compile(JavaFileObjects.forResource(twin.toUri().toURL()));

    assertThat(compilation.status()).isEqualTo(Compilation.Status.FAILURE);
    assertThat(compilation.errors().stream().map(BrokenTwinsTest::lineAndKey).toList())
        .containsExactlyElementsIn(marks(Files.readAllLines(twin)));
  }

  private static List<String> marks(List<String> lines) {
    List<String> marks = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Matcher mark = MARK.matcher(lines.get(i));
      if (mark.find()) {
        marks.add((i + 1) + ": " + mark.group(1));
      }
    }
    return marks;
  }

  private static String lineAndKey(Diagnostic<?> error) {
    String message = error.getMessage(Locale.ROOT);
    Matcher tag = TAG.matcher(message);
    return error.getLineNumber() + ": " + (tag.find() ? tag.group(1) : message);
  }
}
