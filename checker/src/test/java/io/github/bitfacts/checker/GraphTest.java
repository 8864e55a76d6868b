package io.github.bitfacts.checker;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compilation;
import io.github.bitfacts.checker.testing.Javac;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The drawings of {@code -Abitfacts.graph}. */
class GraphTest {
  /** A node's line, whose label is one quoted string with no escapes but these. */
  private static final String NODE =
      " *\\d+ \\[shape=[\\w =]+label=\"([^\"\\\\]|\\\\[\"\\\\l])*+\"];";

  private static final String EDGE = " *\\d+ -> \\d+ \\[label=\"(true|false)?\"];";

  @TempDir Path directory;

  private Compilation compile(String members, Path target) {
    return Javac.compile("class Sample { " + members + " }", "-Abitfacts.graph=" + target);
  }

  private List<String> files() throws IOException {
    try (Stream<Path> files = Files.list(directory)) {
      return files.map(file -> file.getFileName().toString()).toList();
    }
  }

  @Test
  void drawsEachBodyThatHasARevealOnce() throws IOException {
    compile(
        """
        @Reveal static final int LOW = Integer.parseInt("1") & 7;
        Sample() { @Reveal int one = 1; @Reveal int two = 2; }
        @Reveal int f(int x) { return x; }
        @Reveal int f(long x) { return 0; }
        @Reveal int größe() { return 0; }
        int plain(int x) { Runnable r = () -> { @Reveal int y = x; }; return x; }
        interface Inner { @Reveal int noBody(); @Reveal default int g() { return 1; } }
        """,
        directory);

    assertThat(files())
        .containsExactly(
            "Sample.field_initializer.dot",
            "Sample.new.dot",
            "Sample.f.dot",
            "Sample.f-2.dot",
            "Sample.gr__e.dot",
            "Sample.lambda.dot",
            "Sample$Inner.g.dot");
  }

  @Test
  void showsTheSourcesNamesAndTheKnownValues() throws IOException {
    compile(
        "int f(int x) { @Reveal int low = x & 6; if (low > 9) return 0; return low + 1; }",
        directory.resolve("made/on/demand"));

    String drawing = Files.readString(directory.resolve("made/on/demand/Sample.f.dot"));
    assertThat(drawing).contains("low: x & 6   [0..6, bits xx0]");
    assertThat(drawing).contains("return: (x & 6) + 1   [1..7, bits xx1]");
    assertThat(drawing).contains("Before: unreachable");
  }

  @Test
  void usersTextStaysText() throws IOException {
    compile(
        """
        native int g(String s);
        @Reveal int f() { return g("\\"]; evil [label=\\"\\\\") + g("&lt; \\\\N \\uD800 größe"); }
        """,
        directory);

    List<String> lines = Files.readAllLines(directory.resolve("Sample.f.dot"));
    for (String line : lines.subList(1, lines.size() - 1)) {
      assertThat(line).matches(NODE + "|" + EDGE + "|");
    }
    assertThat(String.join("", lines)).contains("&amp;lt; \\\\\\\\N \\\\uD800 größe");
  }

  @Test
  void aDirectoryThatCannotBeWrittenIsOneError() throws IOException {
    Path file = Files.createFile(directory.resolve("taken"));

    Compilation result =
        compile("@Reveal int f() { return 1; } @Reveal int g() { return 1; }", file);

    assertThat(result.errors().stream().map(Javac::message))
        .containsExactly(
            "[bitfacts:invalid] -Abitfacts.graph cannot write to '"
                + file
                + "': it is not a directory");
  }

  @Test
  void theManualsOutlineIsPartOfTheRealDrawing() throws IOException {
    String page = Files.readString(Path.of("../docs/contributing.md"));
    Javac.compile(block(page, "java"), "-Abitfacts.graph=" + directory);

    List<String> steps =
        Pattern.compile("│ (\\S[^│\\n]*?) +│")
            .matcher(block(page, "drawing"))
            .results()
            .map(cell -> cell.group(1))
            .toList();
    assertThat(steps).hasSize(9);
    steps.forEach(assertThat(Files.readString(directory.resolve("Align.offset.dot")))::contains);
  }

  private static String block(String page, String language) {
    int start = page.indexOf('\n', page.indexOf("```" + language));
    return page.substring(start, page.indexOf("```", start));
  }
}
