package io.github.bitfacts.checker.lower;

import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.Tree.Kind;
import io.github.bitfacts.checker.javac.OperatorKinds;
import io.github.bitfacts.checker.term.IntType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Notes the {@link Computation} of each node as it is lowered. */
final class Computations {
  /** Each after its inputs. */
  final List<Computation> all = new ArrayList<>();

  /** The arms of each conditional expression that is being lowered. */
  private final Map<Tree, List<Computation>> arms = new HashMap<>();

  /** A node that computes on no integers: a constant, a read, a call or an assignment. */
  Datum.Int leaf(Tree tree, Datum.Int value) {
    List<Computation> choices = arms.remove(tree);
    if (choices != null && choices.size() == 2) {
      return add(tree, Kind.CONDITIONAL_EXPRESSION, value, choices);
    }
    Kind kind = tree instanceof LiteralTree ? tree.getKind() : Kind.IDENTIFIER;
    Computation held = value.computation();
    return add(tree, kind, value, held == null ? List.of() : List.of(held));
  }

  Datum.Int unary(Tree tree, Kind operator, Datum.Int value, Datum operand) {
    if (!(operand instanceof Datum.Int integer) || integer.computation() == null) {
      return leaf(tree, value);
    }
    return operator == Kind.TYPE_CAST && integer.type() == value.type()
        ? value.computedBy(integer.computation())
        : add(tree, operator, value, List.of(integer.computation()));
  }

  /** An operator or a test, whose result is of no use to another if it is a boolean. */
  Computation binary(Tree tree, Kind operator, Datum.Int left, Datum.Int right) {
    boolean shifts = OperatorKinds.isShift(operator);
    IntType type = shifts ? left.type().promoted() : left.type().promotedWith(right.type());
    List<Computation> operands =
        List.of(
            Objects.requireNonNull(widened(left, type)),
            Objects.requireNonNull(shifts ? right.computation() : widened(right, type)));
    return add(new Computation(tree, tree, operator, type, operands));
  }

  void arm(Tree conditional, Datum value) {
    if (conditional instanceof ConditionalExpressionTree
        && value instanceof Datum.Int integer
        && integer.computation() != null) {
      arms.putIfAbsent(conditional, new ArrayList<>(2));
      Objects.requireNonNull(arms.get(conditional)).add(integer.computation());
    }
  }

  /** The value's own computation, behind a hidden cast if it becomes a long. */
  @Nullable Computation widened(Datum.Int value, IntType type) {
    Computation narrow = value.computation();
    return narrow == null || type != IntType.LONG || value.type() == type
        ? narrow
        : add(
            new Computation(narrow.tree(), narrow.observed, Kind.TYPE_CAST, type, List.of(narrow)));
  }

  private Datum.Int add(Tree tree, Kind kind, Datum.Int value, List<Computation> inputs) {
    return value.computedBy(add(new Computation(tree, tree, kind, value.type(), inputs)));
  }

  private Computation add(Computation computation) {
    all.add(computation);
    return computation;
  }
}
