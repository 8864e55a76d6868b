package io.github.bitfacts.checker.lint;

import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.Tree.Kind;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import io.github.bitfacts.checker.analysis.Analysis;
import io.github.bitfacts.checker.domain.Conversion;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.domain.Widths;
import io.github.bitfacts.checker.flow.Flow;
import io.github.bitfacts.checker.flow.Trace;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.lower.Computation;
import io.github.bitfacts.checker.program.Instruction;
import io.github.bitfacts.checker.source.SourceClass;
import io.github.bitfacts.checker.term.IntType;
import io.github.bitfacts.checker.term.Term;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** The computations of one body, each with the values that the dataflow has found for it. */
final class Expressions {
  /** Whether the body mixes bits on purpose, so that fields may run into each other. */
  final boolean isHashCode;

  private final Analysis analysis;
  private final SourceClass source;
  private final List<Expression> all = new ArrayList<>();
  private final List<Expression> operations = new ArrayList<>();

  Expressions(Analysis analysis, SourceClass source) {
    this.isHashCode =
        analysis.body().tree() instanceof MethodTree method
            && method.getName().contentEquals("hashCode");
    this.analysis = analysis;
    this.source = source;
    for (Computation computation : analysis.sourceMap().computations()) {
      Expression expression = evaluate(computation);
      all.add(expression);
      if (expression.kind != Kind.IDENTIFIER
          && !expression.inputs().isEmpty()
          && analysis.flow().reaches(computation.observation())) {
        operations.add(expression);
      }
    }
  }

  /** The operators, casts and case labels that can be reached, each after its operands. */
  List<Expression> operations() {
    return operations;
  }

  TreePath pathOf(Expression expression) {
    return source.index().pathOf(expression.tree);
  }

  /** Whether this names a constant of the same top-level class that was given an int literal. */
  boolean isDeclaredAsInt(Expression name) {
    return Syntax.elementOf(name.tree) instanceof VariableElement constant
        && constant.getConstantValue() != null
        && source.index().declarationOf(constant) instanceof VariableTree declaration
        && declaration.getInitializer().getKind() == Kind.INT_LITERAL;
  }

  private Expression evaluate(Computation computation) {
    List<Expression> inputs = new ArrayList<>(2);
    for (Computation input : computation.inputs()) {
      inputs.add(all.get(input.index()));
    }
    Tree tree = computation.tree();
    Kind kind = computation.kind();
    IntType type = computation.type();
    if (kind == Kind.AND && inputs.size() == 1) { // as Byte.toUnsignedInt(b)
      Numbers mask = Numbers.constant(Widths.mask(inputs.get(0).type.width()));
      inputs.add(new Expression(tree, Kind.LONG_LITERAL, type, mask, mask, List.of()));
    }
    Flow flow = analysis.flow();
    Value here = Value.empty(type.width());
    Value anywhere = here;
    // What holds in one copy of a finally block need not hold of its text.
    for (Computation copy : analysis.sourceMap().computationsOf(tree)) {
      Instruction.Observe seen = copy.observation();
      if (copy.kind() == kind && copy.type() == type && seen.value().width() == type.width()) {
        here = here.join(flow.valueOf(seen));
        anywhere = anywhere.join(flow.unbranchedValueOf(seen));
      }
    }
    Expression expression =
        new Expression(
            tree, kind, type, Numbers.of(here, type), Numbers.of(anywhere, type), inputs);
    return kind == Kind.IDENTIFIER && flow.reaches(computation.observation())
        ? read(expression, flow.trace(computation.observation()))
        : expression;
  }

  /** Finds out what a variable, an element or a call owes to facts, checks and loops. */
  private Expression read(Expression plain, Trace value) {
    boolean isChecked = value.term() instanceof Term.Select; // against the variable's own fact
    // A value with a history keeps it, since the rules read more from that.
    if (plain.isDefined()
        && !(plain.anywhere.isWithin(plain.left().anywhere)
            && (isChecked || plain.left().inputs().isEmpty()))) {
      return plain;
    }
    IntType narrow = narrowTypeOf(value);
    List<Expression> widened =
        narrow == null || plain.tree instanceof MethodInvocationTree
            ? List.of()
            : List.of(
                new Expression(
                    plain.tree, plain.kind, narrow, plain.here, plain.anywhere, List.of()));
    Expression read =
        new Expression(plain.tree, plain.kind, plain.type, plain.here, plain.anywhere, widened);
    boolean isLocal =
        Syntax.elementOf(plain.tree) instanceof VariableElement named && !named.getKind().isField();
    boolean isStated =
        isLocal
            ? isChecked
                || value.term().isIntegerOfFloat()
                || (value.term() instanceof Term.Variable && value.branches().isEmpty())
            : source.contracts().declaredFor(plain.tree) != null;
    read.restsOnFact = isStated && !plain.anywhere.isAny(plain.type);
    // A counter's limit is the author's if a test cuts it off, and not as loosely as i < a.length.
    boolean isCounter =
        value.isLoopVariable()
            && value.branches().stream().anyMatch(next -> !next.value().isSubsetOf(value.value()));
    read.hasStatedLimit =
        (read.restsOnFact || isCounter) && plain.anywhere.max <= plain.type.max() / 2;
    return read;
  }

  /** The type that a value was widened from, on every path. */
  private static @Nullable IntType narrowTypeOf(Trace value) {
    if (value.term() instanceof Term.Convert cast && cast.op() != Conversion.TRUNCATE) {
      return IntType.of(cast.operand().width(), cast.op() == Conversion.ZERO_EXTEND);
    }
    IntType shared = null;
    for (Trace branch : value.isLoopVariable() ? List.<Trace>of() : value.branches()) {
      IntType own = branch.term() instanceof Term.Convert ? narrowTypeOf(branch) : null;
      if (own == null || (shared != null && own != shared)) {
        return null;
      }
      shared = own;
    }
    return shared;
  }
}
