package io.github.bitfacts.checker.source;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import io.github.bitfacts.checker.contract.Signature;
import io.github.bitfacts.checker.javac.Hierarchy;
import io.github.bitfacts.checker.javac.SourceText;
import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.javac.Syntax;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Code that runs as one piece, and so is analysed as one. */
public final class Body {

  /** The forms of code. */
  public enum Kind {
    METHOD,
    LAMBDA,
    METHOD_REFERENCE,
    FIELD_INITIALIZER,
    INITIALIZER_BLOCK
  }

  /** What the survey saw in a body, leaving out the bodies nested in it. */
  public enum Trait {
    /** Some integer in it must fit a fact. */
    DEMANDS,
    /** It mentions an array whose elements have a fact. */
    FACT_ARRAYS,
    /** It has an operator, a cast or a case, in which a warning could find a mistake. */
    OPERATES,
    /** It masks or shifts, or has a value that is an integer but no int. */
    BITS_OR_WIDTHS
  }

  /** The lambda or local class through which a body sees the locals of an enclosing one. */
  public record Closure(Body enclosing, Tree tree) {}

  private final Kind kind;
  private final Tree tree;
  private final TypeElement owner;
  private final Signature signature;
  private final @Nullable Closure closure;
  private final Set<Trait> traits = EnumSet.noneOf(Trait.class);

  Body(Kind kind, Tree tree, TypeElement owner, Signature signature, @Nullable Closure closure) {
    this.kind = kind;
    this.tree = tree;
    this.owner = owner;
    this.signature = signature;
    this.closure = closure;
  }

  void add(Trait trait) {
    traits.add(trait);
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  public Kind kind() {
    return kind;
  }

  /** The method, lambda, method reference, field declaration or block. */
  public Tree tree() {
    return tree;
  }

  /** The part of {@link #tree} that runs. */
  public Tree code() {
    return switch (kind) {
      case METHOD -> ((MethodTree) tree).getBody();
      case LAMBDA -> ((LambdaExpressionTree) tree).getBody();
      case METHOD_REFERENCE, FIELD_INITIALIZER, INITIALIZER_BLOCK -> tree;
    };
  }

  /** The innermost class around the body. */
  public TypeElement owner() {
    return owner;
  }

  public Signature signature() {
    return signature;
  }

  public @Nullable Closure closure() {
    return closure;
  }

  public @Nullable ExecutableElement method() {
    return tree instanceof MethodTree method ? Syntax.declaredBy(method) : null;
  }

  public List<? extends VariableTree> parameters() {
    if (tree instanceof MethodTree method) {
      return method.getParameters();
    }
    return tree instanceof LambdaExpressionTree lambda ? lambda.getParameters() : List.of();
  }

  /** Of a method, a lambda or a method reference. */
  public TypeMirror resultType(Hierarchy hierarchy) {
    if (tree instanceof ExpressionTree function) {
      return hierarchy.functionType(function).getReturnType();
    }
    return Syntax.declaredBy((MethodTree) tree).getReturnType();
  }

  /** The operands of its own return statements. */
  public List<ExpressionTree> returned() {
    List<ExpressionTree> results = new ArrayList<>();
    Syntax.forEach(
        code(),
        inner -> inner instanceof ClassTree || inner instanceof LambdaExpressionTree,
        inner -> {
          if (inner instanceof ReturnTree exit && exit.getExpression() != null) {
            results.add(exit.getExpression());
          }
        });
    return results;
  }

  public boolean isConstructor() {
    return tree instanceof MethodTree method && method.getReturnType() == null;
  }

  /** Whether this body may run before its class's static, or else instance, fields are all set. */
  public boolean initializes(boolean statics) {
    return switch (kind) {
      case FIELD_INITIALIZER -> Symbols.isStatic(Syntax.declaredBy((VariableTree) tree)) == statics;
      case INITIALIZER_BLOCK -> ((BlockTree) tree).isStatic() == statics;
      case METHOD -> !statics && isConstructor() && !delegates();
      case LAMBDA, METHOD_REFERENCE -> false;
    };
  }

  private boolean delegates() {
    for (StatementTree statement : ((MethodTree) tree).getBody().getStatements()) {
      if (statement instanceof ExpressionStatementTree step
          && step.getExpression() instanceof MethodInvocationTree call
          && call.getMethodSelect() instanceof IdentifierTree name
          && name.getName().contentEquals("this")) {
        return true;
      }
    }
    return false;
  }

  /** How messages speak of the body. */
  public String name() {
    return switch (kind) {
      case METHOD -> nameOf(Syntax.declaredBy((MethodTree) tree));
      case LAMBDA -> "the lambda";
      case METHOD_REFERENCE -> SourceText.printed(tree);
      case FIELD_INITIALIZER -> "the initializer of '" + ((VariableTree) tree).getName() + "'";
      case INITIALIZER_BLOCK -> "the initializer block";
    };
  }

  /** Such as {@code pack()}; a constructor goes by its class's name. */
  public static String nameOf(ExecutableElement method) {
    boolean constructs = method.getKind() == ElementKind.CONSTRUCTOR;
    return (constructs ? Symbols.owner(method) : method).getSimpleName() + "()";
  }

  /** Such as {@code 'blue' of pack()}; a class file may have kept only the position. */
  public static String nameOfParameter(ExecutableElement method, int position) {
    String name = method.getParameters().get(position).getSimpleName().toString();
    boolean isMadeUp = name.equals("arg" + position);
    return (isMadeUp ? String.valueOf(position + 1) : "'" + name + "'") + " of " + nameOf(method);
  }
}
