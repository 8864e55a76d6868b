package io.github.bitfacts.benchmarks.adoption;

import io.github.bitfacts.benchmarks.harness.BenchmarkException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Inserts facts into sources, and moves no line. */
final class Annotator {
  private static final String IMPORT = " import io.github.bitfacts.annotations.*;";

  private Annotator() {}

  static void annotate(Path sources, List<Position> positions) throws IOException {
    Map<String, List<Position>> byFile =
        positions.stream().collect(Collectors.groupingBy(Position::file));
    for (Map.Entry<String, List<Position>> entry : byFile.entrySet()) {
      Path file = sources.resolve(entry.getKey());
      if (!Files.isRegularFile(file)) {
        throw new BenchmarkException("facts are listed for " + file + ", which does not exist");
      }
      StringBuilder text = new StringBuilder(Files.readString(file));
      insertions(file, entry.getValue()).descendingMap().forEach(text::insert);
      Files.writeString(file, text);
    }
  }

  private static NavigableMap<Integer, String> insertions(Path file, List<Position> positions)
      throws IOException {
    Outline outline = new Outline(file);
    NavigableMap<Integer, String> insertions = new TreeMap<>();
    insertions.put(outline.endOfPackage(), IMPORT);
    for (Position position : positions) {
      Integer offset = outline.typeOffsets().get(position.declaration());
      if (offset == null) {
        throw new BenchmarkException(file + " has no " + position.declaration());
      }
      String text = position.annotation() + " ";
      String other = insertions.put(offset, text);
      if (other != null && !other.equals(text)) {
        throw new BenchmarkException(
            "in %s, %s shares its type with a different fact"
                .formatted(file, position.declaration()));
      }
    }
    return insertions;
  }
}
