package io.github.bitfacts.checker.specs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Finds spec files, and decodes them. */
final class SpecFiles {
  /** Those of the files in a directory that are specs. */
  static final List<String> EXTENSIONS = List.of(".java", ".astub", ".spec");

  private static final String BYTE_ORDER_MARK = "\uFEFF";

  /**
   * The characters of a file.
   *
   * @param isWhole false if they end early, at bytes that are not UTF-8
   */
  record Text(String characters, boolean isWhole) {}

  private SpecFiles() {}

  /** The file itself, or the specs at any depth of a directory, in a fixed order. */
  static List<Path> at(Path path) throws IOException {
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    try (Stream<Path> all = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
      return all.filter(SpecFiles::isSpec).sorted().toList();
    } catch (UncheckedIOException unreadable) {
      throw new IOException(unreadable.getCause());
    }
  }

  /** Editors and archivers leave hidden files that are named after the real ones. */
  private static boolean isSpec(Path file) {
    String name = String.valueOf(file.getFileName());
    return !name.startsWith(".")
        && EXTENSIONS.stream().anyMatch(name::endsWith)
        && !Files.isDirectory(file);
  }

  static Text read(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    CharBuffer decoded = CharBuffer.allocate(bytes.length);
    boolean isWhole = !UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes), decoded, true).isError();
    String characters = decoded.flip().toString();
    return new Text(characters.substring(characters.startsWith(BYTE_ORDER_MARK) ? 1 : 0), isWhole);
  }
}
