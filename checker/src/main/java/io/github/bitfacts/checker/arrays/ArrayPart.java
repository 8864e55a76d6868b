package io.github.bitfacts.checker.arrays;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.javac.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/**
 * A new array, or one of its rows or elements, as the source names it.
 *
 * @param indexes the locals in the brackets after the variable
 * @param lengths what the {@code new} gave for each dimension that is left; none for an element
 */
record ArrayPart(Element variable, List<Element> indexes, List<? extends Tree> lengths) {

  /** Takes {@code a} or {@code a[i][j]}; null for any other expression. */
  static @Nullable ArrayPart of(Tree name, List<? extends Tree> lengths) {
    List<Element> indexes = new ArrayList<>();
    Tree rest = name;
    while (rest instanceof ArrayAccessTree row) {
      Element index = Syntax.elementOf(row.getIndex());
      if (index == null || index.getKind().isField()) {
        return null;
      }
      indexes.add(0, index);
      rest = row.getExpression();
    }
    Element variable = Syntax.plainVariable(rest);
    return variable == null ? null : new ArrayPart(variable, List.copyOf(indexes), lengths);
  }

  ArrayPart at(Element index) {
    List<Element> longer = Stream.concat(indexes.stream(), Stream.of(index)).toList();
    return new ArrayPart(variable, longer, lengths.subList(1, lengths.size()));
  }

  /** The row that a for-each loop puts into its variable. */
  ArrayPart rowIn(Element loopVariable) {
    return new ArrayPart(loopVariable, List.of(), lengths.subList(1, lengths.size()));
  }

  boolean isNamedBy(Tree name) {
    return equals(of(name, lengths));
  }

  boolean hasLength(Tree value) {
    Tree measured = measuredBy(value);
    return (measured != null && isNamedBy(measured)) || isSameValue(value, lengths.get(0));
  }

  boolean hasLastIndex(Tree value) {
    Long constant = Syntax.constantOf(value);
    Tree minuend = withoutOne(value, Tree.Kind.MINUS);
    Tree last = withoutOne(lengths.get(0), Tree.Kind.PLUS);
    return (constant != null && Objects.equals(constant + 1, Syntax.constantOf(lengths.get(0))))
        || (minuend != null && hasLength(minuend))
        || (last != null && isSameValue(value, last));
  }

  /** The {@code a} of {@code a.length}, an array's one field that is an int (JLS 10.7). */
  static @Nullable Tree measuredBy(Tree tree) {
    return tree instanceof MemberSelectTree select
            && Syntax.elementOf(select) instanceof VariableElement field
            && Symbols.isArrayClass(Symbols.owner(field))
            && field.asType().getKind() == TypeKind.INT
        ? select.getExpression()
        : null;
  }

  /** The {@code n} of {@code n + 1} or of {@code n - 1}. */
  static @Nullable Tree withoutOne(Tree tree, Tree.Kind operator) {
    return Syntax.withoutParentheses(tree) instanceof BinaryTree sum
            && sum.getKind() == operator
            && Objects.equals(Syntax.constantOf(sum.getRightOperand()), 1L)
        ? sum.getLeftOperand()
        : null;
  }

  /** Whether both compute the same from variables that never change. */
  private static boolean isSameValue(Tree written, Tree otherWritten) {
    Tree one = Syntax.withoutParentheses(written);
    Tree other = Syntax.withoutParentheses(otherWritten);
    if (Syntax.typeOf(one).getKind() != Syntax.typeOf(other).getKind()) {
      return false;
    }
    Long constant = Syntax.constantOf(one);
    if (constant != null) {
      return constant.equals(Syntax.constantOf(other));
    }
    if (one instanceof BinaryTree first && other instanceof BinaryTree second) {
      return first.getKind() == second.getKind()
          && isSameValue(first.getLeftOperand(), second.getLeftOperand())
          && isSameValue(first.getRightOperand(), second.getRightOperand());
    }
    Tree array = measuredBy(one);
    Tree otherArray = measuredBy(other);
    if (array != null && otherArray != null) {
      return isSameValue(array, otherArray);
    }
    return Syntax.isSameVariable(one, other)
        && Symbols.isEffectivelyFinal(Objects.requireNonNull(Syntax.elementOf(one)));
  }
}
