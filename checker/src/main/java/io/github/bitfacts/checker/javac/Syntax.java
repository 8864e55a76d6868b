package io.github.bitfacts.checker.javac;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ErroneousTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.TreeInfo;
import io.github.bitfacts.checker.term.IntType;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** What javac has worked out about a tree, without the cost of a {@link TreePath}. */
public final class Syntax {
  private Syntax() {}

  /** The type of an expression, or of the variable that a tree declares. */
  public static TypeMirror typeOf(Tree tree) {
    Type type = tree instanceof JCTree.JCVariableDecl local ? local.sym.type : ((JCTree) tree).type;
    return type == null ? Type.noType : type;
  }

  /** What a name refers to or a declaration declares; null for other trees. */
  public static @Nullable Element elementOf(Tree tree) {
    if (tree instanceof JCTree.JCVariableDecl variable) {
      return variable.sym;
    }
    if (tree instanceof JCTree.JCMethodDecl method) {
      return method.sym;
    }
    if (tree instanceof JCTree.JCClassDecl type) {
      return type.sym;
    }
    var symbol = TreeInfo.symbol((JCTree) withoutParentheses(tree));
    // A member reached through a static import or an array is a copy with another owner.
    return symbol == null ? null : symbol.baseSymbol();
  }

  public static VariableElement declaredBy(VariableTree tree) {
    return ((JCTree.JCVariableDecl) tree).sym;
  }

  public static ExecutableElement declaredBy(MethodTree tree) {
    return ((JCTree.JCMethodDecl) tree).sym;
  }

  public static TypeElement declaredBy(ClassTree tree) {
    return ((JCTree.JCClassDecl) tree).sym;
  }

  /**
   * What a call, a {@code new} or a method reference invokes. For an anonymous class that is the
   * superclass's constructor, to which the arguments go.
   */
  public static ExecutableElement calleeOf(Tree call) {
    if (call instanceof JCTree.JCNewClass creation) {
      return creation.def == null
          ? (ExecutableElement) creation.constructor.baseSymbol()
          : superConstructor(creation.def);
    }
    Tree name = call instanceof MethodInvocationTree invoked ? invoked.getMethodSelect() : call;
    return (ExecutableElement) Objects.requireNonNull(elementOf(name));
  }

  private static ExecutableElement superConstructor(ClassTree anonymous) {
    for (Tree member : anonymous.getMembers()) {
      if (member instanceof MethodTree method
          && Symbols.isAnonymousConstructor(declaredBy(method))) {
        for (StatementTree statement : method.getBody().getStatements()) {
          if (statement instanceof ExpressionStatementTree call) {
            return calleeOf(call.getExpression());
          }
        }
      }
    }
    throw new IllegalStateException("an anonymous class has no constructor");
  }

  /** The arguments that a call or a {@code new} gives to {@link #calleeOf its callee}. */
  public static List<? extends ExpressionTree> argumentsOf(Tree call) {
    return call instanceof NewClassTree creation
        ? creation.getArguments()
        : ((MethodInvocationTree) call).getArguments();
  }

  /** Whether the last arguments of a call or method reference are gathered into a new array. */
  public static boolean gathersVarargs(Tree call) {
    if (call instanceof JCTree.JCNewClass creation) {
      return creation.varargsElement != null;
    }
    return call instanceof JCTree.JCMemberReference reference
        ? reference.varargsElement != null
        : ((JCTree.JCMethodInvocation) call).varargsElement != null;
  }

  /** Whether a method reference takes its receiver from the function's first parameter. */
  public static boolean isUnbound(MemberReferenceTree reference) {
    return ((JCTree.JCMemberReference) reference).kind.isUnbound();
  }

  /** The value of a constant expression of an integer type, or 1 or 0 for a boolean one. */
  public static @Nullable Long constantOf(Tree tree) {
    if (tree instanceof ExpressionTree && !(tree instanceof SwitchExpressionTree)) {
      Object constant = ((Type) typeOf(tree)).constValue();
      if (constant instanceof Integer || constant instanceof Long) {
        return ((Number) constant).longValue();
      }
    }
    return null;
  }

  /** The value of a literal or of the name of a constant, if its type is float or double. */
  public static @Nullable Double floatConstantOf(Tree tree) {
    boolean isLeaf =
        tree instanceof JCTree.JCLiteral
            || tree instanceof JCTree.JCIdent
            || tree instanceof JCTree.JCFieldAccess;
    Object constant = isLeaf ? ((Type) typeOf(tree)).constValue() : null;
    return constant instanceof Float || constant instanceof Double
        ? ((Number) constant).doubleValue()
        : null;
  }

  /** What stands before the dot of an invocation; null if it has none, or the tree is no call. */
  public static @Nullable ExpressionTree receiverOf(Tree call) {
    return call instanceof MethodInvocationTree invocation
            && invocation.getMethodSelect() instanceof MemberSelectTree select
        ? select.getExpression()
        : null;
  }

  /** The value of a constant expression of type String. */
  public static @Nullable String constantTextOf(Tree tree) {
    return !(withoutParentheses(tree) instanceof SwitchExpressionTree)
            && ((Type) typeOf(tree)).constValue() instanceof String text
        ? text
        : null;
  }

