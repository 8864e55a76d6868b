package io.github.bitfacts.checker.differential;

import com.google.testing.compile.JavaFileObjects;
import com.sun.source.util.JavacTask;
import io.github.bitfacts.annotations.Range;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** One run of javac, in this process, that keeps its class files in memory. */
final class Batch {
  private final List<Diagnostic<? extends JavaFileObject>> diagnostics = new ArrayList<>();
  private final List<Diagnostic<? extends JavaFileObject>> errors = new ArrayList<>();
  private final Map<String, ByteArrayOutputStream> classes = new HashMap<>();

  /** The text of a subject, as a class whose name ends in its place in the batch. */
  static JavaFileObject source(int index, String text) {
    return JavaFileObjects.forSourceString(
        className(index), text.replace("Subject", className(index)));
  }

  static String className(int index) {
    return "Subject" + index;
  }

  /** The place in the batch of the subject that drew a diagnostic. */
  static int indexOf(Diagnostic<? extends JavaFileObject> diagnostic) {
    return indexOf(diagnostic.getSource().getName());
  }

  static int indexOf(String name) {
    return Integer.parseInt(name.replaceAll("\\D", ""));
  }

  void compile(
      List<? extends JavaFileObject> sources, List<Processor> processors, String... options) {
    List<String> all = new ArrayList<>();
    all.addAll(List.of("-cp", locationOf(Range.class).toString(), "-g:none"));
    all.addAll(
        List.of("-Xmaxerrs", "1000000", "-Xmaxwarns", "1000000", "--should-stop=ifError=FLOW"));
    all.addAll(List.of(options));
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (JavaFileManager files = new InMemory(javac.getStandardFileManager(null, null, null))) {
      JavacTask task = (JavacTask) javac.getTask(null, files, this::keep, all, null, sources);
      task.setProcessors(processors);
      if (!task.call() && errors().isEmpty()) {
        throw new IllegalStateException("javac itself failed");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Path locationOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private void keep(Diagnostic<? extends JavaFileObject> diagnostic) {
    diagnostics.add(diagnostic);
    if (diagnostic.getKind() == Diagnostic.Kind.ERROR) {
      errors.add(diagnostic);
    }
  }

  List<Diagnostic<? extends JavaFileObject>> diagnostics() {
    return List.copyOf(diagnostics);
  }

  List<Diagnostic<? extends JavaFileObject>> errors() {
    return List.copyOf(errors);
  }

  /** The class file of a binary name; null if this batch has none. */
  byte[] classFile(String name) {
    return classes.containsKey(name) ? classes.get(name).toByteArray() : null;
  }

  /** Loads afresh, with assertions off, the classes whose names start with the prefix. */
  ClassLoader loader(ClassLoader parent, String prefix) {
    ClassLoader loader =
        new ClassLoader(parent) {
          @Override
          protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            byte[] bytes = name.startsWith(prefix) ? classFile(name) : null;
            if (bytes == null) {
              return super.loadClass(name, resolve);
            }
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : defineClass(name, bytes, 0, bytes.length);
          }
        };
    loader.setDefaultAssertionStatus(false);
    return loader;
  }

  private final class InMemory extends ForwardingJavaFileManager<JavaFileManager> {
    InMemory(JavaFileManager files) {
      super(files);
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
        Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
      return new SimpleJavaFileObject(URI.create("memory:///" + name + kind.extension), kind) {
        @Override
        public OutputStream openOutputStream() {
          classes.put(name, new ByteArrayOutputStream());
          return classes.get(name);
        }
      };
    }
  }
}
