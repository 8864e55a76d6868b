package io.github.bitfacts.integration;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A user's project, in a folder outside the checkout. A source line that ends in {@code // error:
 * KEY} must draw that error, and the project must compile once those lines are taken out.
 */
record Project(Path folder) {
  static final Path TEMPLATES = Jars.CHECKOUT.resolve("integration/src/test/projects");

  private static final Pattern MARK = Pattern.compile("// error: (\\S+)$");

  /** As javac and Gradle print a diagnostic, or as Maven does. */
  private static final Pattern DIAGNOSTIC =
      Pattern.compile(
          "(\\w+\\.java):(?:(\\d+): (?:error|warning):|\\[(\\d+),\\d+])"
              + " (?:\\[(?:bitfacts:)?([^]]+)])?");

  /** A build that a test runs more than once. */
  interface Build {
    Run run() throws IOException;
  }

  static Project copyOf(String template, Path folder) throws IOException {
    copyTree(TEMPLATES.resolve(template), folder);
    return new Project(folder);
  }

  static Project unzip(Path zip, String root, Path folder) throws IOException {
    try (FileSystem archive = FileSystems.newFileSystem(zip)) {
      copyTree(archive.getPath(root), folder);
    }
    return new Project(folder);
  }

  static void copyTree(Path from, Path to) throws IOException {
    for (Path file : filesUnder(from)) {
      Path copy = to.resolve(from.relativize(file).toString());
      Files.createDirectories(copy.getParent());
      Files.copy(file, copy);
    }
  }

  static List<Path> filesUnder(Path root) throws IOException {
    try (Stream<Path> paths = Files.walk(root)) {
      return paths.filter(Files::isRegularFile).sorted().toList();
    }
  }

  /** Runs a javac process on every source, writing to {@link #classes} unless told otherwise. */
  Run javac(String... options) throws IOException {
    // Halves the processor time of a short run.
    List<String> command =
        new ArrayList<>(List.of(Jars.jdkTool("javac"), "-J-XX:TieredStopAtLevel=1"));
    command.addAll(List.of(options));
    if (!command.contains("-d")) {
      command.addAll(List.of("-d", classes().toString()));
    }
    Files.write(
        folder.resolve("sources"),
        sources().stream().map(source -> folder.relativize(source).toString()).toList());
    command.add("@sources");
    return Run.of(folder, command);
  }

  /** Runs javac with the checker as the only processor. */
  Run check(String classPath, String... options) throws IOException {
    return javac(with(options, "-cp", classPath, "-processorpath", Jars.CHECKER.toString()));
  }

  static String[] with(String[] options, String... more) {
    return Stream.concat(Stream.of(options), Stream.of(more)).toArray(String[]::new);
  }

  Path classes() {
    return folder.resolve("classes");
  }

  /** The sources that the user wrote. */
  List<Path> sources() throws IOException {
    return filesUnder(folder).stream()
        .filter(file -> file.toString().endsWith(".java") && !file.startsWith(classes()))
        .toList();
  }

  /** Sees the marked errors and nothing else; then repairs the project, and returns its pass. */
  Run assertFailsAsMarkedThenPasses(Build build) throws IOException {
    assertFailsAsMarked(build.run());
    repair();
    Run repaired = build.run().assertPassed();
    assertWithMessage(repaired.output()).that(diagnostics(repaired)).isEmpty();
    return repaired;
  }

  void assertFailsAsMarked(Run run) throws IOException {
    Set<String> marks = new TreeSet<>();
    for (Path source : sources()) {
      List<String> lines = Files.readAllLines(source);
      for (int index = 0; index < lines.size(); index++) {
        Matcher mark = MARK.matcher(lines.get(index));
        if (mark.find()) {
          marks.add(source.getFileName() + ":" + (index + 1) + " " + mark.group(1));
        }
      }
    }
    assertThat(marks).isNotEmpty();
    assertWithMessage(run.output()).that(diagnostics(run)).containsExactlyElementsIn(marks);
    run.assertFailed();
  }

  void repair() throws IOException {
    for (Path source : sources()) {
      List<String> lines = Files.readAllLines(source);
      Files.write(source, lines.stream().filter(MARK.asPredicate().negate()).toList());
    }
  }

  private static Set<String> diagnostics(Run run) {
    Set<String> found = new TreeSet<>();
    Matcher diagnostic = DIAGNOSTIC.matcher(run.output());
    while (diagnostic.find()) {
      String line = diagnostic.group(diagnostic.group(2) != null ? 2 : 3);
      found.add(diagnostic.group(1) + ":" + line + " " + diagnostic.group(4));
    }
    return found;
  }
}
