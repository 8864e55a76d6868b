package io.github.bitfacts.benchmarks.adoption;

import io.github.bitfacts.benchmarks.harness.BenchmarkException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A build of the checker, and the options that it alone is given. */
record Checker(String name, Path jar, List<String> options) {
  /** Compiles the {@code sources} that a folder lists, and leaves the log there. */
  List<Alarm> check(Path folder, Path annotations) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "javac").toString());
    command.addAll(List.of("-J-Duser.language=en", "-encoding", "UTF-8", "-d", "classes"));
    command.addAll(List.of("-cp", annotations.toString(), "-processorpath", jar.toString()));
    command.addAll(List.of("-Xmaxerrs", "100000", "-nowarn", "-Abitfacts.lint=off"));
    command.addAll(options);
    command.add("@sources");
    Path log = folder.resolve(name + ".log");
    ProcessBuilder javac =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    int status = javac.start().waitFor();
    if (status > 1) {
      throw new BenchmarkException("javac failed; see " + log);
    }
    return Alarm.allIn(log);
  }
}
