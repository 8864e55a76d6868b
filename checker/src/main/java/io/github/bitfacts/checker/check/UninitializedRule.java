package io.github.bitfacts.checker.check;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import io.github.bitfacts.checker.analysis.Analyses;
import io.github.bitfacts.checker.analysis.Analysis;
import io.github.bitfacts.checker.contract.Contract;
import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.lower.SourceMap;
import io.github.bitfacts.checker.report.Key;
import io.github.bitfacts.checker.source.Body;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;

/** {@code uninitialized}: a field whose fact excludes 0 is set, and set before it is read. */
final class UninitializedRule {
  private final Context context;

  UninitializedRule(Context context) {
    this.context = context;
  }

  void check() {
    for (TreePath type : context.source.classes()) {
      check((ClassTree) type.getLeaf(), true);
      check((ClassTree) type.getLeaf(), false);
    }
  }

  private void check(ClassTree type, boolean statics) {
    Map<Element, Contract> unset = new LinkedHashMap<>();
    for (Tree member : type.getMembers()) {
      if (member instanceof VariableTree tree) {
        VariableElement field = Syntax.declaredBy(tree);
        Contract contract = context.source.contracts().declared(field);
        if (contract != null
            && !contract.fact().holdsFor(0)
            && field.asType().getKind().isPrimitive()
            && field.getConstantValue() == null
            && Symbols.isStatic(field) == statics) {
          unset.put(field, contract);
        }
      }
    }
    if (unset.isEmpty()) {
      return;
    }
    List<Body> bodies = context.source.initializersOf(Syntax.declaredBy(type), statics);
    List<Body> constructors = bodies.stream().filter(Body::isConstructor).toList();
    unset.keySet().removeIf(field -> !statics && isSetBeforeSuper(field, constructors));
    for (Body body : bodies) {
      unset = body.isConstructor() ? unset : afterRunning(body, unset);
    }
    if (statics) {
      unset.forEach(
          (field, contract) -> report(field, contract, "an initializer or a static block"));
    } else {
      checkConstructors(constructors, unset);
    }
  }

  private boolean isSetBeforeSuper(Element field, List<Body> constructors) {
    return constructors.stream()
        .map(constructor -> context.analysisOf(constructor, Analyses::of))
        .allMatch(
            analysis -> analysis != null && analysis.sourceMap().setBeforeSuper().contains(field));
  }

  private void checkConstructors(List<Body> constructors, Map<Element, Contract> unset) {
    Map<Element, Contract> missed = new LinkedHashMap<>();
    for (Body constructor : constructors) {
      if (!Symbols.assignsComponentsImplicitly(Objects.requireNonNull(constructor.method()))) {
        missed.putAll(afterRunning(constructor, unset));
      }
    }
    missed.forEach(
        (field, contract) -> report(field, contract, "an initializer or every constructor"));
  }

  /** Reports the body's reads of unset fields, and returns those that can still be unset. */
  private Map<Element, Contract> afterRunning(Body body, Map<Element, Contract> unset) {
    Map<Element, Contract> left = new LinkedHashMap<>(unset);
    Analysis plain = left.isEmpty() ? null : context.analysisOf(body, Analyses::of);
    if (plain == null) {
      return Map.of();
    }
    Set<Element> readEarly = new HashSet<>();
    earlyReadsOf(plain).forEach(read -> readEarly.add(read.field()));
    left.keySet().removeIf(field -> !readEarly.contains(field) && sets(plain, field));
    // A helper may set the rest. What it reads counts only for those.
    Analysis analysis = left.isEmpty() ? plain : context.analysisOf(body, Analyses::thorough);
    if (analysis == null) {
      return Map.of();
    }
    for (SourceMap.EarlyRead read : earlyReadsOf(analysis)) {
      Contract contract = left.get(read.field());
      if (contract != null && (readEarly.contains(read.field()) || sets(analysis, read.field()))) {
        String message =
            "'%s' can still be 0 here, which does not fit %s; set it first"
                .formatted(read.field().getSimpleName(), contract.text());
        context.findings.add(Key.UNINITIALIZED, read.where(), message);
      }
    }
    left.keySet().removeIf(field -> sets(analysis, field));
    return left;
  }

  private static List<SourceMap.EarlyRead> earlyReadsOf(Analysis analysis) {
    return analysis.sourceMap().earlyReads().stream()
        .filter(read -> analysis.flow().reaches(read.observation()))
        .toList();
  }

  private static boolean sets(Analysis analysis, Element field) {
    return !analysis.program().canComplete() || analysis.sourceMap().setOnExit().contains(field);
  }

  private void report(Element field, Contract contract, String places) {
    String message =
        "'%s' can stay 0, which does not fit %s; set it in %s"
            .formatted(field.getSimpleName(), contract.text(), places);
    Tree declaration = Objects.requireNonNull(context.source.index().declarationOf(field));
    context.findings.add(Key.UNINITIALIZED, declaration, message);
  }
}
