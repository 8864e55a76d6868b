package io.github.bitfacts.integration;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** A Gradle build of many modules, each of which runs the checkout's checker. */
record GradleBuild(Gradle gradle, Path root) {
  private static final Path SCRIPTS = Project.TEMPLATES.resolve("gradle-scripts");

  /** Adds a module whose script is some of {@code projects/gradle-scripts}, and then a text. */
  Path add(String module, List<String> scripts, String text) throws IOException {
    StringBuilder script = new StringBuilder(Files.readString(SCRIPTS.resolve("checked.gradle")));
    for (String name : scripts) {
      script.append(Files.readString(SCRIPTS.resolve(name + ".gradle")));
    }
    Path folder = Files.createDirectories(folderOf(module));
    Files.writeString(folder.resolve("build.gradle"), script + text);
    Files.writeString(
        root.resolve("settings.gradle"), "include '" + module + "'\n", CREATE, APPEND);
    return folder;
  }

  Path folderOf(String module) {
    return root.resolve(module.replace(':', '/'));
  }

  /** Compiles every module, also after one has failed. */
  Run compile(String... options) throws IOException {
    return gradle.run(
        root,
        Project.with(
            options,
            "-PannotationsJar=" + Jars.ANNOTATIONS,
            "-PcheckerJar=" + Jars.CHECKER,
            "-PjetbrainsJar=" + Jars.JETBRAINS,
            "-PlombokJar=" + Jars.LOMBOK,
            "--parallel",
            "--continue",
            "compileJava"));
  }

  void assertFailsAsMarked(Run whole, String module) throws IOException {
    new Project(folderOf(module)).assertFailsAsMarked(partOf(whole, module));
  }

  /** The status and the diagnostics of one module, which must have had its turn. */
  Run partOf(Run whole, String module) {
    String task = ":" + module + ":compileJava";
    assertWithMessage("tasks").that(whole.output()).contains("> Task " + task);
    String folder = folderOf(module) + File.separator;
    return new Run(
        whole.output().contains("Execution failed for task '" + task + "'") ? 1 : 0,
        whole
            .output()
            .lines()
            .filter(line -> line.contains(folder))
            .collect(Collectors.joining("\n")));
  }
}
