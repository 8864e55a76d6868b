package io.github.bitfacts.integration;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Installs a copy of the checkout into an empty Maven repository, and builds projects with it. */
@Tag("builds")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class InstalledIT {
  private Path repository;

  @BeforeAll
  void install(@TempDir Path shared) throws IOException {
    repository = shared.resolve("repository");
    Path clone = Files.createDirectory(shared.resolve("clone"));
    Files.copy(Jars.CHECKOUT.resolve("pom.xml"), clone.resolve("pom.xml"));
    try (Stream<Path> folders = Files.list(Jars.CHECKOUT)) {
      for (Path module : folders.filter(path -> Files.exists(path.resolve("pom.xml"))).toList()) {
        Path copy = clone.resolve(module.getFileName());
        Project.copyTree(module.resolve("src"), copy.resolve("src"));
        Files.copy(module.resolve("pom.xml"), copy.resolve("pom.xml"));
      }
    }
    maven(clone, "install", "-pl", "checker", "-am", "-Dmaven.test.skip").assertPassed();
  }

  @ParameterizedTest
  @ValueSource(strings = {"annotations", "checker"})
  void theJarsEqualThoseOfTheCheckout(String module) throws IOException {
    for (String suffix : List.of(".jar", "-sources.jar", "-javadoc.jar")) {
      Path first = Jars.CHECKOUT.resolve(module + "/target/bitfacts-" + module + suffix);
      assertWithMessage("first differing byte of %s", first)
          .that(Files.mismatch(first, installed(module, suffix)))
          .isEqualTo(-1);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"annotations", "checker"})
  void thePomsNeedNothingElse(String module) throws IOException {
    assertThat(Files.readString(installed(module, ".pom")))
        .doesNotContainMatch("<dependency>|<parent>");
  }

  /** A Java 8 library, and a JPMS module that calls it and has generated code. */
  @Test
  void mavenWithSeveralModules(@TempDir Path folder) throws IOException {
    Project project = Project.copyOf("maven", folder);
    project.assertFailsAsMarkedThenPasses(() -> maven(folder, "package"));

    Project.copyOf("maven-mistake", folder.resolve("java8"));
    project.assertFailsAsMarked(maven(folder, "package"));
  }

  @Test
  void mavenWithErrorProneAndNullAway(@TempDir Path folder) throws IOException {
    Project project = Project.copyOf("error-prone", folder);
    project.assertFailsAsMarkedThenPasses(() -> maven(folder, "compile"));

    Project.copyOf("error-prone-mistake", folder);
    project.assertFailsAsMarked(maven(folder, "compile"));
  }

  @Test
  void mavenSeesAChangeWithinAModule(@TempDir Path folder) throws IOException {
    Project project = Project.copyOf("maven-changes", folder);
    Change.named("constant-in-packed")
        .writeTo(folder.resolve("library"), List.of("library", "client"));
    maven(folder, "compile").assertPassed();
    Change.applyUnder(folder);
    project.assertFailsAsMarked(maven(folder, "compile"));
  }

  @Test
  void mavenSeesAChangeInAModuleOfTheSameRun(@TempDir Path folder) throws IOException {
    Project project = libraryAndClient("named-fact-on-local", folder);
    maven(folder, "compile").assertPassed();
    Change.applyUnder(folder);
    project.assertFailsAsMarked(maven(folder, "compile"));
  }

  @Test
  void mavenSeesAChangeInAnInstalledJar(@TempDir Path folder) throws IOException {
    Project project = libraryAndClient("record-with-accessor", folder);
    maven(folder, "install").assertPassed();
    Change.applyUnder(folder);
    maven(folder, "install", "-pl", "library").assertPassed();
    project.assertFailsAsMarked(maven(folder, "compile", "-pl", "client"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"-Dcompiler.version=3.15.0", "-Dmaven.compiler.useIncrementalCompilation=false"})
  void mavenCanMissAChange(String setting, @TempDir Path folder) throws IOException {
    Project project = libraryAndClient("parameter", folder);
    maven(folder, setting, "compile").assertPassed();
    Change.applyUnder(folder);
    maven(folder, setting, "compile", "-pl", "library").assertPassed();
    maven(folder, setting, "compile").assertPassed();
    project.assertFailsAsMarked(maven(folder, setting, "clean", "compile"));
  }

  private static Project libraryAndClient(String change, Path folder) throws IOException {
    for (String module : List.of("library", "client")) {
      Change.named(change).writeTo(folder.resolve(module), List.of(module));
    }
    return Project.copyOf("maven-changes", folder);
  }

  @Test
  @ExtendWith(Gradle.Shared.class)
  void gradle(Gradle gradle, @TempDir Path folder) throws IOException {
    Project.copyOf("javac", folder.resolve("src/main/java"));
    Project.copyOf("gradle", folder)
        .assertFailsAsMarkedThenPasses(
            () -> gradle.run(folder, "-Dmaven.repo.local=" + repository, "compileJava"));
  }

  private Path installed(String module, String suffix) {
    String artifact = "bitfacts-" + module;
    String version = System.getProperty("bitfacts.version");
    return repository.resolve(
        Path.of("io/github/bitfacts", artifact, version, artifact + "-" + version + suffix));
  }

  private Run maven(Path folder, String... arguments) throws IOException {
    String mvn = Path.of(System.getProperty("maven.home"), "bin", "mvn").toString();
    List<String> command =
        new ArrayList<>(List.of(mvn, "-B", "-ntp", "-Dmaven.repo.local=" + repository));
    command.addAll(List.of(arguments));
    return Run.of(folder, command);
  }
}
