package io.github.bitfacts.checker.arrays;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import io.github.bitfacts.checker.javac.Syntax;
import java.util.Objects;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Recognises the header of a loop that counts, up or down, through every index of an array. */
final class IndexLoops {
  private IndexLoops() {}

  /** The loop's variable; null if the loop has another form. */
  static @Nullable VariableTree indexOf(ForLoopTree loop, ArrayPart array) {
    if (!(loop.getInitializer().size() == 1
        && loop.getInitializer().get(0) instanceof VariableTree index
        && index.getInitializer() != null
        && Syntax.typeOf(index).getKind() == TypeKind.INT
        && loop.getCondition() instanceof BinaryTree test
        && Syntax.isSameVariable(test.getLeftOperand(), index)
        && loop.getUpdate().size() == 1)) {
      return null;
    }
    Tree start = index.getInitializer();
    Tree bound = test.getRightOperand();
    int step = stepOf(loop.getUpdate().get(0).getExpression(), index);
    boolean covers =
        switch (test.getKind()) {
          case LESS_THAN, NOT_EQUAL_TO -> step > 0 && is(start, 0) && array.hasLength(bound);
          case LESS_THAN_EQUAL -> step > 0 && is(start, 0) && array.hasLastIndex(bound);
          case GREATER_THAN_EQUAL -> step < 0 && array.hasLastIndex(start) && is(bound, 0);
          default -> false;
        };
    return covers ? index : null;
  }

  /** 1 or -1 if the update adds that to the index, and otherwise 0. */
  private static int stepOf(Tree update, Tree index) {
    Tree written = Syntax.writtenBy(update);
    if (written == null || !Syntax.isSameVariable(written, index)) {
      return 0;
    }
    if (update instanceof AssignmentTree write) {
      if (movesByOne(write.getExpression(), Tree.Kind.PLUS, index)) {
        return 1;
      }
      return movesByOne(write.getExpression(), Tree.Kind.MINUS, index) ? -1 : 0;
    }
    if (update instanceof CompoundAssignmentTree write && !is(write.getExpression(), 1)) {
      return 0;
    }
    return switch (update.getKind()) {
      case POSTFIX_INCREMENT, PREFIX_INCREMENT, PLUS_ASSIGNMENT -> 1;
      case POSTFIX_DECREMENT, PREFIX_DECREMENT, MINUS_ASSIGNMENT -> -1;
      default -> 0;
    };
  }

  private static boolean movesByOne(Tree value, Tree.Kind operator, Tree index) {
    Tree moved = ArrayPart.withoutOne(value, operator);
    return moved != null && Syntax.isSameVariable(moved, index);
  }

  static boolean is(Tree tree, long constant) {
    return Objects.equals(Syntax.constantOf(tree), constant);
  }
}
