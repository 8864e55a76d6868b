package io.github.bitfacts.checker.differential;

import io.github.bitfacts.checker.term.IntType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The expressions and statements that a class's features have offered so far. Code uses only what
 * came before it, so neither calls nor class initializers form a cycle.
 */
final class Repertoire {
  /** Writes one use of a feature. */
  interface Construct {
    Code write(Scope scope, int depth);
  }

  enum Context {
    ANY,
    /** Only where there is a {@code this}, which is never so while a class is initialized. */
    NON_STATIC
  }

  /** For a statement, the type means nothing. */
  record Offer(Context context, IntType type, Construct construct) {}

  private final Dice dice;
  private final List<Offer> values = new ArrayList<>();
  private final List<Offer> statements = new ArrayList<>();

  Repertoire(Dice dice) {
    this.dice = dice;
  }

  /** The expression must be primitive, and an operand without further parentheses. */
  void addValue(Context context, IntType type, Construct construct) {
    values.add(new Offer(context, type, construct));
  }

  void addStatement(Context context, Construct construct) {
    statements.add(new Offer(context, IntType.INT, construct));
  }

  Optional<Offer> value(Scope scope) {
    return pick(values, scope);
  }

  Optional<Offer> statement(Scope scope) {
    return pick(statements, scope);
  }

  private Optional<Offer> pick(List<Offer> offers, Scope scope) {
    List<Offer> usable =
        offers.stream().filter(o -> o.context() == Context.ANY || !scope.isStatic()).toList();
    return usable.isEmpty() ? Optional.empty() : Optional.of(dice.pick(usable));
  }
}
