package io.github.bitfacts.checker.check;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import io.github.bitfacts.checker.analysis.Analysis;
import io.github.bitfacts.checker.contract.Contract;
import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.lower.SourceMap;
import io.github.bitfacts.checker.report.Key;
import io.github.bitfacts.checker.source.Body;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
    List<Body> constructors = new ArrayList<>();
    for (Tree member : type.getMembers()) {
      Body body = unset.isEmpty() ? null : context.source.index().bodyAt(member);
      if (body != null && body.initializes(statics)) {
        if (body.isConstructor()) {
          constructors.add(body);
        } else {
          unset = afterRunning(body, unset);
        }
      }
    }
    if (statics) {
      unset.forEach(
          (field, contract) -> report(field, contract, "an initializer or a static block"));
    } else {
      checkConstructors(constructors, unset);
    }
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
    Analysis analysis = unset.isEmpty() ? null : context.analysisOf(body);
    if (analysis == null) {
      return Map.of();
    }
    for (SourceMap.EarlyRead read : analysis.sourceMap().earlyReads()) {
      Contract contract = unset.get(read.field());
      if (contract != null && analysis.flow().reaches(read.observation())) {
        String message =
            "'%s' can still be 0 here, which does not fit %s; set it first"
                .formatted(read.field().getSimpleName(), contract.text());
        context.findings.add(Key.UNINITIALIZED, read.where(), message);
      }
    }
    Map<Element, Contract> left = new LinkedHashMap<>(unset);
    left.keySet()
        .removeIf(field -> !analysis.program().canComplete() || analysis.sourceMap().sets(field));
    return left;
  }

  private void report(Element field, Contract contract, String places) {
    String message =
        "'%s' can stay 0, which does not fit %s; set it in %s"
            .formatted(field.getSimpleName(), contract.text(), places);
    Tree declaration = Objects.requireNonNull(context.source.index().declarationOf(field));
    context.findings.add(Key.UNINITIALIZED, declaration, message);
  }
}
