package io.github.bitfacts.checker.check;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import io.github.bitfacts.checker.analysis.Analysis;
import io.github.bitfacts.checker.arrays.ArrayRule;
import io.github.bitfacts.checker.contract.FactReader;
import io.github.bitfacts.checker.contract.LombokMembers;
import io.github.bitfacts.checker.javac.Compilation;
import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.lint.Linter;
import io.github.bitfacts.checker.lint.Rules;
import io.github.bitfacts.checker.report.Findings;
import io.github.bitfacts.checker.report.Key;
import io.github.bitfacts.checker.report.Options;
import io.github.bitfacts.checker.report.Reporter;
import io.github.bitfacts.checker.source.Body;
import io.github.bitfacts.checker.source.SourceClass;

/** Puts every rule to a top-level class. It keeps nothing of the class afterwards. */
public final class ClassChecker {
  private final Compilation compilation;
  private final Options options;
  private final Rules warnings;
  private final Drawings drawings;
  private final Reporter reporter;
  private final Statistics statistics;
  private final FactReader reader;

  public ClassChecker(
      Compilation compilation,
      Options options,
      Rules warnings,
      FactReader reader,
      Reporter reporter,
      Statistics statistics) {
    this.warnings = warnings;
    this.compilation = compilation;
    this.options = options;
    this.drawings = new Drawings(options.graph(), reporter);
    this.reporter = reporter;
    this.statistics = statistics;
    this.reader = reader;
  }

  public void check(TreePath topLevel) {
    try {
      SourceClass source = new SourceClass(topLevel, compilation, reader);
      Findings findings = new Findings(reporter, source);
      check(new Context(source, findings, options, statistics));
      findings.print();
    } catch (RuntimeException | AssertionError | StackOverflowError | LinkageError fault) {
      reporter.report(Key.UNCHECKED, topLevel, Faults.describe("this class", fault));
    }
  }

  private void check(Context context) {
    SourceClass source = context.source;
    if (!source.annotations().isEmpty()) {
      new AnnotationRule(context).check();
      new UninitializedRule(context).check();
      new RevealRule(context, drawings).check();
    }
    for (TreePath path : source.classes()) {
      if (path.getLeaf().getKind() == Tree.Kind.RECORD) {
        new ComponentRule(context).check((ClassTree) path.getLeaf());
      }
    }
    new OverrideRule(context).check();
    FactRule facts = null;

    for (Body body : source.bodies()) {
      statistics.seen++;
      boolean checks = options.analyzeAll() || (body.has(Body.Trait.DEMANDS) && !isExempt(body));
      if (checks) {
        facts = facts == null ? new FactRule(context) : facts;
        checkBody(context, body, facts);
      }
      if (!warnings.all().isEmpty() && !isInjected(body)) {
        lint(context, body, checks);
      }
    }
    if (facts != null) {
      facts.finish();
    }
  }

  private void lint(Context context, Body body, boolean isCounted) {
    try {
      Linter linter = new Linter(warnings, body, context.source, context.findings);
      if (options.analyzeAll() || linter.suspects()) {
        statistics.analysed += isCounted ? 0 : 1;
        linter.check(context.analyses());
      }
    } catch (RuntimeException | AssertionError | StackOverflowError | LinkageError fault) {
      // A warning promises nothing, so its loss must not fail a build.
      if (options.analyzeAll()) {
        context.unchecked(body, fault);
      } else if (!isCounted) {
        statistics.failed++;
      }
    }
  }

  private static boolean isInjected(Body body) {
    return body.tree() instanceof MethodTree method && LombokMembers.isInjected(method);
  }

  private void checkBody(Context context, Body body, FactRule facts) {
    statistics.analysed++;
    try {
      Analysis analysis = context.analyses().of(body);
      if (options.analyzeAll()) {
        context.analyses().revealed(body);
      }
      if (!isExempt(body)) {
        facts.start(analysis);
        if (body.has(Body.Trait.FACT_ARRAYS)) {
          new ArrayRule(body, context.analyses().arrays(), context::elementsOf, context.findings)
              .check();
        }
      }
    } catch (RuntimeException | AssertionError | StackOverflowError | LinkageError fault) {
      context.unchecked(body, fault);
    }
  }

  /**
   * The arguments of an anonymous class's constructor are checked at its {@code new}, and those of
   * Lombok's members at their calls. A promised result has no other place to be checked.
   */
  private static boolean isExempt(Body body) {
    return body.tree() instanceof MethodTree method
        && body.signature().result() == null
        && (Symbols.isAnonymousConstructor(Syntax.declaredBy(method))
            || LombokMembers.isInjected(method));
  }
}
