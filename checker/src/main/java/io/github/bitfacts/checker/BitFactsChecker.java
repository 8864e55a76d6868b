package io.github.bitfacts.checker;

import com.google.auto.service.AutoService;
import io.github.bitfacts.checker.javac.Environments;
import io.github.bitfacts.checker.javac.InternalsAccess;
import io.github.bitfacts.checker.lint.Rules;
import io.github.bitfacts.checker.report.OptionReader;
import io.github.bitfacts.checker.report.Options;
import io.github.bitfacts.checker.report.Reporter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * The annotation processor: it proves each {@code @Bits} and {@code @Range}, or fails the
 * compilation.
 *
 * <p>This is the only public API of its jar. It claims no annotations, so that other processors see
 * them too.
 */
@AutoService(Processor.class)
public final class BitFactsChecker extends AbstractProcessor {
  /**
   * Lets Gradle recompile only what it thinks a change affects. It judges by class files, which do
   * not name every constant and named fact that a proof used, so the user must ask for this.
   */
  private static final String GRADLE_ISOLATING = "org.gradle.annotation.processing.isolating";

  private final Rules rules = Rules.load();
  private @Nullable Session session;
  private boolean incremental;

  /** Called by javac. */
  public BitFactsChecker() {}

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    Options options = new OptionReader(environment.getOptions(), rules.keys()).read();
    incremental = options.incremental();
    List<String> problems = new ArrayList<>(options.problems());
    ProcessingEnvironment javac = Environments.unwrap(environment);
    if (javac == null) {
      problems.add("BitFacts runs only in javac, not in " + environment.getClass().getName());
    } else if (!InternalsAccess.obtain()) {
      problems.add("cannot reach javac's internals; run javac with " + InternalsAccess.flags());
    } else if (problems.isEmpty()) {
      session = new Session(environment, javac, options, rules);
    }
    for (String problem : problems) {
      environment
          .getMessager()
          .printMessage(Diagnostic.Kind.ERROR, Reporter.tagged("invalid", problem));
    }
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (session != null) {
      session.generate(annotations, round);
    }
    return false;
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("*");
  }

  /** A misspelt option counts as ours, so that javac adds no warning to our error. */
  @Override
  public Set<String> getSupportedOptions() {
    Set<String> names = new LinkedHashSet<>(new OptionReader(Map.of(), rules.keys()).names());
    if (isInitialized()) {
      for (String given : processingEnv.getOptions().keySet()) {
        if (given.startsWith("bitfacts.")) {
          names.add(given);
        }
      }
    }
    if (incremental) {
      names.add(GRADLE_ISOLATING);
    }
    return names;
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }
}
