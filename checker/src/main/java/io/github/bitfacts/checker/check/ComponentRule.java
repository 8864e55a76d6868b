package io.github.bitfacts.checker.check;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import io.github.bitfacts.checker.contract.Contract;
import io.github.bitfacts.checker.contract.Contracts;
import io.github.bitfacts.checker.contract.Signature;
import io.github.bitfacts.checker.javac.Compilation;
import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.report.Key;
import io.github.bitfacts.checker.source.Body;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** What javac writes for a record has no code to check, so its facts must agree by themselves. */
final class ComponentRule {
  private final Context context;
  private final Contracts contracts;
  private final OverrideRule overrides;

  ComponentRule(Context context) {
    this.context = context;
    this.contracts = context.source.contracts();
    this.overrides = new OverrideRule(context);
  }

  void check(ClassTree record) {
    for (Tree member : record.getMembers()) {
      if (member instanceof VariableTree field) {
        checkComponent(field);
      }
    }
  }

  private void checkComponent(VariableTree tree) {
    VariableElement field = Syntax.declaredBy(tree);
    TypeElement owner = Symbols.owner(field);
    Contract held = contracts.declared(field);
    int position = 0;
    for (RecordComponentElement component : owner.getRecordComponents()) {
      if (component.getSimpleName().equals(field.getSimpleName()) && keepsFacts(component, tree)) {
        checkAccessor(component.getAccessor(), held, tree);
        for (ExecutableElement maker : ElementFilter.constructorsIn(owner.getEnclosedElements())) {
          if (Symbols.assignsComponentsImplicitly(maker)
              && !Variance.mayFlow(
                  contracts.signature(maker).parameter(position), held, field.asType())) {
            String message =
                "the fact of '%s' must reach the constructor; add PARAMETER to its @Target";
            context.findings.add(Key.INVALID, tree, message.formatted(tree.getName()));
          }
        }
      }
      position++;
    }
  }

  /** A fact that does not apply to fields would bind nothing that the record stores. */
  private boolean keepsFacts(RecordComponentElement component, VariableTree field) {
    Compilation compilation = context.source.compilation();
    for (TypeElement annotation : compilation.annotationsTakenFrom(field, component)) {
      if (contracts.reader().isFact(annotation)) {
        String message = "@%s must reach the field of '%s'; add FIELD to its @Target";
        context.findings.add(
            Key.INVALID, field, message.formatted(annotation.getSimpleName(), field.getName()));
        return false;
      }
    }
    return true;
  }

  private void checkAccessor(ExecutableElement accessor, @Nullable Contract held, Tree where) {
    Signature signature = contracts.signature(accessor);
    if (signature.isEmpty() || context.source.index().declarationOf(accessor) != null) {
      return;
    }
    if (Variance.mayFlow(held, signature.result(), accessor.getReturnType())) {
      overrides.checkAgainst(contracts.parents(accessor), accessor, where);
    } else {
      String message =
          "%s must return %s, but its component holds %s; declare the fact on the component"
              .formatted(
                  Body.nameOf(accessor), Variance.text(signature.result()), Variance.text(held));
      context.findings.add(Key.OVERRIDE, where, message);
    }
  }
}
