package io.github.bitfacts.integration;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A finished process, with all that it printed. */
record Run(int status, String output) {
  /** Runs a command with the JDK that runs the tests. */
  static Run of(Path folder, List<String> command) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    // These could grant access that users do not have, and make the JVM print a line.
    builder.environment().keySet().removeAll(List.of("JDK_JAVAC_OPTIONS", "JDK_JAVA_OPTIONS"));
    Process process = builder.redirectErrorStream(true).start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Run(process.onExit().join().exitValue(), output);
  }

  Run assertPassed() {
    assertWithMessage("exit status of a run that printed:\n%s", output).that(status).isEqualTo(0);
    return this;
  }

  Run assertFailed() {
    assertWithMessage("exit status of a run that printed:\n%s", output).that(status).isEqualTo(1);
    return this;
  }

  void assertPassedInSilence() {
    assertWithMessage("output").that(assertPassed().output).isEmpty();
  }
}
