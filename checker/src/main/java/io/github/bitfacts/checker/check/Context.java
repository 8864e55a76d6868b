package io.github.bitfacts.checker.check;

import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.analysis.Analyses;
import io.github.bitfacts.checker.analysis.Analysis;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.lower.Subject;
import io.github.bitfacts.checker.report.Findings;
import io.github.bitfacts.checker.report.Key;
import io.github.bitfacts.checker.report.Options;
import io.github.bitfacts.checker.source.Body;
import io.github.bitfacts.checker.source.SourceClass;
import io.github.bitfacts.checker.term.IntType;
import java.util.HashSet;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** What the rules share while they check one top-level class. */
final class Context {
  final SourceClass source;
  final Findings findings;
  final Options options;
  final Statistics statistics;
  private final Set<Body> failed = new HashSet<>();
  private @Nullable Analyses analyses;

  Context(SourceClass source, Findings findings, Options options, Statistics statistics) {
    this.source = source;
    this.findings = findings;
    this.options = options;
    this.statistics = statistics;
  }

  /** Made on first use, so that a class with nothing to prove loads no dataflow. */
  Analyses analyses() {
    if (analyses == null) {
      analyses = new Analyses(source, options.trust());
    }
    return analyses;
  }

  /** Null, after an {@code unchecked} error, if the body cannot be analysed. */
  @Nullable Analysis analysisOf(Body body, BiFunction<Analyses, Body, Analysis> kind) {
    try {
      return kind.apply(analyses(), body);
    } catch (RuntimeException | AssertionError | StackOverflowError | LinkageError fault) {
      unchecked(body, fault);
      return null;
    }
  }

  /** What the integers in an array can be; null if that is not known. */
  @Nullable Value elementsOf(Tree array) {
    IntType type = JavaTypes.integer(JavaTypes.innermost(Syntax.typeOf(array)));
    return type == null ? null : analyses().valueOf(Subject.elementsOf(array), type.width());
  }

  void unchecked(Body body, Throwable fault) {
    if (failed.add(body)) {
      statistics.failed++;
      findings.add(Key.UNCHECKED, body.tree(), Faults.describe(body.name(), fault));
    }
  }
}