  /** The text on which a call is made, if its receiver is a constant string. */
  public static @Nullable String constantReceiverOf(Tree call) {
    Tree receiver = receiverOf(call);
    return receiver == null || Symbols.isStatic(calleeOf(call)) ? null : constantTextOf(receiver);
  }

  /** The loop, switch or labelled statement that a break, continue or yield leaves. */
  public static Tree targetOf(StatementTree jump) {
    if (jump instanceof JCTree.JCBreak exit) {
      return exit.target;
    }
    return jump instanceof JCTree.JCContinue next ? next.target : ((JCTree.JCYield) jump).target;
  }

  /** The variable or element that an assignment or increment writes; null for other trees. */
  public static @Nullable ExpressionTree writtenBy(Tree tree) {
    if (tree instanceof JCTree.JCAssign assignment) {
      return assignment.lhs;
    }
    if (tree instanceof JCTree.JCAssignOp compound) {
      return compound.lhs;
    }
    return tree instanceof JCTree.JCUnary unary && isIncrement(unary) ? unary.arg : null;
  }

  /** Whether this is a simple name, a literal or a primitive type. */
  public static boolean isLeaf(Tree tree) {
    return tree instanceof JCTree.JCIdent
        || tree instanceof JCTree.JCLiteral
        || tree instanceof JCTree.JCPrimitiveTypeTree;
  }

  /** Whether this is a binary operator, a cast or a case. */
  public static boolean operates(Tree tree) {
    return tree instanceof JCTree.JCBinary
        || tree instanceof JCTree.JCAssignOp
        || tree instanceof JCTree.JCTypeCast
        || tree instanceof JCTree.JCCase;
  }

  /** Whether this is a mask or a shift, or its value is an integer of another type than int. */
  public static boolean concernsBitsOrWidths(Tree tree) {
    if (tree instanceof JCTree.JCOperatorExpression operation) {
      switch (operation.getTag()) {
        case BITAND, BITOR, BITXOR, SL, SR, USR -> {
          return true;
        }
        case BITAND_ASG, BITOR_ASG, BITXOR_ASG, SL_ASG, SR_ASG, USR_ASG -> {
          return true;
        }
        default -> {}
      }
    }
    Type type = ((JCTree) tree).type;
    IntType integer = type == null ? null : JavaTypes.integer(type);
    return integer != null && integer != IntType.INT;
  }

  /** Whether this is a prefix or postfix {@code ++} or {@code --}. */
  public static boolean isIncrement(UnaryTree tree) {
    return ((JCTree) tree).getTag().isIncOrDecUnaryOp();
  }

  /** Whether both trees name the same {@link #plainVariable}. */
  public static boolean isSameVariable(Tree one, Tree other) {
    Element variable = plainVariable(one);
    return variable != null && variable.equals(plainVariable(other));
  }

  /** The local, the static or the field of this that a tree names; null for any other tree. */
  public static @Nullable Element plainVariable(Tree tree) {
    if (!(elementOf(tree) instanceof VariableElement variable)) {
      return null;
    }
    boolean isPlain =
        !(withoutParentheses(tree) instanceof MemberSelectTree select)
            || isQualifier(select.getExpression())
            || (select.getExpression() instanceof IdentifierTree self
                && self.getName().contentEquals("this"));
    return isPlain ? variable : null;
  }

  /** Whether the tree, or any within it, passes the test. */
  public static boolean contains(Tree root, Predicate<Tree> test) {
    return contains(root, tree -> false, test);
  }

  /** Likewise, leaving out each tree that is {@code skipped} with all within it. */
  public static boolean contains(Tree root, Predicate<Tree> skipped, Predicate<Tree> test) {
    var scanner =
        new TreeScanner<@Nullable Void, @Nullable Void>() {
          boolean found;

          @Override
          public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
            if (found || tree == null || skipped.test(tree)) {
              return null;
            }
            found = test.test(tree);
            return found ? null : super.scan(tree, null);
          }
        };
    scanner.scan(root, null);
    return scanner.found;
  }

  /** Visits the tree and all within it, but for each that is {@code skipped} with its parts. */
  public static void forEach(Tree root, Predicate<Tree> skipped, Consumer<Tree> visit) {
    contains(
        root,
        skipped,
        tree -> {
          visit.accept(tree);
          return false;
        });
  }

  /** Whether this is a plain {@code this} or {@code super}. */
  public static boolean isThis(Tree tree) {
    return tree instanceof JCTree.JCIdent word
        && (word.name == word.name.table.names._this || word.name == word.name.table.names._super);
  }

  /** Whether a qualifier names a type or a package, and so has no value. */
  public static boolean isQualifier(Tree tree) {
    return switch (tree.getKind()) {
      case IDENTIFIER, MEMBER_SELECT -> !(elementOf(tree) instanceof VariableElement);
      case PARAMETERIZED_TYPE, ARRAY_TYPE, ANNOTATED_TYPE, PRIMITIVE_TYPE -> true;
      default -> false;
    };
  }

  public static Tree withoutParentheses(Tree tree) {
    return TreeInfo.skipParens((JCTree) tree);
  }

  /** The offset at which javac points for a tree. */
  public static int positionOf(Tree tree) {
    return ((JCTree) tree).pos;
  }

  /** Whether javac gave up on this very tree. */
  public static boolean isErroneous(Tree tree) {
    Type type = ((JCTree) tree).type;
    return tree instanceof ErroneousTree || (type != null && type.isErroneous());
  }
}
