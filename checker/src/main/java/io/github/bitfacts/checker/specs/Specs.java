package io.github.bitfacts.checker.specs;

import com.sun.source.tree.CompilationUnitTree;
import io.github.bitfacts.checker.contract.FactReader;
import io.github.bitfacts.checker.javac.ClassPath;
import io.github.bitfacts.checker.javac.Compilation;
import io.github.bitfacts.checker.javac.SideFile;
import io.github.bitfacts.checker.report.Key;
import io.github.bitfacts.checker.report.Reporter;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** Reads all the specs of a compilation, and reports their mistakes. */
public final class Specs {
  private final Compilation compilation;
  private final Reporter reporter;
  private final ClassPath classPath;
  private final Map<Element, List<AnnotationMirror>> specified = new HashMap<>();
  private final FactReader reader;
  private final Set<Path> seen = new HashSet<>();
  private boolean hasMistakes;

  private Specs(Compilation compilation, Reporter reporter, boolean foreign) {
    this.compilation = compilation;
    this.reporter = reporter;
    this.classPath = new ClassPath(compilation);
    this.reader = new FactReader(foreign, specified);
  }

  /**
   * A reader that finds the specs' facts too; null if a spec is wrong. Call it after the last round
   * of processing, when every class exists and javac will make no new symbols for them.
   */
  public static @Nullable FactReader read(
      List<Path> paths, boolean foreign, Compilation compilation, Reporter reporter) {
    Specs specs = new Specs(compilation, reporter, foreign);
    paths.forEach(specs::readAllAt);
    return specs.hasMistakes ? null : specs.reader;
  }

  private void readAllAt(Path path) {
    try {
      List<Path> files = SpecFiles.at(path);
      if (files.isEmpty()) {
        reject(path, "it has no file that ends in " + String.join(", ", SpecFiles.EXTENSIONS));
      }
      files.forEach(this::readFile);
    } catch (IOException e) {
      reject(path, reason(e));
    }
  }

  private void readFile(Path path) {
    try {
      if (!seen.add(path.toRealPath())) {
        return;
      }
      if (!Files.isRegularFile(path)) {
        reject(path, "it is neither a file nor a directory");
        return;
      }
      SpecFiles.Text text = SpecFiles.read(path);
      if (text.isWhole()) {
        readDeclarations(new SideFile(path, text.characters()));
      } else {
        report(
            new SideFile(path, text.characters() + "?"),
            new SpecException(
                text.characters().length(), "this is not UTF-8; save the spec as that"));
      }
    } catch (IOException e) {
      reject(path, reason(e));
    } catch (RuntimeException | StackOverflowError fault) {
      // javac wraps what its parser throws.
      boolean isDeep =
          fault instanceof StackOverflowError || fault.getCause() instanceof StackOverflowError;
      reject(path, isDeep ? "it is nested too deeply" : fault.toString());
    }
  }

  private void readDeclarations(SideFile file) throws IOException {
    DiagnosticCollector<JavaFileObject> parsing = new DiagnosticCollector<>();
    CompilationUnitTree unit = file.parse(parsing);
    for (Diagnostic<?> diagnostic : parsing.getDiagnostics()) {
      if (diagnostic.getKind() == Diagnostic.Kind.ERROR) {
        String cause = diagnostic.getMessage(Locale.ROOT).lines().findFirst().orElse("");
        report(file, new SpecException((int) diagnostic.getPosition(), "malformed spec: " + cause));
        return; // the others may well follow from it
      }
    }
    Scope scope = new Scope(unit, classPath, compilation.hierarchy());
    for (SpecException mistake : new Declarations(reader, specified).read(unit, scope)) {
      report(file, mistake);
    }
  }

  private static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "there is no such file or directory";
    }
    return e instanceof AccessDeniedException
        ? "permission is denied"
        : String.valueOf(e.getMessage());
  }

  private void reject(Path path, String reason) {
    hasMistakes = true;
    reporter.reportOption("-Abitfacts.specs cannot read '" + path + "': " + reason);
  }

  private void report(SideFile file, SpecException mistake) {
    hasMistakes = true;
    String message = Reporter.tagged(Key.INVALID.tag(), String.valueOf(mistake.getMessage()));
    file.reportError(compilation, mistake.position, message);
  }
}
