package io.github.bitfacts.checker.check;

import com.sun.source.tree.MethodTree;
import io.github.bitfacts.checker.analysis.Analysis;
import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.report.Reporter;
import io.github.bitfacts.checker.source.Body;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes the files of {@code -Abitfacts.graph}, over one compilation. */
final class Drawings {
  /** Leaves room for a number and the extension within the 255 bytes that file systems allow. */
  private static final int MAX_NAME_LENGTH = 200;

  private final Reporter reporter;
  private final Map<String, Integer> namesakes = new HashMap<>();
  private @Nullable Path directory;

  /** With no directory it draws nothing. */
  Drawings(@Nullable Path directory, Reporter reporter) {
    this.directory = directory;
    this.reporter = reporter;
  }

  boolean areWanted() {
    return directory != null;
  }

  void draw(Analysis analysis) {
    if (directory == null) {
      return;
    }
    try {
      Path file = Files.createDirectories(directory).resolve(nameOf(analysis.body()) + ".dot");
      // Unlike writeString, this puts up with half a surrogate pair in a label.
      Files.write(file, analysis.flow().draw().getBytes(StandardCharsets.UTF_8));
    } catch (IOException failure) {
      String cause =
          failure instanceof FileAlreadyExistsException
              ? "it is not a directory"
              : String.valueOf(failure.getMessage());
      reporter.reportOption("-Abitfacts.graph cannot write to '" + directory + "': " + cause);
      directory = null; // once is enough
    }
  }

  /** Such as {@code image.Pixel.pack}; an overload gets {@code -2}. Any file system takes it. */
  private String nameOf(Body body) {
    String member = body.kind().name().toLowerCase(Locale.ROOT);
    if (body.tree() instanceof MethodTree method) {
      member = body.isConstructor() ? "new" : method.getName().toString();
    }
    String whole = (Symbols.binaryName(body.owner()) + "." + member).replaceAll("[^\\w.$]", "_");
    String name = whole.substring(Math.max(0, whole.length() - MAX_NAME_LENGTH));
    int count = namesakes.merge(name.toLowerCase(Locale.ROOT), 1, Integer::sum);
    return count == 1 ? name : name + "-" + count;
  }
}
