package io.github.bitfacts.integration;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * After each {@link Change}, Gradle gives the verdict of a clean build, but for the holes that
 * docs/guarantees.md lists. All the changes share one build, which runs before and after them.
 */
@Tag("builds")
@ExtendWith(Gradle.Shared.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class StaleBuildsIT {
  /** Gradle leaves what is private out of a library's fingerprint. */
  private static final Set<String> PRIVATE_FACTS =
      Set.of(
          "lombok-constructor",
          "lombok-getter",
          "lombok-setter",
          "private-named-fact",
          "private-parent",
          "record-with-accessor");

  /** The client's class files do not name the fact. */
  private static final Set<String> UNRECORDED_FACTS =
      Set.of("named-fact-on-lambda", "named-fact-on-local");

  /** Gradle recompiles the class that names the constant, but not the users of that class. */
  private static final Set<String> CONSTANTS_IN_LIBRARY =
      Set.of("constant-in-fact", "constant-in-named-fact", "constant-in-packed");

  private static final Set<String> CONSTANTS_IN_CLIENT =
      Set.of("constant-in-own-named-fact", "constant-in-own-packed");

  /** The library and the client share a module, unless the scripts include {@code client}. */
  private record Setup(String name, List<String> scripts, List<Set<String>> holes) {
    boolean misses(Change change) {
      return holes.stream().anyMatch(kinds -> kinds.contains(change.name()));
    }
  }

  private static final Setup ACROSS =
      new Setup("across", List.of("client"), List.of(PRIVATE_FACTS, UNRECORDED_FACTS));
  private static final Setup REMEDY =
      new Setup("remedy", List.of("client", "whole-class-path"), List.of());
  private static final Setup CLEAN = new Setup("clean", List.of("client"), List.of());
  private static final List<Setup> SETUPS =
      List.of(
          CLEAN,
          new Setup("within", List.of(), List.of()),
          ACROSS,
          REMEDY,
          new Setup(
              "within-incremental",
              List.of("incremental"),
              List.of(UNRECORDED_FACTS, CONSTANTS_IN_LIBRARY, CONSTANTS_IN_CLIENT)),
          new Setup(
              "across-incremental",
              List.of("client", "incremental"),
              List.of(PRIVATE_FACTS, UNRECORDED_FACTS, CONSTANTS_IN_CLIENT)));

  /** The module that holds the client of one change in one setup. */
  private record Client(Change change, Setup setup) {
    String module() {
      return change.name() + ":" + setup.name();
    }

    void addTo(GradleBuild build) throws IOException {
      change.writeTo(
          build.add(module(), setup.scripts(), change.gradleScript()),
          setup.scripts().contains("client") ? List.of("client") : List.of("library", "client"));
    }

    @Override
    public String toString() {
      return module();
    }
  }

  private GradleBuild build;
  private Run afterChanges;

  @BeforeAll
  void buildBeforeAndAfterTheChanges(Gradle gradle, @TempDir Path root) throws IOException {
    build = new GradleBuild(gradle, root);
    for (Change change : Change.all()) {
      Path library = build.add(change.name() + ":library", List.of(), change.gradleScript());
      change.writeTo(library, List.of("library"));
    }
    for (Client client : clients()) {
      if (!client.setup().equals(CLEAN)) {
        client.addTo(build);
      }
    }
    build.compile().assertPassed();

    Change.applyUnder(root);
    for (Change change : Change.all()) {
      new Client(change, CLEAN).addTo(build);
    }
    afterChanges = build.compile();
  }

  @ParameterizedTest
  @MethodSource("rightClients")
  void theChangeDrawsItsError(Client client) throws IOException {
    build.assertFailsAsMarked(afterChanges, client.module());
  }

  @ParameterizedTest
  @MethodSource("staleClients")
  void aHoleLeavesTheBuildGreen(Client client) {
    build.partOf(afterChanges, client.module()).assertPassedInSilence();
  }

  @Test
  void theManualNamesEveryHole() throws IOException {
    String page = Files.readString(Jars.CHECKOUT.resolve("docs/guarantees.md"));
    for (Client client : staleClients()) {
      assertThat(page).contains("`" + client.change().name() + "`");
    }
  }

  static List<Client> rightClients() throws IOException {
    return clients().stream().filter(client -> !client.setup().misses(client.change())).toList();
  }

  static List<Client> staleClients() throws IOException {
    return clients().stream().filter(client -> client.setup().misses(client.change())).toList();
  }

  private static List<Client> clients() throws IOException {
    List<Client> clients = new ArrayList<>();
    for (Change change : Change.all()) {
      for (Setup setup : SETUPS) {
        if (!setup.equals(REMEDY) || ACROSS.misses(change)) {
          clients.add(new Client(change, setup));
        }
      }
    }
    return clients;
  }
}
