package io.github.bitfacts.integration;

import static io.github.bitfacts.integration.Jars.ANNOTATIONS;
import static io.github.bitfacts.integration.Jars.CHECKER;
import static io.github.bitfacts.integration.Jars.searchPath;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The checker's jar in a javac process that is given no access flags. */
class JavacIT {
  @TempDir Path folder;

  @Test
  void isFoundOnTheProcessorPathAndDrawsNoLint() throws IOException {
    Project project = Project.copyOf("javac", folder);
    project
        .assertFailsAsMarkedThenPasses(
            () -> project.check(searchPath(ANNOTATIONS), "-Xlint:all,-processing", "-Werror"))
        .assertPassedInSilence();
  }

  @Test
  void canBeNamed() throws IOException {
    Project project = Project.copyOf("javac", folder);
    String name = "io.github.bitfacts.checker.BitFactsChecker";
    project.assertFailsAsMarked(
        project.javac("-cp", searchPath(ANNOTATIONS, CHECKER), "-processor", name));
  }

  @Test
  void readsFactsFromAJar() throws IOException {
    Project library = Project.copyOf("library", folder.resolve("library"));
    library.check(searchPath(ANNOTATIONS)).assertPassedInSilence();
    Path jar = folder.resolve("library.jar");
    Run.of(library.classes(), List.of(Jars.jdkTool("jar"), "cf", jar.toString(), "."))
        .assertPassed();

    Project client = Project.copyOf("library-client", folder.resolve("client"));
    client.assertFailsAsMarkedThenPasses(() -> client.check(searchPath(ANNOTATIONS, jar)));
  }
}
