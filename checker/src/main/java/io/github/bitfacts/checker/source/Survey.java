package io.github.bitfacts.checker.source;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import io.github.bitfacts.checker.contract.Contract;
import io.github.bitfacts.checker.contract.Contracts;
import io.github.bitfacts.checker.contract.Signature;
import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.Patterns;
import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.javac.Syntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * The one pass that every class gets. It lists the bodies and marks those with something to prove,
 * so that the rest of the checker touches, and loads, only what it needs.
 */
final class Survey extends TreePathScanner<@Nullable Void, @Nullable Void> {
  final List<Body> bodies = new ArrayList<>();
  final List<TreePath> classes = new ArrayList<>();
  final List<TreePath> annotations = new ArrayList<>();
  final Map<Element, Contract> inheritedArrays = new HashMap<>();
  final Set<TypeElement> switchedEnums = new LinkedHashSet<>();

  private final Contracts contracts;
  private @Nullable TypeElement owner;
  private @Nullable Body body;
  private Body.@Nullable Closure closure;

  Survey(Contracts contracts) {
    this.contracts = contracts;
  }

  @Override
  public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
    if (tree == null) {
      return null;
    }
    if (body != null && Syntax.concernsBitsOrWidths(tree)) {
      body.add(Body.Trait.BITS_OR_WIDTHS);
    }
    // Half of all trees are leaves, which need no path.
    if (Syntax.isLeaf(tree)) {
      if (tree instanceof IdentifierTree name) {
        mention(name);
      }
      return null;
    }
    if (body != null && Syntax.operates(tree)) {
      body.add(Body.Trait.OPERATES);
    }
    Tree written = Syntax.writtenBy(tree);
    if (written != null && Syntax.elementOf(written) instanceof VariableElement variable) {
      demand(contracts.declared(variable), variable.asType());
    }
    return super.scan(tree, null);
  }

  @Override
  public @Nullable Void visitClass(ClassTree tree, @Nullable Void unused) {
    TypeElement outerOwner = owner;
    Body outerBody = body;
    Body.Closure outerClosure = closure;
    owner = Syntax.declaredBy(tree);
    closure = body == null ? closure : new Body.Closure(body, tree);
    body = null;
    classes.add(getCurrentPath());
    super.visitClass(tree, null);
    owner = outerOwner;
    body = outerBody;
    closure = outerClosure;
    return null;
  }

  @Override
  public @Nullable Void visitMethod(MethodTree tree, @Nullable Void unused) {
    if (tree.getBody() == null) {
      return super.visitMethod(tree, null);
    }
    enter(Body.Kind.METHOD, contracts.signature(Syntax.declaredBy(tree)), closure);
    // Its arguments are checked where they are written, at the "new".
    if (!Symbols.isAnonymousConstructor(Syntax.declaredBy(tree))) {
      super.visitMethod(tree, null);
    }
    body = null;
    return null;
  }

  @Override
  public @Nullable Void visitBlock(BlockTree tree, @Nullable Void unused) {
    if (body != null) {
      return super.visitBlock(tree, null);
    }
    enter(Body.Kind.INITIALIZER_BLOCK, Signature.NONE, closure);
    super.visitBlock(tree, null);
    body = null;
    return null;
  }

  @Override
  public @Nullable Void visitVariable(VariableTree tree, @Nullable Void unused) {
    Body outer = body;
    if (body == null && tree.getInitializer() != null) {
      enter(Body.Kind.FIELD_INITIALIZER, Signature.NONE, closure);
    }
    VariableElement variable = Syntax.declaredBy(tree);
    if (variable.getKind() != ElementKind.PARAMETER) {
      demand(contracts.declared(variable), variable.asType());
    }
    super.visitVariable(tree, null);
    body = outer;
    return null;
  }

  @Override
  public @Nullable Void visitLambdaExpression(LambdaExpressionTree tree, @Nullable Void unused) {
    Body outer = Objects.requireNonNull(body);
    enter(Body.Kind.LAMBDA, contracts.signature(tree), new Body.Closure(outer, tree));
    super.visitLambdaExpression(tree, null);
    body = outer;
    return null;
  }

  @Override
  public @Nullable Void visitMemberReference(MemberReferenceTree tree, @Nullable Void unused) {
    Body outer = Objects.requireNonNull(body);
    enter(Body.Kind.METHOD_REFERENCE, contracts.signature(tree), new Body.Closure(outer, tree));
    call(Syntax.calleeOf(tree));
    body = outer;
    return super.visitMemberReference(tree, null);
  }

  @Override
  public @Nullable Void visitMethodInvocation(MethodInvocationTree tree, @Nullable Void unused) {
    call(Syntax.calleeOf(tree));
    return super.visitMethodInvocation(tree, null);
  }

  @Override
  public @Nullable Void visitNewClass(NewClassTree tree, @Nullable Void unused) {
    call(Syntax.calleeOf(tree));
    return super.visitNewClass(tree, null);
  }

  @Override
  public @Nullable Void visitMemberSelect(MemberSelectTree tree, @Nullable Void unused) {
    mention(tree);
    return super.visitMemberSelect(tree, null);
  }

  @Override
  public @Nullable Void visitSwitch(SwitchTree tree, @Nullable Void unused) {
    switchOn(tree.getExpression());
    return super.visitSwitch(tree, null);
  }

  @Override
  public @Nullable Void visitSwitchExpression(SwitchExpressionTree tree, @Nullable Void unused) {
    switchOn(tree.getExpression());
    return super.visitSwitchExpression(tree, null);
  }

  @Override
  public @Nullable Void visitBindingPattern(BindingPatternTree tree, @Nullable Void unused) {
    ExecutableElement accessor = Patterns.accessorBehind(getCurrentPath());
    if (accessor != null) {
      call(accessor);
    }
    return super.visitBindingPattern(tree, null);
  }

  @Override
  public @Nullable Void visitAnnotation(AnnotationTree tree, @Nullable Void unused) {
    if (Syntax.typeOf(tree.getAnnotationType()) instanceof DeclaredType type
        && contracts.reader().concerns((TypeElement) type.asElement())) {
      annotations.add(getCurrentPath());
    }
    return super.visitAnnotation(tree, null);
  }

  private void enter(Body.Kind kind, Signature signature, Body.@Nullable Closure through) {
    Body entered =
        new Body(
            kind, getCurrentPath().getLeaf(), Objects.requireNonNull(owner), signature, through);
    bodies.add(entered);
    body = entered;
    if (signature.isEmpty()) {
      return;
    }
    if (signature.result() != null || signature.tested() != null) {
      entered.add(Body.Trait.DEMANDS);
    }
    if (signature.mentionsArrays()) {
      entered.add(Body.Trait.FACT_ARRAYS);
      if (kind == Body.Kind.METHOD_REFERENCE) {
        entered.add(Body.Trait.DEMANDS); // it passes its arrays on without naming them
      }
    }
    int position = 0;
    for (VariableTree parameter : entered.parameters()) {
      Contract contract = signature.parameter(position++);
      if (contract != null && Syntax.typeOf(parameter).getKind() == TypeKind.ARRAY) {
        inheritedArrays.put(Syntax.declaredBy(parameter), contract);
      }
    }
  }

  private void call(ExecutableElement callee) {
    Signature signature = contracts.signature(callee);
    if (body != null && !signature.parameters().isEmpty()) {
      body.add(Body.Trait.DEMANDS);
    }
    if (signature.mentionsArrays()) {
      noteFactArray();
    }
  }

  private void mention(ExpressionTree name) {
    if (Syntax.typeOf(name).getKind() == TypeKind.ARRAY
        && Syntax.elementOf(name) instanceof VariableElement variable
        && (contracts.declared(variable) != null || inheritedArrays.containsKey(variable))) {
      noteFactArray();
    }
  }

  private void demand(@Nullable Contract contract, TypeMirror type) {
    if (contract != null && body != null) {
      body.add(Body.Trait.DEMANDS);
      if (type.getKind() == TypeKind.ARRAY) {
        noteFactArray();
      }
    }
  }

  /** A write to one of its elements would be a demand. */
  private void noteFactArray() {
    if (body != null) {
      body.add(Body.Trait.DEMANDS);
      body.add(Body.Trait.FACT_ARRAYS);
    }
  }

  private void switchOn(ExpressionTree selector) {
    TypeElement type = JavaTypes.enumOf(Syntax.typeOf(selector));
    if (type != null && !Symbols.isPlatform(type)) {
      switchedEnums.add(type);
    }
  }
}
