package io.github.bitfacts.integration;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the manual says of Gradle's settings. {@link StaleBuildsIT} has the kinds of change. */
@Tag("builds")
@ExtendWith(Gradle.Shared.class)
class GradleIT {
  private GradleBuild build;

  @BeforeEach
  void startABuild(Gradle gradle, @TempDir Path root) {
    build = new GradleBuild(gradle, root);
  }

  static List<List<String>> modes() {
    return List.of(
        List.of(), List.of("incremental"), List.of("forked"), List.of("forked", "incremental"));
  }

  /** Gradle wraps javac's environment, and an isolating processor must obey its filer's rules. */
  @ParameterizedTest
  @MethodSource("modes")
  void itChecksAndGeneratesInEveryMode(List<String> scripts) throws IOException {
    Path module = build.add("app", scripts, "compileJava.options.compilerArgs << '-Werror'");
    Project project = Project.copyOf("javac", module.resolve("src/main/java"));
    project.assertFailsAsMarkedThenPasses(build::compile);

    Files.writeString(project.folder().resolve("Other.java"), "class Other {}");
    assertThat(build.compile("--info").assertPassed().output())
        .contains(
            scripts.contains("incremental")
                ? "Incremental compilation of 1 classes"
                : "BitFactsChecker is not incremental");
  }

  @Test
  void aLibraryMustExposeItsNamedFacts() throws IOException {
    Change change = Change.named("named-fact");
    Path facts = build.add("facts", List.of(), "");
    Path exposing = build.add("exposed:library", List.of("exposed-facts"), "");
    Path hiding =
        build.add("hidden:library", List.of(), "dependencies { compileOnly project(':facts') }");
    for (Path module : List.of(facts, exposing, hiding)) {
      change.writeTo(module, List.of("library"));
      String other = module.equals(facts) ? "Api.java" : "Digit.java";
      Files.delete(module.resolve("src/main/java/library").resolve(other));
    }
    for (String client : List.of("exposed:client", "hidden:client")) {
      change.writeTo(build.add(client, List.of("client"), ""), List.of("client"));
    }
    Change.applyUnder(build.root());

    Run run = build.compile();
    build.assertFailsAsMarked(run, "exposed:client");
    build.partOf(run, "hidden:client").assertPassedInSilence();
  }

  @Test
  void theBuildCacheCarriesAHolePastClean() throws IOException {
    Change change = Change.named("record-with-accessor");
    change.writeTo(build.add("app:library", List.of(), ""), List.of("library"));
    change.writeTo(build.add("app:client", List.of("client"), ""), List.of("client"));
    build.compile("--build-cache").assertPassed();
    Change.applyUnder(build.root());

    build.compile("--build-cache", "clean").assertPassed();
    build.assertFailsAsMarked(build.compile("--build-cache", "--rerun-tasks"), "app:client");
  }

  @Test
  void theRemedyWorksWithBothCaches() throws IOException {
    Change change = Change.named("record-with-accessor");
    change.writeTo(build.add("app:library", List.of(), ""), List.of("library"));
    change.writeTo(
        build.add("app:client", List.of("client", "whole-class-path"), ""), List.of("client"));
    build.compile("--build-cache", "--configuration-cache").assertPassed();
    Change.applyUnder(build.root());

    build.assertFailsAsMarked(
        build.compile("--build-cache", "--configuration-cache"), "app:client");
  }

  /** Gradle learns that a processor is not incremental only if javac runs it. */
  @Test
  void aProcessorThatClaimsEverythingMustComeAfterTheChecker() throws IOException {
    Path greedy = build.add("greedy", List.of(), "");
    Project.copyOf("greedy", greedy.resolve("src/main/java"));
    Project.copyOf("greedy-for-gradle", greedy.resolve("src/main/resources"));
    String path = "compileJava.options.annotationProcessorPath = files(%s)";
    String jar = "project(':greedy').tasks.jar";
    String prelude = "evaluationDependsOn ':greedy'\n";
    Change change = Change.named("constant-in-fact");
    for (Path module :
        List.of(
            build.add("first", List.of(), prelude + path.formatted("checkerJar, " + jar)),
            build.add("last", List.of(), prelude + path.formatted(jar + ", checkerJar")))) {
      change.writeTo(module, List.of("library", "client"));
    }
    build.compile().assertPassed();
    Change.applyUnder(build.root());

    Run run = build.compile();
    build.assertFailsAsMarked(run, "first");
    build.partOf(run, "last").assertPassedInSilence();
    build.assertFailsAsMarked(build.compile("clean"), "last");
  }
}
