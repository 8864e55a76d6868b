package io.github.bitfacts.checker.arrays;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import io.github.bitfacts.checker.contract.Contract;
import io.github.bitfacts.checker.contract.Signature;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.library.ArrayRole;
import io.github.bitfacts.checker.report.Findings;
import io.github.bitfacts.checker.report.Key;
import io.github.bitfacts.checker.report.Mismatch;
import io.github.bitfacts.checker.source.Body;
import io.github.bitfacts.checker.source.SourceClass;
import java.util.Objects;
import java.util.function.Function;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * An array whose elements have a fact is never seen under another: it goes only where the same fact
 * holds or nothing can write it, and such a place takes no other array but a new one that fits.
 */
public final class ArrayRule extends TreeScanner<@Nullable Void, @Nullable Void> {
  private final Body body;
  private final SourceClass source;
  private final ArrayFacts arrays;
  private final Function<Tree, @Nullable Value> elements;
  private final Findings findings;

  /** The function tells what an array's elements can be; null if that is not known. */
  public ArrayRule(
      Body body, ArrayFacts arrays, Function<Tree, @Nullable Value> elements, Findings findings) {
    this.elements = elements;
    this.body = body;
    this.source = arrays.source;
    this.arrays = arrays;
    this.findings = findings;
  }

  public void check() {
    if (body.tree() instanceof MemberReferenceTree reference) {
      checkReference(reference);
    } else {
      scan(body.code(), null);
    }
  }

