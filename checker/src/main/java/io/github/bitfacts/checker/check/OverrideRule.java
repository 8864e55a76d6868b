package io.github.bitfacts.checker.check;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import io.github.bitfacts.checker.contract.Contracts;
import io.github.bitfacts.checker.contract.LombokMembers;
import io.github.bitfacts.checker.contract.Signature;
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
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;

/** {@code override}: code may accept more and return less than its parents, never the reverse. */
final class OverrideRule {
  private final Context context;
  private final Contracts contracts;
  private final Hierarchy hierarchy;

  OverrideRule(Context context) {
    this.context = context;
    this.contracts = context.source.contracts();
    this.hierarchy = context.source.compilation().hierarchy();
  }

  void check() {
    for (TreePath path : context.source.classes()) {
      ClassTree type = (ClassTree) path.getLeaf();
      for (Tree member : type.getMembers()) {
        if (member instanceof MethodTree method) {
          checkMethod(method);
        }
      }
      checkInherited(type);
      if (type.getKind() == Tree.Kind.RECORD && !writesHashCode(type)) {
        checkHashCode(hierarchy.hashCodesOf(Syntax.declaredBy(type)), "the record", type);
      }
    }
    for (Body body : context.source.bodies()) {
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
    if (!contracts.signature(method).isEmpty() && !LombokMembers.isInjected(tree)) {
      checkAgainst(contracts.parents(method), method, tree);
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
      if (!ancestor.equals(type) && mayStateFacts(ancestor)) {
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

  private boolean mayStateFacts(TypeElement type) {
    return !Symbols.isPlatform(type) || Symbols.isFromSource(type) || contracts.reader().hasSpecs();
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

  void checkAgainst(List<ExecutableElement> parents, ExecutableElement method, Tree where) {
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
        context.findings.add(Key.OVERRIDE, where, problem);
        return;
      }
    }
  }
}
