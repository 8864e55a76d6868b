package io.github.bitfacts.integration;

import static com.google.common.truth.Truth.assertThat;
import static io.github.bitfacts.integration.Jars.ANNOTATIONS;
import static io.github.bitfacts.integration.Jars.CHECKER;
import static io.github.bitfacts.integration.Jars.LOMBOK;
import static io.github.bitfacts.integration.Jars.searchPath;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LombokIT {
  private static final String LOMBOK_FIRST = searchPath(LOMBOK, CHECKER);
  private static final String CLASS_PATH = searchPath(ANNOTATIONS, LOMBOK);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void injectedMembersCarryTheirFieldsFacts(boolean isLombokFirst) throws IOException {
    Project.copyOf("lombok", folder);
    Project.copyOf("lombok-written", folder);
    Project project = Project.copyOf("lombok-client", folder);
    String processors = isLombokFirst ? LOMBOK_FIRST : searchPath(CHECKER, LOMBOK);
    project.assertFailsAsMarkedThenPasses(
        () ->
            project.javac(
                "-cp", CLASS_PATH, "-processorpath", processors, "-Abitfacts.analyze=all"));
  }

  @Test
  void soDoTheyInClassFilesThatNameTheirParameters() throws IOException {
    Project library = Project.copyOf("lombok", folder.resolve("library"));
    library.javac("-cp", CLASS_PATH, "-processorpath", LOMBOK.toString(), "-g").assertPassed();
    Project client = Project.copyOf("lombok-client", folder.resolve("client"));
    client.assertFailsAsMarked(client.check(searchPath(ANNOTATIONS, library.classes())));
  }

  /** Lombok claims its annotations, which here are all that processors can see. */
  @Test
  void lombokDoesNotKeepTheCheckerFromStarting() throws IOException {
    Project project = Project.copyOf("lombok-only", folder);
    project.assertFailsAsMarked(project.javac("-cp", CLASS_PATH, "-processorpath", LOMBOK_FIRST));
  }

  @Test
  void theHolesThatTheManualListsAreReal() throws IOException {
    Project project = Project.copyOf("lombok-holes", folder);
    project.javac("-cp", CLASS_PATH, "-processorpath", LOMBOK_FIRST).assertPassed();
    Run run = Run.of(project.classes(), List.of(Jars.jdkTool("java"), "Holes")).assertPassed();
    assertThat(run.output().lines().toList())
        .containsExactly("unset month 0", "factory month 13", "delegate month 13");
  }
}
