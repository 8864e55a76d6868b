package io.github.bitfacts.checker.check;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import io.github.bitfacts.checker.contract.BackingFields;
import io.github.bitfacts.checker.contract.Contract;
import io.github.bitfacts.checker.contract.Contracts;
import io.github.bitfacts.checker.contract.Signature;
import io.github.bitfacts.checker.javac.Compilation;
import io.github.bitfacts.checker.javac.Hierarchy;
import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.report.Key;
import io.github.bitfacts.checker.source.Body;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Name;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** {@code override}: code may accept more and return less than its parents, never the reverse. */
final class OverrideRule {
  private final Context context;
  private final Contracts contracts;
  private final Hierarchy hierarchy;

  OverrideRule(Context context) {
    this.context = context;
    this.contracts = context.contracts();
    this.hierarchy = context.source().compilation().hierarchy();
  }

  void check() {
    for (TreePath path : context.source().classes()) {
      ClassTree type = (ClassTree) path.getLeaf();
      for (Tree member : type.getMembers()) {
        if (member instanceof MethodTree method) {
          checkMethod(method);
        } else if (member instanceof VariableTree field && type.getKind() == Tree.Kind.RECORD) {
          checkComponent(field);
        }
      }
      checkInherited(type);
      if (type.getKind() == Tree.Kind.RECORD && !writesHashCode(type)) {
        checkHashCode(hierarchy.hashCodesOf(Syntax.declaredBy(type)), "the record", type);
      }
    }
    for (Body body : context.source().bodies()) {
      if (body.tree() instanceof ExpressionTree function) {
        checkFunction(function, body);
      }
    }
  }

  private void checkFunction(ExpressionTree function, Body body) {
    Signature own = body.signature();
    // A reference states no facts, so only its parents' arrays can disagree.
    if (function instanceof LambdaExpressionTree ? !own.isEmpty() : own.mentionsArrays()) {
      ExecutableType type = hierarchy.functionType(function);
      checkAgainst(hierarchy.implementedBy(function), body.name(), own, type, function);
    }
    checkHashCode(hierarchy.hashCodesOf(function), "this function", function);
  }

  private static boolean writesHashCode(ClassTree type) {
    for (Tree member : type.getMembers()) {
      if (member instanceof MethodTree method
          && method.getName().contentEquals("hashCode")
          && method.getParameters().isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** A hashCode() that nobody wrote returns any value, whatever an interface promises of it. */
  private void checkHashCode(List<ExecutableElement> parents, String owner, Tree where) {
    if (!parents.isEmpty()) {
      ExecutableType type = (ExecutableType) parents.get(0).asType();
      checkAgainst(parents, "the implicit hashCode() of " + owner, Signature.NONE, type, where);
    }
  }

  private void checkMethod(MethodTree tree) {
    ExecutableElement method = Syntax.declaredBy(tree);
    if (!contracts.signature(method).isEmpty() && !BackingFields.isInjected(tree)) {
      checkAgainst(contracts.parents(method), method, tree);
    }
  }

  /** What javac writes for a record has no code to check, so its facts must agree by themselves. */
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
            context.findings().add(Key.INVALID, tree, message.formatted(tree.getName()));
          }
        }
      }
      position++;
    }
  }

  /** A fact that does not apply to fields would bind nothing that the record stores. */
  private boolean keepsFacts(RecordComponentElement component, VariableTree field) {
    Compilation compilation = context.source().compilation();
    for (TypeElement annotation : compilation.annotationsTakenFrom(field, component)) {
      if (contracts.reader().isFact(annotation)) {
        String message = "@%s must reach the field of '%s'; add FIELD to its @Target";
        context
            .findings()
            .add(
                Key.INVALID, field, message.formatted(annotation.getSimpleName(), field.getName()));
        return false;
      }
    }
    return true;
  }

  private void checkAccessor(ExecutableElement accessor, @Nullable Contract held, Tree where) {
    Signature signature = contracts.signature(accessor);
    if (signature.isEmpty() || context.source().index().declarationOf(accessor) != null) {
      return;
    }
    if (Variance.mayFlow(held, signature.result(), accessor.getReturnType())) {
      checkAgainst(contracts.parents(accessor), accessor, where);
    } else {
      String message =
          "%s must return %s, but its component holds %s; declare the fact on the component"
              .formatted(
                  Body.nameOf(accessor), Variance.text(signature.result()), Variance.text(held));
      context.findings().add(Key.OVERRIDE, where, message);
    }
  }

  /** A class can pair a method that it inherits with a parent that the method never knew of. */
  private void checkInherited(ClassTree tree) {
    TypeElement type = Syntax.declaredBy(tree);
    if (type.getKind().isInterface()
        || !(type.getSuperclass() instanceof DeclaredType parent)
        || (type.getInterfaces().isEmpty() && !isParameterized(parent))) {
      return;
    }
    Set<TypeElement> lineage = contracts.lineage(type);
    Set<Name> names = new LinkedHashSet<>();
    for (TypeElement ancestor : lineage) {
      if (!ancestor.equals(type)
          && (!Symbols.isPlatform(ancestor) || Symbols.isFromSource(ancestor))) {
        for (ExecutableElement method : hierarchy.instanceMethods(ancestor)) {
          if (contracts.statesFacts(method)) {
            names.add(method.getSimpleName());
          }
        }
      }
    }
    for (Name name : names) {
      List<ExecutableElement> namesakes = new ArrayList<>();
      for (TypeElement ancestor : lineage) {
        namesakes.addAll(hierarchy.instanceMethods(ancestor, name));
      }
      checkPairs(namesakes, tree);
    }
  }

  private static boolean isParameterized(DeclaredType type) {
    return !type.getTypeArguments().isEmpty()
        || (type.getEnclosingType() instanceof DeclaredType outer && isParameterized(outer));
  }

  private void checkPairs(List<ExecutableElement> namesakes, ClassTree tree) {
    TypeElement type = Syntax.declaredBy(tree);
    for (ExecutableElement method : namesakes) {
      ExecutableElement running = hierarchy.implementation(method, type);
      if (running != null
          && !running.equals(method)
          && !Symbols.owner(running).equals(type)
          && !contracts.parents(running).contains(method)) {
        checkAgainst(List.of(method), running, tree);
      }
    }
  }

  private void checkAgainst(List<ExecutableElement> parents, ExecutableElement method, Tree where) {
    String name =
        where instanceof ClassTree
            ? "the inherited " + Variance.qualified(method)
            : Body.nameOf(method);
    checkAgainst(
        parents, name, contracts.signature(method), (ExecutableType) method.asType(), where);
  }

  private void checkAgainst(
      List<ExecutableElement> parents,
      String name,
      Signature own,
      ExecutableType type,
      Tree where) {
    for (ExecutableElement parent : parents) {
      String problem = Variance.problem(name, own, type, parent, contracts.signature(parent));
      if (problem != null) {
        context.findings().add(Key.OVERRIDE, where, problem);
        return;
      }
    }
  }
}
