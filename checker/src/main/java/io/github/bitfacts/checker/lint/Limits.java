package io.github.bitfacts.checker.lint;

import com.sun.source.tree.Tree.Kind;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.term.IntType;
import java.util.Objects;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** Reads the limits that a loop's condition or an argument check states for a variable. */
final class Limits {
  private final Definitions definitions;

  Limits(Definitions definitions) {
    this.definitions = definitions;
  }

  /** Guesses that a counter runs from its first value to its limit; the dataflow will know. */
  void ofLoop(Formula test, Definitions firstValues) {
    if (test.kind == Kind.CONDITIONAL_AND) {
      for (Formula part : test.inputs()) {
        ofLoop(part, firstValues);
      }
    }
    if (!test.isOrdering() && test.kind != Kind.NOT_EQUAL_TO) {
      return;
    }
    Formula lesser = lesserOf(test);
    Formula greater = test.otherThan(lesser);
    int gap = isStrict(test) ? 1 : 0;
    Formula rising = heldBy(lesser, firstValues);
    if (rising != null && isStated(greater) && rising.estimate.min <= greater.estimate.max) {
      limit(lesser, rising.estimate.min, greater.estimate.max - gap);
    }
    Formula falling = heldBy(greater, firstValues);
    if (falling != null && isStated(falling) && test.isOrdering()) {
      limit(greater, lesser.estimate.min + gap, falling.estimate.max);
    }
  }

  /** Takes a test that throws where it is true. What passes it counts as a declared fact. */
  void ofCheck(Formula test) {
    if (test.kind == Kind.CONDITIONAL_OR) {
      for (Formula part : test.inputs()) {
        ofCheck(part);
      }
    }
    if (!test.isOrdering()) {
      return;
    }
    Formula lesser = lesserOf(test);
    Formula greater = test.otherThan(lesser);
    int gap = isStrict(test) ? 0 : 1;
    if (greater.isConstant()) {
      check(lesser, greater.estimate.min + gap, Long.MAX_VALUE);
    } else if (lesser.isConstant()) {
      check(greater, Long.MIN_VALUE, lesser.estimate.max - gap);
    }
  }

  private void check(Formula read, long from, long to) {
    Formula held = heldBy(read, definitions);
    // A value with a history keeps it, since the rules read more from that.
    if (held != null && held.inputs().isEmpty() && held.type == read.type) {
      limit(read, Math.max(from, held.estimate.min), Math.min(to, held.estimate.max)).restsOnFact =
          true;
    }
  }

  private Formula limit(Formula read, long from, long to) {
    IntType type = Objects.requireNonNull(ExpressionSketcher.typeOf(read.tree));
    Formula values = new Formula(read.tree, type, Estimate.any(type).within(from, to));
    values.hasStatedLimit = values.estimate.max < type.max();
    definitions.set(Objects.requireNonNull(Syntax.elementOf(read.tree)), values);
    return values;
  }

  private static Formula lesserOf(Formula test) {
    return test.kind == Kind.GREATER_THAN || test.kind == Kind.GREATER_THAN_EQUAL
        ? test.right()
        : test.left();
  }

  private static boolean isStrict(Formula test) {
    return test.kind != Kind.LESS_THAN_EQUAL && test.kind != Kind.GREATER_THAN_EQUAL;
  }

  private static boolean isStated(Formula limit) {
    return limit.isConstant() || limit.hasStatedLimit;
  }

  private static @Nullable Formula heldBy(Formula read, Definitions where) {
    Element variable = Syntax.elementOf(read.tree);
    return variable == null ? null : where.of(variable);
  }
}
