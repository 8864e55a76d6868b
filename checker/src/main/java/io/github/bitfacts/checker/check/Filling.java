package io.github.bitfacts.checker.check;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.source.ArrayMethods;
import io.github.bitfacts.checker.source.Body;
import io.github.bitfacts.checker.source.SourceClass;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Recognises that the statement after a new array overwrites all of it, unseen by anyone. */
final class Filling {
  private final SourceClass source;
  private final NewArrayTree creation;
  private final TreePath user;

  Filling(SourceClass source, NewArrayTree creation) {
    this.source = source;
    this.creation = creation;
    this.user = source.index().pathOf(creation).getParentPath();
  }

  boolean follows() {
    boolean isDeclared = user.getLeaf() instanceof VariableTree;
    Tree array =
        user.getLeaf() instanceof AssignmentTree write ? write.getVariable() : user.getLeaf();
    TreePath statement = isDeclared ? user : user.getParentPath();
    if (!Syntax.isSameVariable(array, array)
        || !(statement.getLeaf() instanceof StatementTree)
        || !JavaTypes.isFlatArray(Syntax.typeOf(creation))) {
      return false;
    }
    Tree next = after(statement, array);
    return next != null && (isFill(next, array) || isLoop(next, array));
  }

  /** The next statement; for a field, the first of an initializer block that comes next. */
  private static @Nullable Tree after(TreePath statement, Tree array) {
    Tree around = statement.getParentPath().getLeaf();
    List<? extends Tree> siblings = List.of();
    if (around instanceof BlockTree block) {
      siblings = block.getStatements();
    } else if (around instanceof CaseTree clause && clause.getStatements() != null) {
      siblings = clause.getStatements();
    } else if (around instanceof ClassTree type) {
      siblings = type.getMembers();
    }
    int position = siblings.indexOf(statement.getLeaf()) + 1;
    Tree next = position > 0 && position < siblings.size() ? siblings.get(position) : null;
    if (!(around instanceof ClassTree)) {
      return next;
    }
    return next instanceof BlockTree block
            && block.isStatic() == Symbols.isStatic(Syntax.declaredBy((VariableTree) array))
            && !block.getStatements().isEmpty()
        ? block.getStatements().get(0)
        : null;
  }

  private boolean isFill(Tree next, Tree array) {
    return next instanceof ExpressionStatementTree statement
        && statement.getExpression() instanceof MethodInvocationTree call
        && ArrayMethods.roleOf(call) == ArrayMethods.Role.FILL
        && call.getArguments().size() == 2
        && Syntax.isSameVariable(call.getArguments().get(0), array)
        && keepsAway(call.getArguments().get(1), array, null);
  }

  /** {@code for (int i = 0; i < length; i++)} around a plain {@code array[i] = value}. */
  private boolean isLoop(Tree next, Tree array) {
    if (!(next instanceof ForLoopTree loop
        && loop.getInitializer().size() == 1
        && loop.getInitializer().get(0) instanceof VariableTree index
        && index.getInitializer() != null
        && Objects.equals(Syntax.constantOf(index.getInitializer()), 0L)
        && Syntax.typeOf(index).getKind() == TypeKind.INT
        && loop.getCondition() instanceof BinaryTree test
        && test.getKind() == Tree.Kind.LESS_THAN
        && Syntax.isSameVariable(test.getLeftOperand(), index)
        && isLength(test.getRightOperand(), array)
        && loop.getUpdate().size() == 1
        && addsOne(loop.getUpdate().get(0).getExpression(), index))) {
      return false;
    }
    List<? extends StatementTree> statements =
        loop.getStatement() instanceof BlockTree block
            ? block.getStatements()
            : List.of(loop.getStatement());
    boolean stores = false;
    for (StatementTree statement : statements) {
      Tree rest = statement;
      if (statement instanceof ExpressionStatementTree step
          && step.getExpression() instanceof AssignmentTree write
          && write.getVariable() instanceof ArrayAccessTree element
          && Syntax.isSameVariable(element.getExpression(), array)
          && Syntax.isSameVariable(element.getIndex(), index)) {
        stores = true;
        rest = write.getExpression();
      }
      if (!keepsAway(rest, array, index)) {
        return false;
      }
    }
    return stores;
  }

