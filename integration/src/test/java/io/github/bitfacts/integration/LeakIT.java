package io.github.bitfacts.integration;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.Set;
import javax.annotation.processing.Processor;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A build daemon runs many compilations in one JVM, with one class loader or with many. */
class LeakIT {
  @TempDir Path folder;

  private final List<Reference<Object>> watched = new ArrayList<>();

  @Test
  void aLoadedCheckerKeepsNothingOfItsCompilations() throws IOException {
    Set<Thread> threads = Thread.getAllStackTraces().keySet();
    try (URLClassLoader loader = checkerLoader()) {
      failThenPass(loader);
      assertThat(survivors()).isEmpty();
    }
    assertThat(threads).containsAtLeastElementsIn(Thread.getAllStackTraces().keySet());
  }

  @Test
  void theCheckerCanBeUnloaded() throws IOException {
    useAndDropALoader();
    assertThat(survivors()).isEmpty();
  }

  private void useAndDropALoader() throws IOException {
    try (URLClassLoader loader = checkerLoader()) {
      watched.add(new WeakReference<>(loader));
      failThenPass(loader);
    }
  }

  private void failThenPass(ClassLoader loader) throws IOException {
    Project project = Project.copyOf("javac", folder);
    project.assertFailsAsMarkedThenPasses(() -> compile(project, loader));
  }

  private Run compile(Project project, ClassLoader loader) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    String classes = Files.createDirectories(project.classes()).toString();
    List<String> options = List.of("-cp", Jars.ANNOTATIONS.toString(), "-d", classes);
    StringWriter output = new StringWriter();
    try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, null)) {
      Iterable<? extends JavaFileObject> sources =
          files.getJavaFileObjectsFromPaths(project.sources());
      JavacTask task = (JavacTask) compiler.getTask(output, files, null, options, null, sources);
      Processor checker = ServiceLoader.load(Processor.class, loader).findFirst().orElseThrow();
      task.setProcessors(List.of(checker));
      task.addTaskListener(new Watcher());
      watched.addAll(List.of(new WeakReference<>(task), new WeakReference<>(checker)));
      return new Run(task.call() ? 0 : 1, output.toString());
    }
  }

  private List<String> survivors() {
    assertWithMessage("watched objects").that(watched.size()).isGreaterThan(4);
    for (int attempt = 0; attempt < 5 && !watched.isEmpty(); attempt++) {
      System.gc();
      watched.removeIf(reference -> reference.refersTo(null));
    }
    return watched.stream()
        .map(Reference::get)
        .filter(Objects::nonNull)
        .map(survivor -> survivor.getClass().getName())
        .toList();
  }

  private static URLClassLoader checkerLoader() throws IOException {
    return new URLClassLoader(new URL[] {Jars.CHECKER.toUri().toURL()});
  }

  private final class Watcher implements TaskListener {
    @Override
    public void started(TaskEvent event) {
      if (event.getKind() == TaskEvent.Kind.ANALYZE) {
        watched.add(new WeakReference<>(event.getCompilationUnit()));
        watched.add(new WeakReference<>(event.getTypeElement()));
      }
    }
  }
}
