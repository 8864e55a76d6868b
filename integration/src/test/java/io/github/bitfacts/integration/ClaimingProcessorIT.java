package io.github.bitfacts.integration;

import static com.google.common.truth.Truth.assertThat;
import static io.github.bitfacts.integration.Jars.ANNOTATIONS;
import static io.github.bitfacts.integration.Jars.CHECKER;
import static io.github.bitfacts.integration.Jars.searchPath;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** The checker comes after a processor that claims every annotation. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ClaimingProcessorIT {
  private String processors;
  private Project project;

  @BeforeAll
  void buildTheProcessor(@TempDir Path folder) throws IOException {
    Project greedy = Project.copyOf("greedy", folder);
    greedy.javac().assertPassed();
    Path services = Files.createDirectories(greedy.classes().resolve("META-INF/services"));
    Files.writeString(services.resolve("javax.annotation.processing.Processor"), "Greedy");
    processors = searchPath(greedy.classes(), CHECKER);
  }

  @BeforeEach
  void copyTheProject(@TempDir Path folder) throws IOException {
    project = Project.copyOf("greedy-client", folder);
  }

  @Test
  void itStillChecks() throws IOException {
    project.assertFailsAsMarkedThenPasses(this::javac).assertPassedInSilence();
  }

  @Test
  void itStillTakesItsOptions() throws IOException {
    assertThat(javac("-Abitfacts.violated=warn").assertPassed().output())
        .contains("warning: [bitfacts:violated]");
  }

  @Test
  void itCanStillBeTurnedOff() throws IOException {
    javac("-proc:none").assertPassedInSilence();
    javac("-processor", "Greedy").assertPassedInSilence();
  }

  private Run javac(String... options) throws IOException {
    String[] paths = {"-cp", searchPath(ANNOTATIONS), "-processorpath", processors};
    return project.javac(Project.with(paths, options));
  }
}