  private boolean isLength(Tree bound, Tree array) {
    Tree length = creation.getDimensions().get(0);
    Long constant = Syntax.constantOf(length);
    return isLengthOf(bound, array)
        || (constant != null && constant.equals(Syntax.constantOf(bound)))
        || (Syntax.isSameVariable(bound, length)
            && Symbols.isEffectivelyFinal(Objects.requireNonNull(Syntax.elementOf(length))));
  }

  private static boolean isLengthOf(Tree tree, Tree array) {
    return tree instanceof MemberSelectTree select
        && select.getIdentifier().contentEquals("length")
        && Syntax.isSameVariable(select.getExpression(), array);
  }

  private static boolean addsOne(ExpressionTree update, Tree index) {
    Tree written = Syntax.writtenBy(update);
    return written != null
        && Syntax.isSameVariable(written, index)
        && switch (update.getKind()) {
          case POSTFIX_INCREMENT, PREFIX_INCREMENT -> true;
          case PLUS_ASSIGNMENT ->
              Objects.equals(
                  Syntax.constantOf(((CompoundAssignmentTree) update).getExpression()), 1L);
          default -> false;
        };
  }

  /** Whether the code can neither see the unfilled array, nor cut the filling short for others. */
  private boolean keepsAway(Tree code, Tree array, @Nullable Tree index) {
    Element variable = Objects.requireNonNull(Syntax.elementOf(array));
    boolean mustNotThrow = outlivesAnException(variable);
    Set<Tree> inside = new HashSet<>();
    Boolean interferes =
        new TreeScanner<Boolean, @Nullable Void>() {
          @Override
          public Boolean scan(@Nullable Tree tree, @Nullable Void unused) {
            if (tree == null || Syntax.constantOf(tree) != null || isLengthOf(tree, array)) {
              return false;
            }
            inside.add(tree);
            Tree written = Syntax.writtenBy(tree);
            return variable.equals(Syntax.elementOf(tree))
                || (written != null && index != null && Syntax.isSameVariable(written, index))
                || leaves(tree, inside)
                || (mustNotThrow && mayThrow(tree))
                || Boolean.TRUE.equals(super.scan(tree, null));
          }

          @Override
          public Boolean reduce(@Nullable Boolean one, @Nullable Boolean other) {
            return Boolean.TRUE.equals(one) || Boolean.TRUE.equals(other);
          }
        }.scan(code, null);
    return !interferes;
  }

  private static boolean leaves(Tree tree, Set<Tree> inside) {
    return switch (tree.getKind()) {
      case BREAK, CONTINUE, YIELD -> !inside.contains(Syntax.targetOf((StatementTree) tree));
      case RETURN -> true;
      default -> false;
    };
  }

  /** A new local dies with an exception, and so does an object whose initialization throws. */
  private boolean outlivesAnException(Element variable) {
    if (user.getLeaf() instanceof VariableTree) {
      return false;
    }
    Body body = source.index().bodyAround(user);
    for (Tree around : user) {
      if (around instanceof TryTree) {
        return true;
      }
    }
    return variable.getKind().isField()
        && !(Symbols.owner(variable).equals(body.owner())
            && body.initializes(Symbols.isStatic(variable)));
  }

  private static boolean mayThrow(Tree tree) {
    return switch (tree.getKind()) {
      case DIVIDE, REMAINDER ->
          Objects.requireNonNullElse(Syntax.constantOf(((BinaryTree) tree).getRightOperand()), 0L)
              == 0;
      case IDENTIFIER, CONDITIONAL_EXPRESSION, PARENTHESIZED, TYPE_CAST, PRIMITIVE_TYPE ->
          !Syntax.typeOf(tree).getKind().isPrimitive();
      default -> !(tree instanceof BinaryTree || tree instanceof UnaryTree);
    };
  }
}
