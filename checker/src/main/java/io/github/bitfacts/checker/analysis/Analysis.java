package io.github.bitfacts.checker.analysis;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import io.github.bitfacts.checker.domain.BitWidth;
import io.github.bitfacts.checker.domain.UnaryOp;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.domain.Widths;
import io.github.bitfacts.checker.flow.Flow;
import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.lower.Ledger;
import io.github.bitfacts.checker.lower.Obligation;
import io.github.bitfacts.checker.program.Instruction;
import io.github.bitfacts.checker.program.Program;
import io.github.bitfacts.checker.source.Body;
import io.github.bitfacts.checker.term.IntType;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** What is known of one body. */
public record Analysis(Body body, Program program, Ledger ledger, Flow flow) {

  /**
   * What an integer or boolean expression of the body can be, at the width of its own type. It is
   * empty where the expression is never reached, and null for another kind of tree.
   */
  public @Nullable Value valueOf(Tree expression) {
    TypeMirror type = Syntax.typeOf(expression);
    IntType integer = JavaTypes.integer(type);
    if (integer == null && type.getKind() != TypeKind.BOOLEAN) {
      return null;
    }
    int width = integer == null ? 1 : integer.width();
    Long constant = Syntax.constantOf(expression);
    if (constant != null) {
      return Value.constant(width, Widths.signExtend(width, constant));
    }
    Optional<List<Instruction.Observe>> observations = ledger.observationsOf(expression);
    if (observations.isPresent()) {
      return flow.valueOf(observations.get(), width);
    }
    return width == 1 ? outcomesOf(Syntax.withoutParentheses(expression)) : Value.any(width);
  }

  /** In a condition, {@code !}, {@code &&} and {@code ||} are jumps: only operands have values. */
  private Value outcomesOf(Tree test) {
    if (test.getKind() == Tree.Kind.LOGICAL_COMPLEMENT) {
      return UnaryOp.NOT.apply(truthOf(((UnaryTree) test).getExpression()));
    }
    boolean isAnd = test.getKind() == Tree.Kind.CONDITIONAL_AND;
    if (!isAnd && test.getKind() != Tree.Kind.CONDITIONAL_OR) {
      return Value.any(1);
    }
    Value left = truthOf(((BinaryTree) test).getLeftOperand());
    Value decided = left.meet(Value.constant(1, isAnd ? 0 : -1));
    return left.equals(decided)
        ? decided
        : decided.join(truthOf(((BinaryTree) test).getRightOperand()));
  }

  /** Nothing is known of a boxed operand. */
  private Value truthOf(Tree operand) {
    return Objects.requireNonNullElse(valueOf(operand), Value.any(1));
  }

  /** False only for an expression, a lambda or a local class that is known never to be reached. */
  public boolean reaches(Tree tree) {
    Optional<List<Instruction.Observe>> observations = ledger.observationsOf(tree);
    return observations.isEmpty() || observations.get().stream().anyMatch(flow::reaches);
  }

  /** Whether bounds and bits alone settle an obligation. */
  public boolean proves(Obligation obligation) {
    return obligation.contract().fact().isProvedBy(flow.valueOf(obligation.observation()));
  }

  /** All that the body returns, given the width of its result. */
  public Value results(@BitWidth int width) {
    return flow.valueOf(program.results(), width);
  }

  /** All that the body stores in an integer variable or field of the given width. */
  public Value writtenTo(Element variable, @BitWidth int width) {
    Value all = Value.empty(width);
    for (Ledger.Write write : ledger.writesOf(variable)) {
      all = all.join(flow.valueOf(write.observation()));
    }
    return all;
  }
}
