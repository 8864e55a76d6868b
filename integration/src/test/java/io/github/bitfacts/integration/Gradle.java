package io.github.bitfacts.integration;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** The Gradle on the {@code PATH}, offline and with a home, and so a daemon, of its own. */
record Gradle(Path home) implements AutoCloseable {
  private static final Pattern DAEMON_LOG = Pattern.compile("daemon-(\\d+)\\.out\\.log");

  /** Gives every test the same instance, which JUnit closes after the last of them. */
  static final class Shared implements ParameterResolver {
    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
      return parameter.getParameter().getType() == Gradle.class;
    }

    @Override
    public Gradle resolveParameter(ParameterContext parameter, ExtensionContext context) {
      return context
          .getRoot()
          .getStore(ExtensionContext.Namespace.GLOBAL)
          .computeIfAbsent(Gradle.class, key -> withNewHome(), Gradle.class);
    }
  }

  private static Gradle withNewHome() {
    try {
      Path home = Files.createTempDirectory("gradle-home");
      // Each compilation loads the checker afresh, so the optimizing JIT would never pay.
      // The timeout ends a daemon whose tests were killed.
      Files.writeString(
          home.resolve("gradle.properties"),
          """
          org.gradle.jvmargs=-Xmx1g -XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=256m
          org.gradle.daemon.idletimeout=300000
          org.gradle.vfs.watch=false
          """);
      return new Gradle(home);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Run run(Path folder, String... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of("gradle", "--offline", "--console=plain", "--gradle-user-home=" + home));
    command.addAll(List.of(arguments));
    return Run.of(folder, command);
  }

  @Override
  public void close() throws IOException {
    List<ProcessHandle> daemons = daemons();
    run(home, "--stop").assertPassed();
    // A daemon goes on writing to its home for a moment after it has answered.
    for (ProcessHandle daemon : daemons) {
      daemon.onExit().completeOnTimeout(daemon, 20, TimeUnit.SECONDS).join();
    }
    try (Stream<Path> paths = Files.walk(home)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(path);
      }
    }
  }

  private List<ProcessHandle> daemons() throws IOException {
    return Project.filesUnder(Files.createDirectories(home.resolve("daemon"))).stream()
        .map(file -> DAEMON_LOG.matcher(file.getFileName().toString()))
        .filter(Matcher::matches)
        .flatMap(log -> ProcessHandle.of(Long.parseLong(log.group(1))).stream())
        .toList();
  }
}
