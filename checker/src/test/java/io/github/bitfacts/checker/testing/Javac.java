package io.github.bitfacts.checker.testing;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import io.github.bitfacts.checker.BitFactsChecker;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** Compiles sources in memory with the checker on. */
public final class Javac {
  private static final String IMPORT = "import io.github.bitfacts.annotations.*; ";

  private Javac() {}

  /** A source file that starts, on its first line, with an import of the annotations. */
  public static JavaFileObject source(String className, String text) {
    return JavaFileObjects.forSourceString(className, IMPORT + text);
  }

  /** Compiles one file, made by {@link #source}. */
  public static Compilation compile(String text, String... options) {
    return compile(List.of(source("Sample", text)), options);
  }

  public static Compilation compile(List<JavaFileObject> sources, String... options) {
    List<String> all = new ArrayList<>(List.of("-Xmaxerrs", "100000", "-Xmaxwarns", "100000"));
    all.addAll(List.of(options));
    return Compiler.javac().withProcessors(new BitFactsChecker()).withOptions(all).compile(sources);
  }

  /** The text of each diagnostic, in order. */
  public static List<String> messages(Compilation compilation) {
    return compilation.diagnostics().stream().map(Javac::message).toList();
  }

  public static String message(Diagnostic<?> diagnostic) {
    return diagnostic.getMessage(Locale.ROOT);
  }
}