  @Override
  public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
    if (tree == null || tree instanceof ClassTree || tree instanceof LambdaExpressionTree) {
      return null; // bodies of their own
    }
    if (isValue(tree) && arrays.choicesOf(tree).isEmpty() && !sharesRows(tree)) {
      checkUse(tree, arrays.contractOf(tree), arrays.uses.of(tree));
    }
    return super.scan(tree, null);
  }

  /** A row or a shallow copy is followed from the array that it came from. */
  private boolean sharesRows(Tree tree) {
    Tree whole =
        tree instanceof ArrayAccessTree row ? row.getExpression() : arrays.originalOf(tree);
    return whole != null && !JavaTypes.isFlatArray(Syntax.typeOf(whole));
  }

  /** Whether the tree is an expression that may evaluate to an array. */
  private static boolean isValue(Tree tree) {
    return JavaTypes.mayHoldArray(Syntax.typeOf(tree))
        && switch (tree.getKind()) {
          case IDENTIFIER, MEMBER_SELECT -> Syntax.elementOf(tree) instanceof VariableElement;
          case METHOD_INVOCATION, ARRAY_ACCESS, NEW_ARRAY, ASSIGNMENT, TYPE_CAST -> true;
          default -> false;
        };
  }

  @Override
  public @Nullable Void visitModifiers(ModifiersTree tree, @Nullable Void unused) {
    return null;
  }

  private void checkUse(Tree array, @Nullable Contract held, Use use) {
    if (held == null) {
      checkPlain(array, use);
    } else if (!keeps(use, held) && !isWrittenWithin(use.variable(), held)) {
      Contract there = use.contract();
      report(
          array,
          "this array of %s goes to %s, which could store %s in it"
              .formatted(held.text(), use.name(), there == null ? "any value" : there.text()),
          there == null
              ? "declare the same fact there, or pass a copy"
              : "declare the same fact in both places");
    }
  }

  private boolean keeps(Use use, Contract held) {
    return use.kind() == Use.Kind.READ
        || use.kind() == Use.Kind.REBOUND
        || Contract.same(held, use.contract())
        || onlyReads(use, held);
  }

  private boolean onlyReads(Use use, Contract held) {
    Element variable = use.variable();
    return variable != null
        && (use.contract() == null || held.implies(use.contract()))
        && arrays.uses.isReadOnly(variable);
  }

  /** A local need not restate the fact if all that is stored through it fits. */
  private boolean isWrittenWithin(@Nullable Element local, Contract held) {
    if (local == null || local.getKind() != ElementKind.LOCAL_VARIABLE) {
      return false;
    }
    Contents contents = arrays.contentsOf(local, true);
    if (contents == null
        || !contents.facts().stream().allMatch(fact -> Contract.same(fact, held))) {
      return false;
    }
    Value found = elements.apply(Objects.requireNonNull(source.index().declarationOf(local)));
    return found != null && held.fact().isProvedBy(found);
  }

  private void checkPlain(Tree array, Use use) {
    Contract required = use.contract();
    if (required == null) {
      return;
    }
    if (array instanceof NewArrayTree creation
        && JavaTypes.integer(JavaTypes.innermost(Syntax.typeOf(array))) == required.type()) {
      checkZeros(creation, required);
    } else if (arrays.originalOf(array) != null && JavaTypes.isFlatArray(Syntax.typeOf(array))) {
      checkElements(array, required, "the copied elements");
    } else if (mayBeHandedOver(array, required)) {
      checkElements(array, required, "the elements of '" + source.text().of(array) + "'");
    } else {
      report(
          array,
          "%s needs an array of %s, and this one could be given any value"
              .formatted(use.name(), required.text()),
          "declare the same fact where this array comes from");
    }
  }

  /** Whether every write of the array is in sight, or else is held to as much as this fact. */
  private boolean mayBeHandedOver(Tree array, Contract required) {
    Contents contents = array instanceof VariableTree ? null : arrays.contentsOf(array, true);
    return contents != null && contents.facts().stream().allMatch(fact -> fact.implies(required));
  }

  private void checkZeros(NewArrayTree creation, Contract required) {
    if (ArrayFacts.hasZeros(creation)
        && !required.fact().holdsFor(0)
        && !Filling.follows(creation, source, false)) {
      report(
          creation,
          "the zeros of this new array do not fit " + required.text(),
          "fill it in the next statement, with Arrays.fill or a loop over every index");
    }
  }

  private void checkElements(Tree array, Contract required, String subject) {
    Value known = elements.apply(array);
    Value found = known == null ? Value.any(required.type().width()) : known;
    if (found.width() != required.type().width() || !required.fact().isProvedBy(found)) {
      String lines =
          found.width() == required.type().width() ? new Mismatch(required, found).lines() : "";
      findings.add(Key.UNPROVEN, array, subject + " may not fit " + required.text() + lines);
    }
  }

  @Override
  public @Nullable Void visitMethodInvocation(MethodInvocationTree call, @Nullable Void unused) {
    if (source.library().arrayRoleOf(call) == ArrayRole.ARRAYCOPY) {
      ExpressionTree from = call.getArguments().get(0);
      Contract required = arrays.contractOf(call.getArguments().get(2));
      if (required != null && JavaTypes.isFlatArray(Syntax.typeOf(from))) {
        checkElements(from, required, "the copied elements");
      }
    }
    return super.visitMethodInvocation(call, null);
  }

  @Override
  public @Nullable Void visitEnhancedForLoop(EnhancedForLoopTree loop, @Nullable Void unused) {
    if (Syntax.typeOf(loop.getExpression()).getKind() == TypeKind.DECLARED) {
      checkPlain(loop.getVariable(), arrays.uses.bound(loop.getVariable()));
    }
    return super.visitEnhancedForLoop(loop, null);
  }

  @Override
  public @Nullable Void visitBindingPattern(BindingPatternTree pattern, @Nullable Void unused) {
    VariableTree variable = pattern.getVariable();
    checkUse(variable, arrays.contractMatchedBy(pattern), arrays.uses.bound(variable));
    return null;
  }

  private void checkReference(MemberReferenceTree reference) {
    ExecutableElement callee = Syntax.calleeOf(reference);
    Signature target = source.contracts().signature(callee);
    ExecutableType function = source.compilation().hierarchy().functionType(reference);
    boolean agrees = true;
    int position = 0;
    for (TypeMirror type : function.getParameterTypes()) {
      agrees &= JavaTypes.integer(type) != null || passesOn(reference, position, type);
      position++;
    }
    Contract promised = body.signature().result();
    if (Symbols.isArrayClass(Symbols.owner(callee))
        && callee.getKind() == ElementKind.CONSTRUCTOR) {
      boolean makesZeros =
          Syntax.typeOf(reference.getQualifierExpression()) instanceof ArrayType made
              && made.getComponentType().getKind().isPrimitive();
      agrees &= promised == null || !makesZeros || promised.fact().holdsFor(0);
    } else if (function.getReturnType().getKind() != TypeKind.VOID
        && (function.getReturnType().getKind() == TypeKind.ARRAY
            || callee.getReturnType().getKind() == TypeKind.ARRAY)) {
      agrees &= Contract.same(target.result(), promised);
    }
    if (!agrees) {
      String message =
          body.name() + " and the method that it implements need the same facts on their arrays";
      findings.add(Key.OVERRIDE, reference, message);
    }
  }

  /** Whether one parameter of the function may go to the method that it refers to. */
  private boolean passesOn(MemberReferenceTree reference, int position, TypeMirror type) {
    Contract held = body.signature().parameter(position);
    int argument = Syntax.isUnbound(reference) ? position - 1 : position;
    if (argument < 0) {
      return held == null;
    }
    if (source.library().of(Syntax.calleeOf(reference)).arrayRole() == ArrayRole.SORT
        && JavaTypes.isFlatArray(type)
        && JavaTypes.innermost(type).getKind().isPrimitive()) {
      return true;
    }
    Use use = arrays.uses.parameter(type, reference, argument);
    return held == null ? use.contract() == null : keeps(use, held);
  }

  private void report(Tree where, String sentence, String fix) {
    findings.add(Key.UNPROVEN, where, sentence + Mismatch.line("fix", fix));
  }
}
