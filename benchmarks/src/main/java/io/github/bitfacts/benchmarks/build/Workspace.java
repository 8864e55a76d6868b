package io.github.bitfacts.benchmarks.build;

import io.github.bitfacts.benchmarks.harness.Folders;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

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
    Folders.delete(folder);
    row.writeSources(folder.resolve("src"), inputs, jdk);
    Folders.listSources(folder);
    String classPath = annotations + File.pathSeparator + Tool.qualifiers(inputs);
    commonOptions.addAll(List.of("-encoding", "UTF-8", "-cp", classPath, "-d", "classes"));
  }

  Cost compile(Tool tool, List<String> extraOptions) throws IOException, InterruptedException {
    Folders.delete(folder.resolve("classes"));
    List<String> command = new ArrayList<>(List.of(jdk.resolve("bin/javac").toString()));
    command.addAll(commonOptions);
    command.addAll(tool.options());
    command.addAll(row.options(tool, folder.resolve("src")));
    command.addAll(extraOptions);
    command.add("@sources");
    Files.writeString(folder.resolve(tool + ".command"), String.join(" ", command) + "\n");
    return Cost.of(command, folder, folder.resolve(tool + ".log"));
  }
}
