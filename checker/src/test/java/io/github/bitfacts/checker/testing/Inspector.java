package io.github.bitfacts.checker.testing;

import com.google.common.collect.Iterables;
import com.google.testing.compile.CompilationSubject;
import com.google.testing.compile.Compiler;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import io.github.bitfacts.checker.analysis.Analyses;
import io.github.bitfacts.checker.analysis.Analysis;
import io.github.bitfacts.checker.contract.FactReader;
import io.github.bitfacts.checker.javac.Compilation;
import io.github.bitfacts.checker.javac.InternalsAccess;
import io.github.bitfacts.checker.report.Trust;
import io.github.bitfacts.checker.source.SourceClass;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/** A processor that offers each top-level class, and the checker's analyses of it, to a test. */
public final class Inspector extends AbstractProcessor implements TaskListener {
  private final BiConsumer<SourceClass, Analyses> test;
  private final FactReader reader = new FactReader(false);
  private final Map<String, Throwable> faults = new TreeMap<>();
  private Compilation compilation;

  public Inspector(BiConsumer<SourceClass, Analyses> test) {
    this.test = test;
  }

  /** What the test makes of the analysis of a method, which is the last of these members. */
  public static String describe(String members, Function<Analysis, Object> test) {
    StringBuilder text = new StringBuilder();
    Inspector inspector =
        new Inspector(
            (source, analyses) ->
                text.append(test.apply(analyses.of(Iterables.getLast(source.bodies())))));
    CompilationSubject.assertThat(
            Compiler.javac()
                .withProcessors(inspector)
                .compile(Javac.source("Sample", "class Sample { " + members + " }")))
        .succeeded();
    return text + (inspector.faults.isEmpty() ? "" : inspector.faults.toString());
  }

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    if (!InternalsAccess.obtain()) {
      throw new IllegalStateException("javac's internals are closed");
    }
    compilation = new Compilation(environment);
    JavacTask.instance(environment).addTaskListener(this);
  }

  @Override
  public void finished(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.ANALYZE && compilation.errorCount() == 0) {
      TreePath path = compilation.trees().getPath(event.getTypeElement());
      try {
        SourceClass source = new SourceClass(path, compilation, reader);
        test.accept(source, new Analyses(source, Trust.NOTHING));
      } catch (RuntimeException | AssertionError fault) {
        faults.put(event.getTypeElement().toString(), fault);
      }
    }
  }

  /** What was thrown, by the name of the class. */
  public Map<String, Throwable> faults() {
    return faults;
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    return false;
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("*");
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }
}
