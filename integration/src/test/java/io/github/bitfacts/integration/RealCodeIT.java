package io.github.bitfacts.integration;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;

/** Every method of a real code base is analysed, and its class files stay as they were. */
class RealCodeIT {
  private static final Pattern STATISTICS = Pattern.compile("(\\d+) analysed, (\\d+) failed");

  @TempDir Path folder;

  @Test
  void zxing() throws IOException {
    analyzeAll(Project.unzip(Jars.ZXING_SOURCES, "/", folder), 1_500, "-encoding", "UTF-8");
  }

  /** ZXing has no mistake to find, so one file loses its masks. */
  @Test
  void analysingEveryMethodOfZxingWarnsOfNothingMore() throws IOException {
    Project project = Project.unzip(Jars.ZXING_SOURCES, "/", folder);
    Path file = folder.resolve("com/google/zxing/qrcode/encoder/Encoder.java");
    Files.writeString(file, Files.readString(file).replace(" & 0xFF;", ";"));

    List<String> filtered = warningsOf(project, "-Abitfacts.analyze=needed");

    assertThat(filtered).isNotEmpty();
    assertThat(warningsOf(project, "-Abitfacts.analyze=all")).isEqualTo(filtered);
  }

  private static List<String> warningsOf(Project project, String option) throws IOException {
    Run run = project.check(Jars.ANNOTATIONS.toString(), "-encoding", "UTF-8", option);
    return run.assertPassed().output().lines().filter(line -> line.contains("[bitfacts:")).toList();
  }

  @Test
  @Tag("campaign")
  @EnabledForJreRange(min = JRE.JAVA_25)
  void javaBase() throws IOException {
    Path sources = Path.of(System.getProperty("java.home"), "lib", "src.zip");
    Project project = Project.unzip(sources, "/java.base", folder);
    analyzeAll(project, 40_000, "--patch-module", "java.base=" + folder);
  }

  private void analyzeAll(Project project, int leastMethods, String... options) throws IOException {
    Path plain = folder.resolve("plain");
    project.javac(Project.with(options, "-proc:none", "-d", plain.toString())).assertPassed();
    Run checked =
        project
            .check(
                Jars.ANNOTATIONS.toString(),
                Project.with(options, "-Abitfacts.analyze=all", "-Abitfacts.stats"))
            .assertPassed();

    Matcher statistics = STATISTICS.matcher(checked.output());
    assertWithMessage(checked.output()).that(statistics.find()).isTrue();
    assertThat(Integer.parseInt(statistics.group(1))).isAtLeast(leastMethods);
    assertWithMessage(checked.output()).that(statistics.group(2)).isEqualTo("0");

    List<Path> names = namesUnder(plain);
    assertThat(names).isNotEmpty();
    assertThat(namesUnder(project.classes())).isEqualTo(names);
    for (Path name : names) {
      assertWithMessage("first differing byte of %s", name)
          .that(Files.mismatch(plain.resolve(name), project.classes().resolve(name)))
          .isEqualTo(-1);
    }
  }

  private static List<Path> namesUnder(Path root) throws IOException {
    return Project.filesUnder(root).stream().map(root::relativize).toList();
  }
}
