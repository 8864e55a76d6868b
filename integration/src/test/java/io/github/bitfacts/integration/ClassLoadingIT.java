package io.github.bitfacts.integration;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A compilation loads only those bundled libraries that it needs. */
class ClassLoadingIT {
  @TempDir Path folder;

  @Test
  void noFactsAndNoLintLoadNone() throws IOException {
    String source = "class Sample { int f(int x, byte b) { return x << 8 | b & 0xFF; } }";
    assertThat(librariesLoadedFor(source, "-Abitfacts.lint=off")).isEmpty();
  }

  @Test
  void aSimpleFactLoadsOnlyDataflow() throws IOException {
    String source = "class Sample { @Bits(\"xxx\") int f(int x) { return x & 7; } }";
    assertThat(librariesLoadedFor(source)).containsExactly("checkerframework");
  }

  @Test
  void aHardFactLoadsTheSatSolver() throws IOException {
    String source =
        """
        class Sample {
          @Range(from = 0, to = 0) int f(int x) {
            return (x & -x) & ((x & -x) - 1);
          }
        }
        """;
    assertThat(librariesLoadedFor(source)).containsExactly("checkerframework", "sat4j");
  }

  @Test
  void aPackedRecordLoadsJavaPoet() throws IOException {
    String source = "@Packed record Sample(boolean flag) {}";
    assertThat(librariesLoadedFor(source)).contains("javapoet");
  }

  @Test
  void onlyAnOpenFactStartsInference() throws IOException {
    String source =
        """
        class Sample {
          private int used;
          private void step(int n) { used = used + n & 7; }
          %s int next(byte b) { step(1); return b == 200 ? 0 : used; }
        }
        """;
    String inference = "io.github.bitfacts.checker.analysis.FirstValues ";
    assertThat(classesLoadedFor(source.formatted(""))).doesNotContain(inference);
    assertThat(classesLoadedFor(source.formatted("@Bits(\"xxx\")"))).contains(inference);
  }

  private String classesLoadedFor(String source, String... options) throws IOException {
    Files.writeString(
        folder.resolve("Sample.java"), "import io.github.bitfacts.annotations.*;\n" + source);
    String[] verbose = Project.with(options, "-J-verbose:class");
    String log =
        new Project(folder).check(Jars.ANNOTATIONS.toString(), verbose).assertPassed().output();
    assertThat(log).contains("io.github.bitfacts.checker.BitFactsChecker");
    return log;
  }

  private List<String> librariesLoadedFor(String source, String... options) throws IOException {
    String log = classesLoadedFor(source, options);
    return Stream.of("checkerframework", "sat4j", "javapoet")
        .filter(library -> log.contains("io.github.bitfacts.shaded." + library))
        .toList();
  }
}
