package io.github.bitfacts.integration;

import static io.github.bitfacts.integration.Jars.CHECKER_QUAL;
import static io.github.bitfacts.integration.Jars.JETBRAINS;
import static io.github.bitfacts.integration.Jars.searchPath;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Other libraries' range annotations. AndroidX, from another repository, has a stand-in. */
class ForeignIT {
  private static final String FOREIGN = "-Abitfacts.foreign";
  private static final String LIBRARIES = searchPath(JETBRAINS, CHECKER_QUAL);

  @TempDir Path folder;

  @Test
  void countInSourceOnlyWhenAskedFor() throws IOException {
    Project.copyOf("foreign", folder);
    Project project = Project.copyOf("foreign-client", folder);
    project.check(LIBRARIES).assertPassedInSilence();
    project.assertFailsAsMarkedThenPasses(() -> project.check(LIBRARIES, FOREIGN));
  }

  @Test
  void countInClassFiles() throws IOException {
    Project library = Project.copyOf("foreign", folder.resolve("library"));
    library.javac("-cp", LIBRARIES, "-proc:none").assertPassed();
    Project client = Project.copyOf("foreign-client", folder.resolve("client"));
    String classPath = searchPath(JETBRAINS, CHECKER_QUAL, library.classes());
    client.assertFailsAsMarkedThenPasses(() -> client.check(classPath, FOREIGN));
  }
}
