package io.github.bitfacts.checker.lint;

import com.sun.source.tree.Tree.Kind;
import io.github.bitfacts.checker.javac.Syntax;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;

/** The formulas of one body, and what they show about how its variables are used. */
final class Sketch {
  /** Each after its operands. */
  final List<Formula> formulas = new ArrayList<>();

  /** Whether the body mixes bits on purpose, so that fields may run into each other. */
  boolean isHashCode;

  private final Set<Element> wordIndexes = new HashSet<>();
  private final List<Formula> widthTests = new ArrayList<>(0);

  Formula add(Formula formula) {
    formulas.add(formula);
    if (formula.isShift() || formula.kind == Kind.DIVIDE) {
      long divisor = formula.right().estimate.min;
      boolean picksWord =
          formula.kind == Kind.DIVIDE
              ? divisor == Integer.SIZE || divisor == Long.SIZE
              : formula.kind != Kind.LEFT_SHIFT && (divisor == 5 || divisor == 6);
      Element variable = picksWord ? Syntax.elementOf(formula.left().tree) : null;
      if (variable != null) {
        wordIndexes.add(variable);
      }
    } else if (formula.isComparison()) {
      long limit = formula.right().estimate.min;
      if (limit == 31 || limit == 32 || limit == 63 || limit == 64) {
        widthTests.add(formula);
      }
    }
    return formula;
  }

  /** Whether this is a variable that also picks a word of a bit set, as in {@code i >> 6}. */
  boolean isWordIndex(Formula formula) {
    return wordIndexes.contains(Syntax.elementOf(formula.tree));
  }

  /** Whether this is a variable that a condition may put beyond the width of a shift. */
  boolean isComparedWithWidth(Formula formula) {
    for (Formula test : widthTests) {
      if (Syntax.isSameVariable(test.left().tree, formula.tree) && !Guards.validates(test)) {
        return true;
      }
    }
    return false;
  }
}
