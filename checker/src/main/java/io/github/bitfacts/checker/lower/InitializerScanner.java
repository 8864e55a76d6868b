package io.github.bitfacts.checker.lower;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.library.Property;
import io.github.bitfacts.checker.source.SourceClass;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** Decides whether the initializer of a class keeps to that class's own fields. */
record InitializerScanner(TypeElement type, SourceClass source) {

  /** Looks at all that can run without a call: initializers and, for an enum, constructors. */
  static boolean keepsToItself(ClassTree tree, SourceClass source) {
    InitializerScanner scanner = new InitializerScanner(Syntax.declaredBy(tree), source);
    for (Tree member : tree.getMembers()) {
      boolean isStatic =
          member instanceof BlockTree block
              ? block.isStatic()
              : member instanceof VariableTree field && Symbols.isStatic(Syntax.declaredBy(field));
      boolean constructs =
          member instanceof MethodTree method
              ? method.getReturnType() == null
              : !(member instanceof ClassTree);
      boolean runs = isStatic || (constructs && tree.getKind() == Tree.Kind.ENUM);
      if (runs && scanner.reachesOut(member)) {
        return false;
      }
    }
    return true;
  }

  private boolean reachesOut(Tree code) {
    return Syntax.contains(
        code, tree -> Syntax.constantOf(tree) != null, tree -> !isHarmless(tree));
  }

  private boolean isHarmless(Tree tree) {
    return switch (tree.getKind()) {
      case IDENTIFIER, MEMBER_SELECT ->
          !(Syntax.elementOf(tree) instanceof VariableElement variable)
              || !variable.getKind().isField()
              || Symbols.isArrayClass(Symbols.owner(variable))
              || Symbols.owner(variable).equals(type);
      case METHOD_INVOCATION, NEW_CLASS -> isHarmlessCall(tree);
      case PLUS, PLUS_ASSIGNMENT -> Syntax.typeOf(tree).getKind().isPrimitive();
      case CLASS, ENHANCED_FOR_LOOP, TRY, SWITCH, SWITCH_EXPRESSION, INSTANCE_OF -> false;
      case ASSERT, SYNCHRONIZED -> false;
      case LAMBDA_EXPRESSION, MEMBER_REFERENCE ->
          source.compilation().hierarchy().initializedBy((ExpressionTree) tree).isEmpty();
      default -> true;
    };
  }

  private boolean isHarmlessCall(Tree call) {
    ExecutableElement callee = Syntax.calleeOf(call);
    boolean buildsConstant =
        callee.getKind() == ElementKind.CONSTRUCTOR
            && type.getKind() == ElementKind.ENUM
            && Symbols.owner(callee).equals(type);
    return buildsConstant || source.library().of(callee).is(Property.CLOSED);
  }
}
