package io.github.bitfacts.checker.advice;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.domain.Conversion;
import io.github.bitfacts.checker.flow.Trace;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.lower.Computation;
import io.github.bitfacts.checker.lower.SourceMap;
import io.github.bitfacts.checker.program.Instruction;
import io.github.bitfacts.checker.source.SourceClass;
import io.github.bitfacts.checker.term.Term;
import io.github.bitfacts.checker.term.ValueText;
import java.util.List;
import java.util.Optional;

/** Finds the source of a term, and quotes it. */
record Phrases(SourceClass source, SourceMap sourceMap) {
  private static final int MAX_LENGTH = 40;
  private static final String TOO_LONG = "(...)";

  /** The expression that first computes the term; none for the hidden steps of {@code x += y}. */
  Optional<Tree> definitionOf(Term term) {
    return mentionsOf(term).stream().filter(Phrases::isPlainUse).findFirst().map(Computation::tree);
  }

  /** How the code at an observation speaks of a value, if it can be repeated in a test there. */
  Optional<String> repeatable(Trace value, Instruction.Observe at) {
    List<Computation> mentions = mentionsOf(value.term());
    int position = mentions.size() - 1;
    while (position >= 0
        && (mentions.get(position).observation().index() >= at.index()
            || !isPlainUse(mentions.get(position)))) {
      position--;
    }
    Optional<Tree> latest =
        position < 0 ? Optional.empty() : Optional.of(mentions.get(position).tree());
    String text = latest.map(source.text()::of).orElseGet(() -> of(value));
    boolean mayHaveEffect =
        latest.isPresent()
            ? hasEffect(latest.get())
            : value.operands().stream()
                .flatMap(operand -> definitionOf(Failure.unwidened(operand).term()).stream())
                .anyMatch(Phrases::hasEffect);
    return mayHaveEffect || text.length() > MAX_LENGTH || text.contains(TOO_LONG)
        ? Optional.empty()
        : Optional.of(text);
  }

  /** The code that computes a value. */
  String of(Trace value) {
    String text = definitionOf(value.term()).map(source.text()::of).orElseGet(() -> spell(value));
    return text.length() <= MAX_LENGTH ? text : TOO_LONG;
  }

  /** The same, in parentheses if an operator beside it could tear it apart. */
  String operand(Trace value) {
    String text = of(value);
    Term term = Failure.unwidened(value).term();
    boolean isLoose =
        definitionOf(value.term())
            .or(() -> definitionOf(term))
            .map(tree -> tree instanceof BinaryTree || tree instanceof ConditionalExpressionTree)
            .orElse(term instanceof Term.Binary);
    return isLoose && !text.equals(TOO_LONG) ? "(" + text + ")" : text;
  }

  private String spell(Trace value) {
    Term term = value.term();
    if (term instanceof Term.Constant constant) {
      return ValueText.literal(constant.value());
    }
    if (term instanceof Term.Convert cast && cast.op() != Conversion.TRUNCATE) {
      return of(value.operand(0));
    }
    return term instanceof Term.Binary binary && binary.op().isOperator()
        ? operand(value.operand(0)) + " " + binary.op().symbol() + " " + operand(value.operand(1))
        : TOO_LONG;
  }

  private List<Computation> mentionsOf(Term term) {
    // Any literal of a constant's value would match.
    return term instanceof Term.Constant ? List.of() : sourceMap.computationsOf(term);
  }

  private static boolean isPlainUse(Computation mention) {
    return Syntax.writtenBy(mention.tree()) == null && Syntax.constantOf(mention.tree()) == null;
  }

  private static boolean hasEffect(Tree code) {
    return Syntax.contains(
        code,
        tree ->
            Syntax.writtenBy(tree) != null
                || tree instanceof NewClassTree
                || tree instanceof MethodInvocationTree);
  }
}
