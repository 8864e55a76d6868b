package io.github.bitfacts.checker.javac;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.tools.javac.api.JavacTool;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.Log;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import javax.tools.DiagnosticListener;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;

/** A file in Java's syntax that is read beside the sources, and is not compiled. */
public final class SideFile extends SimpleJavaFileObject {
  /** From 25 on, a method outside any class would pass for a member of an implicit one. */
  private static final List<String> PARSER_OPTIONS = List.of("-proc:none", "-source", "17");

  private final String name;
  private final String text;

  public SideFile(Path path, String text) {
    super(path.toUri(), Kind.SOURCE);
    this.name = path.toString();
    this.text = text;
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public CharSequence getCharContent(boolean ignoreEncodingErrors) {
    return text;
  }

  /** A second compiler does this, so that the running one learns nothing of the file. */
  public CompilationUnitTree parse(DiagnosticListener<JavaFileObject> listener) throws IOException {
    JavacTool parser = JavacTool.create();
    try (StandardJavaFileManager files = parser.getStandardFileManager(null, null, null)) {
      files.setLocation(
          StandardLocation.CLASS_PATH, List.of()); // it would be searched for plug-ins
      JavacTask task =
          parser.getTask(Writer.nullWriter(), files, listener, PARSER_OPTIONS, null, List.of(this));
      return task.parse().iterator().next();
    }
  }

  /** Makes the running compiler report an error at an offset into the text. */
  public void reportError(Compilation compilation, int position, String message) {
    Log log = Log.instance(compilation.context());
    JavaFileObject previous = log.useSource(this);
    try {
      log.error(position, new JCDiagnostic.Error("compiler", "proc.messager", message));
    } finally {
      log.useSource(previous);
    }
  }
}
