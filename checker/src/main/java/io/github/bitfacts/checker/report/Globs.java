package io.github.bitfacts.checker.report;

import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** The patterns of {@code -Abitfacts.exclude}. Each may match a whole path or any tail of it. */
public record Globs(List<PathMatcher> matchers) {

  /** Returns null if a glob is malformed. */
  static @Nullable Globs parse(String list) {
    List<PathMatcher> matchers = new ArrayList<>();
    for (String glob : split(list)) {
      try {
        String relative = glob.startsWith("./") ? glob.substring(2) : glob;
        matchers.add(FileSystems.getDefault().getPathMatcher("glob:" + relative));
      } catch (IllegalArgumentException malformed) {
        return null;
      }
    }
    return new Globs(List.copyOf(matchers));
  }

  /** A comma inside braces belongs to its glob. */
  private static List<String> split(String list) {
    if (list.isEmpty()) {
      return List.of(); // spares most compilations the regular expression
    }
    return Pattern.compile("([^,{]+|\\{[^}]*)++")
        .matcher(list)
        .results()
        .map(glob -> glob.group().strip())
        .filter(glob -> !glob.isEmpty())
        .toList();
  }

  public boolean matches(JavaFileObject source) {
    if (matchers.isEmpty()) {
      return false;
    }
    URI uri = source.toUri();
    Path path = "file".equals(uri.getScheme()) ? Path.of(uri) : Path.of(source.getName());
    for (PathMatcher matcher : matchers) {
      if (matcher.matches(path)) {
        return true;
      }
      for (int first = 0; first < path.getNameCount(); first++) {
        if (matcher.matches(path.subpath(first, path.getNameCount()))) {
          return true;
        }
      }
    }
    return false;
  }
}
