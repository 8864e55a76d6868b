package io.github.bitfacts.checker.testing;

import static com.google.common.truth.Truth.assertWithMessage;

import com.google.testing.compile.Compilation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/**
 * Compares diagnostics with marks in the source. A line that ends in {@code // error}, {@code //
 * error: KEY} or {@code // warning: KEY} must draw exactly that, and any other line nothing.
 */
public final class Marks {
  private static final Pattern MARK = Pattern.compile("// (error|warning)(?:: ([a-z-]+))?\\s*$");
  private static final Pattern TAG = Pattern.compile("^\\[bitfacts:([a-z-]+)]");

  /** What a mark with no key stands for; it must not pass on a mistyped annotation. */
  private static final Set<String> FAILED_CHECKS =
      Set.of("violated", "unproven", "override", "uninitialized");

  private Marks() {}

  /** Compiles the sources together, and fails unless their marks are right. */
  public static void verify(List<JavaFileObject> sources, String... options) {
    assertWithMessage("wrong verdicts")
        .that(mismatches(sources, Javac.compile(sources, options)))
        .isEmpty();
  }

  /** The same for one file, made by {@link Javac#source}. */
  public static void verify(String text, String... options) {
    verify(List.of(Javac.source("Sample", text)), options);
  }

  /** One line for each mark that is not met, and for each error or warning that has no mark. */
  public static List<String> mismatches(List<JavaFileObject> sources, Compilation compilation) {
    List<Diagnostic<? extends JavaFileObject>> left = new ArrayList<>(compilation.errors());
    left.addAll(compilation.warnings());
    List<String> wrong = new ArrayList<>();
    for (JavaFileObject source : sources) {
      int number = 0;
      for (String line : textOf(source).lines().toList()) {
        number++;
        Matcher mark = MARK.matcher(line);
        if (mark.find() && !take(left, source, number, mark.group(1), mark.group(2))) {
          wrong.add(
              source.getName()
                  + ":"
                  + number
                  + ": missing "
                  + mark.group(1)
                  + ": "
                  + line.strip()
                  + "\n");
        }
      }
    }
    left.forEach(diagnostic -> wrong.add("unexpected " + diagnostic + "\n"));
    return wrong;
  }

  private static boolean take(
      List<Diagnostic<? extends JavaFileObject>> left,
      JavaFileObject source,
      int line,
      String kind,
      String key) {
    for (Diagnostic<? extends JavaFileObject> diagnostic : left) {
      Matcher tag = TAG.matcher(Javac.message(diagnostic));
      if (diagnostic.getSource() != null
          && diagnostic.getSource().toUri().equals(source.toUri())
          && diagnostic.getLineNumber() == line
          && diagnostic.getKind().name().equalsIgnoreCase(kind)
          && tag.find()
          && (key == null ? FAILED_CHECKS.contains(tag.group(1)) : tag.group(1).equals(key))) {
        return left.remove(diagnostic);
      }
    }
    return false;
  }

  private static String textOf(JavaFileObject source) {
    try {
      return source.getCharContent(true).toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
