package io.github.bitfacts.checker.lower;

import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.Tree.Kind;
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
  Datum leaf(Tree tree, Datum value) {
    if (!(value instanceof Datum.Int integer)) {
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
  Datum operation(Tree tree, Kind operator, Datum result, Datum... operands) {
    Term term = Datum.termOf(result);
    IntType type = result instanceof Datum.Int integer ? integer.type() : IntType.INT;
    List<Computation> inputs = new ArrayList<>(operands.length);
    for (Datum operand : operands) {
      if (term == null || !(operand instanceof Datum.Int known) || known.computation() == null) {
        return result;
      }
      inputs.add(known.computation());
      type = result instanceof Datum.Bool ? type.promotedWith(known.type()) : type;
    }
    if (operands.length == 2) {
      inputs.set(0, widened(inputs.get(0), type));
      inputs.set(1, OperatorKinds.isShift(operator) ? inputs.get(1) : widened(inputs.get(1), type));
    }
    Computation noted = add(tree, operator, type, inputs, Objects.requireNonNull(term));
    return result instanceof Datum.Int integer ? integer.computedBy(noted) : result;
  }

  /** A written cast, or the hidden one of a compound assignment. */
  Datum cast(Datum operand, Tree tree) {
    if (!(operand instanceof Datum.Int integer)) {
      return out.convert(operand, Syntax.typeOf(tree), tree);
    }
    Datum result = out.convert(integer.computedBy(null), Syntax.typeOf(tree), tree);
    return result instanceof Datum.Int cast && cast.type() == integer.type()
        ? operand
        : operation(tree, Kind.TYPE_CAST, result, operand);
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
    List<Computation> all = out.ledger.computations;
    all.add(new Computation(all.size(), tree, kind, type, inputs, out.observe(term)));
    return all.get(all.size() - 1);
  }
}
