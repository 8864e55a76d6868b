package io.github.bitfacts.checker;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.testing.compile.JavaFileObjects;
import io.github.bitfacts.checker.testing.Marks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs every marked file under {@code cases/}. The warnings are on only in {@code lint}, and a
 * folder such as {@code jdk21} needs that JDK. All but {@code exact} must come out the same with
 * and without the solver.
 */
class CasesTest {
  private static final Path CASES = Path.of("src/test/resources/cases");

  static List<Path> cases() throws IOException {
    try (Stream<Path> files = Files.walk(CASES)) {
      return files.filter(Files::isRegularFile).map(CASES::relativize).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void drawsExactlyItsMarks(Path file) throws IOException {
    String folder = file.getName(0).toString();
    assumeTrue(
        !folder.startsWith("jdk")
            || Runtime.version().feature() >= Integer.parseInt(folder.substring(3)));
    String name = file.getFileName().toString().replace(".java", "");
    List<JavaFileObject> source =
        List.of(JavaFileObjects.forSourceString(name, Files.readString(CASES.resolve(file))));
    String lint = "-Abitfacts.lint=" + (folder.equals("lint") ? "on" : "off");

    Marks.verify(source, lint, "-Abitfacts.solver=on");
    if (!folder.equals("exact")) {
      Marks.verify(source, lint, "-Abitfacts.solver=off");
    }
  }
}
