package io.github.bitfacts.checker.differential;

import static io.github.bitfacts.checker.term.IntType.INT;

import io.github.bitfacts.checker.term.IntType;
import java.util.List;

/** Generates writes of variables with facts: they fit exactly or, if doubtful, miss by a step. */
final class Facts {
  private final Dice dice;
  private final Dialect dialect;
  private final Expressions expressions;

  Facts(Dice dice, Dialect dialect, Expressions expressions) {
    this.dice = dice;
    this.dialect = dialect;
    this.expressions = expressions;
  }

  /** The variable, with a random fact. */
  Variable bounded(Variable variable) {
    return variable.within(Bounds.random(dice, variable.type()));
  }

  /** An expression that can be assigned to the variable, and is meant to fit its fact if any. */
  Code valueFor(Variable target, Scope scope, int depth) {
    if (target.fact().isEmpty()) {
      return converted(expressions.of(target.type(), scope, depth), target);
    }
    int from = target.fact().get().from() - slip();
    int to = target.fact().get().to() + slip();
    String template =
        switch (dice.below(3)) {
          case 0 -> "(Math.floorMod(#, " + (to - from + 1) + ") + " + from + ")";
          case 1 -> "Math.min(" + to + ", Math.max(" + from + ", #))";
          default -> "(# & " + to + ")";
        };
    return converted(Code.number(template, expressions.of(INT, scope, depth)), target);
  }

  /** A statement that writes one or two variables with facts; the scope must have one. */
  Code write(Scope scope) {
    Variable target = expressions.variable(scope, Facts::isTarget);
    if (dialect != Dialect.DOUBTFUL || dice.oneIn(4)) {
      return Code.statement(target.name() + " = #;", valueFor(target, scope, 1));
    }
    Variable source = partnerOf(target, scope);
    // Mostly from a local to a field, as in a setter.
    boolean swaps = source.isField() != dice.oneIn(4);
    return swaps ? chain(source, target, scope) : chain(target, source, scope);
  }

  static boolean isTarget(Variable variable) {
    return variable.fact().isPresent()
        && (variable.kind() == Variable.Kind.LOCAL || variable.kind() == Variable.Kind.FIELD);
  }

  /** Favours a namesake, whose fact is the easiest to take for the target's. */
  private Variable partnerOf(Variable target, Scope scope) {
    List<Variable> namesakes =
        scope.variables().stream()
            .filter(v -> isTarget(v) && v.kind() != target.kind())
            .filter(v -> v.simpleName().equals(target.simpleName()))
            .toList();
    return namesakes.isEmpty() || dice.oneIn(4)
        ? expressions.variable(scope, Facts::isTarget)
        : dice.pick(namesakes);
  }

  /** The guard suits the fact of one of the two, and so may not suit the other's. */
  private Code chain(Variable outer, Variable inner, Scope scope) {
    Bounds guard = (dice.oneIn(3) ? outer : inner).fact().orElseThrow();
    String cast = cast(inner.type(), outer);
    String assign = outer.name() + " = " + (cast.isEmpty() ? "%s" : cast + "(%s)") + ";";
    String template =
        switch (dice.below(8)) {
          case 0, 1, 2 -> "if (@i < @to) " + assign.formatted(dice.word("++@i ++@i @i++ @i+=1"));
          case 3 -> "if (@i > @from) " + assign.formatted(dice.word("--@i --@i @i-- @i-=1"));
          case 4 -> "if (@o + @i <= @to && @i >= 0) @o += @i;";
          case 5 -> "if (@i < @to) @o " + dice.word("& ^ | - %") + "= ++@i;";
          default -> assign.formatted("@i = #");
        };
    String text =
        template
            .replace("@from", "" + (guard.from() - slip()))
            .replace("@to", "" + (guard.to() + slip()))
            .replace("@o", outer.name())
            .replace("@i", inner.name());
    return text.contains("#")
        ? Code.statement(text, valueFor(inner.within(guard), scope, 1))
        : Code.statement(text);
  }

  private int slip() {
    return dialect == Dialect.DOUBTFUL && dice.oneIn(12) ? 1 : 0;
  }

  private static Code converted(Code value, Variable target) {
    return Code.number("(" + cast(INT, target) + "#)", value);
  }

  /** No cast where Java needs none, so that one expression can meet two facts. */
  private static String cast(IntType from, Variable target) {
    IntType to = target.type();
    boolean widens = to == to.promoted() && to.width() >= from.width() && !target.isBox();
    return widens || (from == to && !target.isBox()) ? "" : "(" + to + ") ";
  }
}
