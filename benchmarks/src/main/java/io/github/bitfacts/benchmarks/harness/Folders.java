package io.github.bitfacts.benchmarks.harness;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** Work on whole trees of files. */
public final class Folders {
  private Folders() {}

  /** Copies the Java files under one folder of an archive. */
  public static void unzipSources(Path zip, String folder, Path target) throws IOException {
    try (FileSystem archive = FileSystems.newFileSystem(zip);
        Stream<Path> entries = Files.walk(archive.getPath(folder))) {
      for (Path entry : entries.filter(path -> path.toString().endsWith(".java")).toList()) {
        Path copy = target.resolve(archive.getPath(folder).relativize(entry).toString());
        Files.createDirectories(copy.getParent());
        Files.copy(entry, copy);
      }
    }
  }

  /** Lists a folder's {@code src} in its {@code sources}, for a javac that runs there. */
  public static void listSources(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder.resolve("src"))) {
      Stream<String> names =
          files.filter(Files::isRegularFile).map(file -> folder.relativize(file).toString());
      Files.write(folder.resolve("sources"), names.sorted().toList());
    }
  }

  public static void delete(Path tree) throws IOException {
    if (Files.exists(tree)) {
      try (Stream<Path> paths = Files.walk(tree)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }
}
