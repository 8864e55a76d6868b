package io.github.bitfacts.checker.lower;

import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.Tree.Kind;
import com.sun.source.tree.TypeCastTree;
import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.OperatorKinds;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.term.IntType;
import io.github.bitfacts.checker.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Observes each integer expression and each test, and notes its {@link Computation}. */
final class Computations {
  private final Emitter out;

  Computations(Emitter out) {
    this.out = out;
  }

  /** Notes an expression whose operands are of no interest, unless it has been noted with them. */
  Operand leaf(Tree tree, Operand value) {
    if (!(value instanceof Operand.Int integer)) {
      if (value instanceof Operand.Real real && real.term() instanceof Term.Floating) {
        out.observe(real.term()); // so that the dataflow works a long chain out step by step
      }
      return value;
    }
    Computation held = integer.computation();
    if (held != null && held.tree() == tree && Syntax.writtenBy(tree) == null) {
      return value;
    }
    Kind kind = tree instanceof LiteralTree ? tree.getKind() : Kind.IDENTIFIER;
    List<Computation> inputs = held == null ? List.of() : List.of(held);
    return integer.computedBy(add(tree, kind, integer.type(), inputs, integer.term()));
  }

  /** Notes an operation, if its operands are integers, and returns its result. */
  Operand operation(Tree tree, Kind operator, Operand result, Operand... operands) {
    Term term = Operand.termOf(result);
    IntType type = result instanceof Operand.Int integer ? integer.type() : IntType.INT;
    List<Computation> inputs = new ArrayList<>(operands.length);
    for (Operand operand : operands) {
      if (term == null || !(operand instanceof Operand.Int known) || known.computation() == null) {
        return result;
      }
      inputs.add(known.computation());
      type = result instanceof Operand.Bool ? type.promotedWith(known.type()) : type;
    }
    if (operands.length == 2) {
      inputs.set(0, widened(inputs.get(0), type));
      inputs.set(1, OperatorKinds.isShift(operator) ? inputs.get(1) : widened(inputs.get(1), type));
    }
    Computation noted = add(tree, operator, type, inputs, Objects.requireNonNull(term));
    return result instanceof Operand.Int integer ? integer.computedBy(noted) : result;
  }

  /** A written cast, or the hidden one of a compound assignment. */
  Operand cast(Operand operand, Tree tree) {
    if (!(operand instanceof Operand.Int integer)) {
      if (operand instanceof Operand.Real && tree instanceof TypeCastTree cast) {
        noteIntOnTheWay(operand, cast);
      }
      return out.convert(operand, Syntax.typeOf(tree), tree);
    }
    Operand result = out.convert(integer.computedBy(null), Syntax.typeOf(tree), tree);
    return result instanceof Operand.Int cast && cast.type() == integer.type()
        ? operand
        : operation(tree, Kind.TYPE_CAST, result, operand);
  }

  /**
   * A float that is cast to a narrower type first becomes an int, which advice may have to name.
   */
  private void noteIntOnTheWay(Operand real, TypeCastTree cast) {
    IntType target = JavaTypes.integer(Syntax.typeOf(cast));
    if (target != null && target != target.promoted()) {
      leaf(Syntax.withoutParentheses(cast.getExpression()), out.integer(real, IntType.INT, cast));
    }
  }

  /** The same value, behind a hidden cast if it becomes a long. */
  Computation widened(Computation value, IntType type) {
    return type != IntType.LONG || value.type() == type
        ? value
        : add(
            value.tree(),
            Kind.TYPE_CAST,
            type,
            List.of(value),
            out.terms.resize(value.observation().value(), Long.SIZE, value.type().isUnsigned()));
  }

  private Computation add(Tree tree, Kind kind, IntType type, List<Computation> inputs, Term term) {
    List<Computation> all = out.sourceMap.computations;
    all.add(new Computation(all.size(), tree, kind, type, inputs, out.observe(term)));
    return all.get(all.size() - 1);
  }
}
