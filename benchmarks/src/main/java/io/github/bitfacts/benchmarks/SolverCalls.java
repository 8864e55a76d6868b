package io.github.bitfacts.benchmarks;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import io.github.bitfacts.checker.analysis.Analyses;
import io.github.bitfacts.checker.analysis.Analysis;
import io.github.bitfacts.checker.contract.FactReader;
import io.github.bitfacts.checker.javac.Compilation;
import io.github.bitfacts.checker.javac.InternalsAccess;
import io.github.bitfacts.checker.lower.Obligation;
import io.github.bitfacts.checker.proof.Prover;
import io.github.bitfacts.checker.proof.Verdict;
import io.github.bitfacts.checker.report.Trust;
import io.github.bitfacts.checker.source.Body;
import io.github.bitfacts.checker.source.SourceClass;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/** Collects from a compilation the calls that the checker would make to the solver. */
@SupportedAnnotationTypes("*")
final class SolverCalls extends AbstractProcessor {
  /** A fact that the domain has left unproved. */
  record Call(Analysis analysis, Obligation obligation) {
    /** Everything from symbolic execution to the example's text; nothing is kept between runs. */
    Verdict run() {
      return new Prover(analysis.program(), analysis.flow(), Prover.DEFAULT_BUDGET)
          .prove(
              List.of(obligation.observation()),
              obligation.contract().fact(),
              obligation.contract().type());
    }
  }

  final List<Call> calls = new ArrayList<>();

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    if (!InternalsAccess.obtain()) {
      throw new IllegalStateException("run with " + InternalsAccess.flags());
    }
    Compilation compilation = new Compilation(environment);
    JavacTask.instance(environment)
        .addTaskListener(
            new TaskListener() {
              @Override
              public void finished(TaskEvent event) {
                if (event.getKind() == TaskEvent.Kind.ANALYZE) {
                  collect(
                      new SourceClass(
                          compilation.trees().getPath(event.getTypeElement()),
                          compilation,
                          new FactReader(false)));
                }
              }
            });
  }

  private void collect(SourceClass source) {
    Analyses analyses = new Analyses(source, Trust.NOTHING);
    for (Body body : source.bodies()) {
      Analysis analysis = analyses.of(body);
      for (Obligation obligation : analysis.sourceMap().obligations()) {
        if (!obligation
            .contract()
            .fact()
            .isProvedBy(analysis.flow().valueOf(obligation.observation()))) {
          calls.add(new Call(analysis, obligation));
        }
      }
    }
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    return false;
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }
}
