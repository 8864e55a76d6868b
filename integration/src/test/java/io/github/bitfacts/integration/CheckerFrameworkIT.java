package io.github.bitfacts.integration;

import static io.github.bitfacts.integration.Jars.ANNOTATIONS;
import static io.github.bitfacts.integration.Jars.CHECKER;
import static io.github.bitfacts.integration.Jars.CHECKER_FRAMEWORK;
import static io.github.bitfacts.integration.Jars.CHECKER_QUAL;
import static io.github.bitfacts.integration.Jars.searchPath;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("builds")
class CheckerFrameworkIT {
  private static final String BITFACTS = "io.github.bitfacts.checker.BitFactsChecker";
  private static final String NULLNESS = "org.checkerframework.checker.nullness.NullnessChecker";

  @ParameterizedTest
  @ValueSource(strings = {NULLNESS + "," + BITFACTS, BITFACTS + "," + NULLNESS})
  void bothCheckersReport(String processors, @TempDir Path folder) throws IOException {
    List<String> options = new ArrayList<>();
    // The Checker Framework's own needs.
    for (String name :
        List.of("api", "code", "file", "main", "model", "processing", "tree", "util")) {
      options.add("-J--add-exports=jdk.compiler/com.sun.tools.javac." + name + "=ALL-UNNAMED");
    }
    options.add("-J--add-opens=jdk.compiler/com.sun.tools.javac.comp=ALL-UNNAMED");
    options.addAll(List.of("-cp", searchPath(ANNOTATIONS, CHECKER_QUAL), "-processor", processors));
    options.addAll(List.of("-processorpath", searchPath(CHECKER_FRAMEWORK, CHECKER_QUAL, CHECKER)));

    Project project = Project.copyOf("checker-framework", folder);
    Project.Build build = () -> project.javac(options.toArray(String[]::new));
    project.assertFailsAsMarkedThenPasses(build);

    Project.copyOf("checker-framework-mistake", folder);
    project.assertFailsAsMarked(build.run());
  }
}
