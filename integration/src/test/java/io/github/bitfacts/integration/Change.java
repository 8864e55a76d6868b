package io.github.bitfacts.integration;

import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * One kind of change: a program that compiles, and an edit to one line of its package {@code
 * library} that draws a marked error in its package {@code client}.
 *
 * <p>Each is a text under {@code projects/changes}, in which {@code --- PATH} starts a file and
 * {@code // change: OLD -> NEW} ends the line to edit.
 */
record Change(String name, Map<String, String> files) {
  private static final Path FOLDER = Project.TEMPLATES.resolve("changes");
  private static final Pattern FILE = Pattern.compile("(?ms)^--- (\\S+)\n(.*?)(?=^--- |\\z)");
  private static final Pattern EDIT = Pattern.compile("(?m)^(.*) // change: (.+) -> (.+)$");

  static List<Change> all() throws IOException {
    List<Change> changes = new ArrayList<>();
    for (Path file : Project.filesUnder(FOLDER)) {
      changes.add(named(file.getFileName().toString().replace(".txt", "")));
    }
    return List.copyOf(changes);
  }

  static Change named(String name) throws IOException {
    String text = Files.readString(FOLDER.resolve(name + ".txt"));
    assertWithMessage("edits in %s", name).that(EDIT.matcher(text).results().count()).isEqualTo(1);
    return new Change(
        name,
        FILE.matcher(text)
            .results()
            .collect(Collectors.toUnmodifiableMap(file -> file.group(1), file -> file.group(2))));
  }

  /** What the program needs in a Gradle script besides the checker. */
  String gradleScript() {
    return files.getOrDefault("build.gradle", "");
  }

  /** Writes some packages of the program into a module, as they are before the edit. */
  void writeTo(Path module, List<String> packages) throws IOException {
    for (String inPackage : packages) {
      String header =
          "package %s; import io.github.bitfacts.annotations.*; import library.*;\n"
              .formatted(inPackage);
      for (Map.Entry<String, String> file : files.entrySet()) {
        if (file.getKey().startsWith(inPackage + "/")) {
          Path source = module.resolve("src/main/java").resolve(file.getKey());
          Files.createDirectories(source.getParent());
          Files.writeString(source, header + file.getValue());
        }
      }
    }
  }

  /** Makes each marked edit under a folder, and touches no other file. */
  static void applyUnder(Path folder) throws IOException {
    for (Path source : new Project(folder).sources()) {
      Matcher edit = EDIT.matcher(Files.readString(source));
      if (edit.find()) {
        String line = edit.group(1).replace(edit.group(2), edit.group(3));
        Files.writeString(source, edit.replaceFirst(Matcher.quoteReplacement(line)));
      }
    }
  }
}
