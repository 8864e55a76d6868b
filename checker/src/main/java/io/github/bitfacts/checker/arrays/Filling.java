package io.github.bitfacts.checker.arrays;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.library.ArrayRole;
import io.github.bitfacts.checker.source.Body;
import io.github.bitfacts.checker.source.SourceClass;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** Recognises that the statement after a new array overwrites all of it, unseen by anyone. */
final class Filling {
  private final SourceClass source;
  private final TreePath user;
  private final boolean mustNotThrow;
  private final boolean mustNotCall;

  /** The variables through which the unfilled array could be seen. */
  private final Set<Element> holders = new HashSet<>();

  private Filling(SourceClass source, TreePath user, ArrayPart array, boolean isInferred) {
    this.source = source;
    this.user = user;
    // A row is stored in an array that anyone may hold.
    this.mustNotThrow = !array.indexes().isEmpty() || outlivesAnException(array.variable());
    this.mustNotCall = isInferred && array.variable().getKind().isField();
    holders.add(array.variable());
  }

  /**
   * A call could read a field that is half filled. For a declared fact that is a listed hole; an
   * inferred one does without it.
   */
  static boolean follows(NewArrayTree creation, SourceClass source, boolean isInferred) {
    TreePath user = source.index().pathOf(creation).getParentPath();
    TreePath statement = user;
    Tree name = user.getLeaf();
    if (name instanceof AssignmentTree write
        && user.getParentPath().getLeaf() instanceof ExpressionStatementTree) {
      statement = user.getParentPath();
      name = write.getVariable();
    } else if (!(name instanceof VariableTree)) {
      return false;
    }
    ArrayPart array = ArrayPart.of(name, creation.getDimensions());
    Tree next = after(statement, name);
    if (array == null || next == null) {
      return false;
    }
    Filling filling = new Filling(source, user, array, isInferred);
    // A row's place is chosen before its lengths are computed, and they could change the name.
    boolean keepsName =
        array.indexes().isEmpty()
            || array.lengths().stream().allMatch(length -> filling.keepsAway(length, array));
    return keepsName && filling.fills(next, array);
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

  /** Whether the statement, if it completes, has overwritten all of this part. */
  private boolean fills(@Nullable Tree statement, ArrayPart part) {
    if (statement instanceof BlockTree block) {
      return someFills(block.getStatements(), part);
    }
    if (statement instanceof IfTree choice) {
      return keepsAway(choice.getCondition(), part)
          && fills(choice.getThenStatement(), part)
          && fills(choice.getElseStatement(), part);
    }
    if (statement instanceof ExpressionStatementTree step) {
      Tree value = valueStoredBy(step.getExpression(), part);
      return value != null && keepsAway(value, part);
    }
    if (statement instanceof ForLoopTree loop && !part.lengths().isEmpty()) {
      VariableTree index = IndexLoops.indexOf(loop, part);
      return index != null && fills(loop.getStatement(), part.at(Syntax.declaredBy(index)));
    }
    if (statement instanceof EnhancedForLoopTree loop
        && part.lengths().size() > 1
        && part.indexes().isEmpty()
        && part.isNamedBy(loop.getExpression())) {
      Element row = Syntax.declaredBy(loop.getVariable());
      holders.add(row);
      return fills(loop.getStatement(), part.rowIn(row));
    }
    return false;
  }

  private boolean someFills(List<? extends StatementTree> statements, ArrayPart part) {
    boolean filled = false;
    for (StatementTree statement : statements) {
      if (fills(statement, part)) {
        filled = true;
      } else if (!keepsAway(statement, part)) {
        return false;
      }
    }
    return filled;
  }

  /** The value that an assignment gives to this element, or Arrays.fill to all of this array. */
  private @Nullable Tree valueStoredBy(Tree step, ArrayPart part) {
    if (step instanceof AssignmentTree write) {
      boolean stores = part.lengths().isEmpty() && part.isNamedBy(write.getVariable());
      return stores ? write.getExpression() : null;
    }
    if (part.lengths().size() != 1 || source.library().arrayRoleOf(step) != ArrayRole.FILL) {
      return null;
    }
    List<? extends ExpressionTree> arguments = Syntax.argumentsOf(step);
    boolean isWhole =
        arguments.size() == 2
            || (IndexLoops.is(arguments.get(1), 0) && part.hasLength(arguments.get(2)));
    return isWhole && part.isNamedBy(arguments.get(0)) ? arguments.get(arguments.size() - 1) : null;
  }

  /** Whether the code can neither see the unfilled array, nor cut the filling short for others. */
  private boolean keepsAway(Tree code, ArrayPart part) {
    return !Syntax.contains(
        code,
        tree -> Syntax.constantOf(tree) != null || measures(tree, part),
        tree ->
            holders.contains(Syntax.elementOf(tree))
                || movesAnIndex(tree, part)
                || leaves(tree, code)
                || (mustNotThrow && mayThrow(tree))
                || (mustNotCall && callsOut(tree)));
  }

  private boolean callsOut(Tree tree) {
    return (tree instanceof MethodInvocationTree || tree instanceof NewClassTree)
        && !source.library().of(Syntax.calleeOf(tree)).isHarmless();
  }

  private static boolean measures(Tree tree, ArrayPart part) {
    Tree measured = ArrayPart.measuredBy(tree);
    return measured != null && part.variable().equals(Syntax.plainVariable(measured));
  }

  private static boolean movesAnIndex(Tree tree, ArrayPart part) {
    Tree written = Syntax.writtenBy(tree);
    Element variable = written == null ? null : Syntax.elementOf(written);
    return variable != null && part.indexes().contains(variable);
  }

  private static boolean leaves(Tree tree, Tree code) {
    return switch (tree.getKind()) {
      case BREAK, CONTINUE, YIELD ->
          !Syntax.contains(code, Syntax.targetOf((StatementTree) tree)::equals);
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
