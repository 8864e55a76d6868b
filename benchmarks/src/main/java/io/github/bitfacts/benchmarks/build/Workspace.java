package io.github.bitfacts.benchmarks.build;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** One row's folder: its sources, and each tool's last command and output, for a profiler. */
final class Workspace {
  private final Row row;
  private final Path jdk;
  private final Path folder;
  private final List<String> commonOptions = new ArrayList<>();

  Workspace(Row row, Path jdk, Path work, Path inputs, Path annotations) throws IOException {
    this.row = row;
    this.jdk = jdk;
    this.folder = work.resolve(row.toString());
    delete(folder);
    row.writeSources(folder.resolve("src"), inputs, jdk);
    try (Stream<Path> files = Files.walk(folder.resolve("src"))) {
      Stream<String> names =
          files.filter(Files::isRegularFile).map(file -> folder.relativize(file).toString());
      Files.write(folder.resolve("sources"), names.sorted().toList());
    }
    String classPath = annotations + File.pathSeparator + Tool.qualifiers(inputs);
    commonOptions.addAll(List.of("-encoding", "UTF-8", "-cp", classPath, "-d", "classes"));
  }

  Cost compile(Tool tool, List<String> extraOptions) throws IOException, InterruptedException {
    delete(folder.resolve("classes"));
    List<String> command = new ArrayList<>(List.of(jdk.resolve("bin/javac").toString()));
    command.addAll(commonOptions);
    command.addAll(tool.options());
    command.addAll(row.options(tool, folder.resolve("src")));
    command.addAll(extraOptions);
    command.add("@sources");
    Files.writeString(folder.resolve(tool + ".command"), String.join(" ", command) + "\n");
    return Cost.of(command, folder, folder.resolve(tool + ".log"));
  }

  private static void delete(Path tree) throws IOException {
    if (Files.exists(tree)) {
      try (Stream<Path> paths = Files.walk(tree)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }
}
