package io.github.bitfacts.checker.differential;

import static io.github.bitfacts.checker.term.IntType.INT;

import io.github.bitfacts.checker.term.IntType;
import java.util.List;

/** Generates loops. Each has a counter that its body cannot change, so every program ends. */
final class Loops {
  private final Dice dice;
  private final Dialect dialect;
  private final Statements statements;
  private final Expressions expressions;

  Loops(Dice dice, Dialect dialect, Statements statements, Expressions expressions) {
    this.dice = dice;
    this.dialect = dialect;
    this.statements = statements;
    this.expressions = expressions;
  }

  boolean areAllowed(Scope scope) {
    return dialect != Dialect.LOOP_FREE && scope.rounds() >= 2;
  }

  Code loop(Scope scope, int depth) {
    int rounds = dice.between(2, dice.oneIn(4) ? scope.rounds() : Math.min(8, scope.rounds()));
    String label = dice.name("loop");
    int form = dice.below(dialect.isFull() ? 9 : 4);
    IntType type = form == 0 ? dice.type() : INT;
    Variable counter = new Variable(dice.name("i"), type, Variable.Kind.COUNTER);
    Scope inside =
        scope
            .inLoop(rounds)
            .withJump("break " + label + ";")
            .withJump("continue " + label + ";")
            .withJump(dice.word("break; continue;"));
    Code body =
        statements.block(inside.with(counter), dice.between(1, 2), depth, statements::assignment);
    String template =
        switch (form) {
          case 0 -> "@l: for (" + type + " @i = 0; @i < @n; @i++) {\n#}";
          case 1 -> "@l: for (int @i = @n; @i > 0; @i--) {\n#}";
          case 2 -> strided(rounds);
          case 3 -> "@l: for (int @i = # & 3; @i < @n; ++@i) {\n#}";
          case 4, 5 -> "int @i = 0;\n@l: while (# && @i++ < @n) {\n#}";
          case 6 -> "int @i = 0;\n@l: do {\n#} while (++@i < @n && #);";
          case 7 -> "int @i = 0;\n@l: while (true) {\nif (@i++ >= @n) break;\n#}";
          default ->
              "@l: for (int @i : "
                  + dice.word(scope.isStatic() ? "TABLE" : "TABLE cells nibbles")
                  + ") {\n#}";
        };
    List<Code> parts =
        switch (form) {
          case 3 -> List.of(expressions.of(INT, scope, 0), body);
          case 4, 5 -> List.of(expressions.test(scope.inLoop(rounds), 1), body);
          case 6 -> List.of(body, expressions.test(scope.inLoop(rounds), 1));
          default -> List.of(body);
        };
    return Code.statement(
        template.replace("@l", label).replace("@i", counter.name()).replace("@n", "" + rounds),
        parts.toArray(Code[]::new));
  }

  /** The test is {@code !=} where the counter may wrap around on its way. */
  private String strided(int rounds) {
    int step = dice.between(2, 7);
    int start = (int) dice.value(INT);
    int end = start + step * rounds;
    String relation = end < start || dice.oneIn(4) ? "!=" : "<";
    return "@l: for (int @i = %d; @i %s %d; @i += %d) {\n#}".formatted(start, relation, end, step);
  }
}
