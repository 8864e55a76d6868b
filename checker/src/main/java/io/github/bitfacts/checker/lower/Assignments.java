package io.github.bitfacts.checker.lower;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import io.github.bitfacts.checker.contract.Contract;
import io.github.bitfacts.checker.domain.BinaryOp;
import io.github.bitfacts.checker.domain.Comparison;
import io.github.bitfacts.checker.javac.OperatorKinds;
import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.program.Origin;
import io.github.bitfacts.checker.term.Term;
import io.github.bitfacts.checker.term.Terms;
import java.util.Objects;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Reads and writes of variables, fields and array elements (JLS 15.14, 15.15 and 15.26). */
final class Assignments {
  /**
   * A variable whose operands have been evaluated, as they are once, and before what is assigned.
   *
   * @param owner the array, or the object that has the field; null for a local
   */
  private record Variable(Tree tree, @Nullable Operand owner, @Nullable Operand index) {
    VariableElement element() {
      return (VariableElement) Objects.requireNonNull(Syntax.elementOf(tree));
    }
  }

  private final Lowering code;
  private final Emitter out;

  Assignments(Lowering code) {
    this.code = code;
    this.out = code.out;
  }

  Operand read(Tree variable) {
    return read(locate(variable));
  }

  Operand assign(AssignmentTree tree) {
    Variable variable = locate(tree.getVariable());
    return write(variable, code.value(tree.getExpression()), tree.getExpression());
  }

  /** {@code x += y} is {@code x = (T) (x + y)}. */
  Operand combine(CompoundAssignmentTree tree) {
    Variable variable = locate(tree.getVariable());
    Evaluated before = new Evaluated(variable.tree(), readToUpdate(variable));
    Operand result =
        code.operators.binary(tree, OperatorKinds.of(tree), before, tree.getExpression());
    if (tree.getKind() == Tree.Kind.PLUS_ASSIGNMENT) {
      count(before.value(), result);
    }
    return write(variable, out.notes.cast(result, tree), tree);
  }

  Operand increment(UnaryTree tree) {
    Variable variable = locate(tree.getExpression());
    Operand before = readToUpdate(variable);
    Tree.Kind kind = tree.getKind();
    boolean isPostfix = kind == Tree.Kind.POSTFIX_INCREMENT || kind == Tree.Kind.POSTFIX_DECREMENT;
    boolean rises = kind == Tree.Kind.POSTFIX_INCREMENT || kind == Tree.Kind.PREFIX_INCREMENT;
    Operand result = code.operators.step(before, rises ? Tree.Kind.PLUS : Tree.Kind.MINUS);
    if (rises) {
      count(before, result);
    }
    Operand after = write(variable, result, isPostfix ? tree.getExpression() : tree);
    return isPostfix ? before : after;
  }

  /** With trust, no run goes on in which an amount that is not negative makes the sum wrap. */
  private void count(Operand before, Operand after) {
    if (code.trust.counters()
        && before instanceof Operand.Int counter
        && after instanceof Operand.Int total
        && counter.type() == total.type()
        && total.term() instanceof Term.Binary sum) {
      Terms terms = out.terms;
      Term falls = terms.compare(Comparison.LESS, sum.right(), terms.constant(sum.width(), 0));
      Term rises = terms.compare(Comparison.GREATER_OR_EQUAL, sum, sum.left());
      out.assume(terms.binary(BinaryOp.OR, falls, rises));
    }
  }

  private Variable locate(Tree written) {
    Tree tree = Syntax.withoutParentheses(written);
    if (tree instanceof ArrayAccessTree access) {
      return new Variable(tree, code.value(access.getExpression()), code.value(access.getIndex()));
    }
    if (tree instanceof MemberSelectTree select) {
      return new Variable(tree, code.receiver(select), null);
    }
    Element named = Objects.requireNonNull(Syntax.elementOf(tree));
    return new Variable(
        tree, named.getKind().isField() ? code.fields.implicitReceiver(named) : null, null);
  }

  private Operand readToUpdate(Variable variable) {
    if (!Syntax.typeOf(variable.tree()).getKind().isPrimitive()) {
      code.paths.mayThrow(variable.tree()); // a null box
    }
    return out.notes.leaf(variable.tree(), read(variable));
  }

  private Operand read(Variable variable) {
    Tree tree = variable.tree();
    if (variable.owner() == null) {
      return readLocal(variable.element());
    }
    if (variable.index() == null
        || !code.elements.isKnown(tree, variable.owner(), variable.index())) {
      mayFail(variable);
    }
    return variable.index() == null
        ? out.convert(
            code.fields.read(variable.owner(), variable.element(), tree), Syntax.typeOf(tree), tree)
        : code.elements.read((ArrayAccessTree) tree, variable.owner(), variable.index());
  }

  /** Returns the value of the assignment. */
  private Operand write(Variable variable, Operand value, Tree where) {
    Tree tree = variable.tree();
    if (variable.owner() == null) {
      return assignLocal(variable.element(), value, where);
    }
    mayFail(variable);
    if (variable.index() != null) {
      return code.elements.write(
          (ArrayAccessTree) tree, variable.owner(), variable.index(), value, where);
    }
    Operand stored = admit(variable.element(), value, where);
    code.fields.write(variable.owner(), variable.element(), stored, where);
    return out.convert(stored, Syntax.typeOf(tree), where);
  }

  /**
   * Only a field of this object has no null, no bounds and no class initializer in its way; and a
   * static one that this path has got past them once.
   */
  private void mayFail(Variable variable) {
    boolean isSafe =
        variable.index() == null
            && (Symbols.isStatic(variable.element())
                ? out.isMarked(Symbols.owner(variable.element()))
                    && code.source.declares(variable.element())
                : variable.owner() == code.fields.instanceOf(code.body.owner()));
    if (!isSafe) {
      code.paths.mayThrow(variable.tree());
    }
  }

  Operand readLocal(VariableElement variable) {
    Operand value = out.get(variable);
    if (value == null) {
      Contract contract = code.contracts.declared(variable);
      value = out.unknown(variable.asType(), contract, Origin.Kind.READ, variable.getSimpleName());
      out.set(variable, value);
    }
    return value;
  }

  Operand assignLocal(VariableElement variable, Operand value, Tree where) {
    Operand stored = admit(variable, value, where);
    out.set(variable, stored);
    return stored;
  }

  /** Converts a value for a local or a field, and checks it against the variable's contract. */
  Operand admit(VariableElement variable, Operand value, Tree where) {
    code.paths.mayBox(variable.asType(), where);
    Contract contract = code.contracts.declared(variable);
    Operand stored =
        out.demand(value, variable.asType(), contract, where, new Target.Variable(variable));
    if (stored instanceof Operand.Int integer) {
      out.sourceMap.addWrite(
          variable,
          new SourceMap.Write(where, out.observe(integer.term(), variable.getSimpleName())));
    }
    return stored;
  }
}
