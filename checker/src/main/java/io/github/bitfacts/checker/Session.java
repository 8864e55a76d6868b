package io.github.bitfacts.checker;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import io.github.bitfacts.checker.check.ClassChecker;
import io.github.bitfacts.checker.check.DeepStack;
import io.github.bitfacts.checker.check.Statistics;
import io.github.bitfacts.checker.contract.FactReader;
import io.github.bitfacts.checker.contract.Names;
import io.github.bitfacts.checker.generate.Generator;
import io.github.bitfacts.checker.javac.Compilation;
import io.github.bitfacts.checker.javac.Rejections;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.lint.Rules;
import io.github.bitfacts.checker.report.Options;
import io.github.bitfacts.checker.report.Reporter;
import io.github.bitfacts.checker.specs.Specs;
import java.util.Objects;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** One compilation: generates code in the processing rounds, and checks each class after them. */
final class Session implements TaskListener {
  private final ProcessingEnvironment wrapped;
  private final Options options;
  private final Compilation compilation;
  private final Reporter reporter;
  private final Statistics statistics = new Statistics();
  private final Rejections rejections;
  private final Rules rules;
  private @Nullable Generator generator;
  private @Nullable ClassChecker checker;
  private boolean hasBegunChecking;

  /** Takes the environment as the build tool gave it, and javac's own inside it. */
  Session(
      ProcessingEnvironment wrapped, ProcessingEnvironment javac, Options options, Rules rules) {
    this.wrapped = wrapped;
    this.options = options;
    this.compilation = new Compilation(javac);
    this.reporter = new Reporter(options, wrapped.getMessager(), compilation.trees());
    this.rejections = new Rejections(compilation);
    this.rules = rules.enabledBy(options);
    compilation.markChecked();
    JavacTask.instance(javac).addTaskListener(this);
  }

  void generate(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    for (TypeElement annotation : annotations) {
      if (generator == null && Names.asksForGeneration(annotation)) {
        FactReader reader = new FactReader(options.foreign());
        generator = new Generator(wrapped, compilation.trees(), reader, reporter);
      }
    }
    if (generator != null) {
      int before = compilation.errorCount();
      generator.process(annotations, round);
      rejections.countAsOurs(before);
    }
    // After another processor's error, going on would only complain of what it did not generate.
    if (round.processingOver() && !rejections.hasErrorsOfOthers()) {
      compilation.continueAfterErrors();
    }
  }

  @Override
  public void started(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.ANALYZE) {
      compilation.continueAfterErrors();
      rejections.started(event.getTypeElement());
    }
  }

  @Override
  public void finished(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.ANALYZE) {
      analyzed(event);
    } else if (event.getKind() == TaskEvent.Kind.COMPILATION && options.stats()) {
      wrapped
          .getMessager()
          .printMessage(Diagnostic.Kind.NOTE, Reporter.tagged("stats", statistics.summary()));
    }
  }

  private void analyzed(TaskEvent event) {
    boolean drewErrors = rejections.finished(event.getTypeElement());
    TreePath path = pathOf(event);
    ClassChecker checker = checker();
    if (checker == null
        || drewErrors
        || path == null
        || options.exclude().matches(event.getSourceFile())) {
      return;
    }
    int before = compilation.errorCount();
    long start = System.nanoTime();
    DeepStack.runOver(
        path.getLeaf(),
        () -> {
          if (!rejections.hasErroneousTree(path.getLeaf())) {
            checker.check(path);
          }
        });
    statistics.addTime(System.nanoTime() - start);
    rejections.countAsOurs(before);
  }

  /** Null if a spec is wrong: without its facts, correct code would draw errors. */
  private @Nullable ClassChecker checker() {
    if (!hasBegunChecking) {
      hasBegunChecking = true;
      int before = compilation.errorCount();
      FactReader reader =
          options.specs().isEmpty()
              ? new FactReader(options.foreign())
              : Specs.read(options.specs(), options.foreign(), compilation, reporter);
      rejections.countAsOurs(before);
      if (reader != null) {
        checker = new ClassChecker(compilation, options, rules, reader, reporter, statistics);
      }
    }
    return checker;
  }

  /** The top-level class; or the whole unit, for a package or module declaration. */
  private static @Nullable TreePath pathOf(TaskEvent event) {
    TreePath unit = new TreePath(event.getCompilationUnit());
    boolean hasClasses = false;
    for (Tree declaration : event.getCompilationUnit().getTypeDecls()) {
      if (declaration instanceof ClassTree type) {
        hasClasses = true;
        if (Objects.equals(Syntax.declaredBy(type), event.getTypeElement())) {
          return new TreePath(unit, type);
        }
      }
    }
    return hasClasses ? null : unit;
  }
}
