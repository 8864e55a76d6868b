package io.github.bitfacts.checker.differential;

import static io.github.bitfacts.checker.differential.Repertoire.Context.NON_STATIC;
import static io.github.bitfacts.checker.differential.Variable.Kind.FIELD;
import static io.github.bitfacts.checker.differential.Variable.Kind.GUARDED_FIELD;
import static io.github.bitfacts.checker.term.IntType.INT;

import io.github.bitfacts.checker.term.IntType;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.LongStream;

/** Generates whole classes: a few features, and a method {@code run} that uses them. */
final class Subjects {
  private static final int MAX_ROUNDS = 64;

  private static final List<Variable> FIELDS =
      List.of(
          new Variable("shared", INT, FIELD),
          new Variable("wide", IntType.LONG, FIELD),
          new Variable("tiny", IntType.BYTE, FIELD),
          new Variable("racy", IntType.SHORT, FIELD),
          new Variable("cells[0]", INT, FIELD),
          new Variable("nibble", INT, GUARDED_FIELD),
          new Variable("other.nibble", INT, GUARDED_FIELD),
          new Variable("aligned", INT, GUARDED_FIELD),
          new Variable("fixed", INT, GUARDED_FIELD),
          new Variable("Subject.this.plain", INT, FIELD));

  private final Dice dice;
  private final Dialect dialect;
  private final Statements statements;
  private final Expressions expressions;
  private final Draft draft;

  private Subjects(long seed, Dialect dialect) {
    this.dice = new Dice(seed);
    this.dialect = dialect;
    this.draft = new Draft(dice, dialect);
    this.statements = draft.statements;
    this.expressions = statements.expressions();
  }

  /** One subject for each of {@code count} seeds in a row. */
  static List<Subject> generate(Dialect dialect, long firstSeed, int count) {
    return generate(dialect, List.of(Feature.values()), firstSeed, count);
  }

  /** The same, with a choice of only these features. */
  static List<Subject> generate(
      Dialect dialect, List<Feature> features, long firstSeed, int count) {
    return LongStream.range(firstSeed, firstSeed + count)
        .mapToObj(seed -> new Subjects(seed, dialect).subject(seed, features))
        .toList();
  }

  private Subject subject(long seed, List<Feature> features) {
    if (dialect.isFull()) {
      addFields();
      for (int count = dice.between(1, 3); count > 0; count--) {
        dice.pick(features).addTo(draft);
      }
    }
    List<Inputs> parameters = new ArrayList<>();
    List<Variable> variables = new ArrayList<>(draft.fields());
    StringJoiner declared = new StringJoiner(", ");
    for (int size :
        dice.pick(List.of(List.of(64), List.of(16, 8), List.of(8, 16), List.of(8, 4, 4)))) {
      Inputs inputs = Inputs.random(dice, dice.type(), size);
      String name = Subject.parameterName(parameters.size());
      parameters.add(inputs);
      variables.add(new Variable(name, inputs.type(), Variable.Kind.FIXED));
      declared.add(inputs.declaration(name));
      dice.favour(dice.pick(inputs.values()));
      dice.favour(dice.pick(inputs.values()));
    }
    for (int count = dice.below(4) - (dialect.isFull() ? 2 : 1); count > 0; count--) {
      addHelper();
    }
    IntType result = dice.type().promoted();
    Code body = run(Scope.of(variables, MAX_ROUNDS).withJump("return #;", result), result);
    draft.declare(Subject.CLAIM + result + " run(" + declared + ") {\n#}", Code.body(body));
    return new Subject(seed, withUsedMembers(draft.members()), parameters, result);
  }

  /** A program uses few of the fields, so that its reads and writes meet. */
  private void addFields() {
    draft.expose(NON_STATIC, dice.pick(FIELDS));
    draft.expose(NON_STATIC, new Variable("plain", INT, FIELD));
    if (dice.oneIn(2)) {
      draft.expose(NON_STATIC, new Variable("other.plain", INT, FIELD));
    }
  }

  private Code withUsedMembers(List<Code> declared) {
    List<Code> members = new ArrayList<>(declared);
    if (Code.sequence(members).text().contains("TABLE")) {
      members.add(0, table());
    }
    members.addAll(0, Fixtures.usedBy(Code.sequence(members).text()));
    return Code.sequence(members);
  }

  private Code table() {
    Code[] entries = new Code[4];
    IntType type = dice.pick(List.of(INT, INT, IntType.BYTE, IntType.CHAR));
    for (int i = 0; i < entries.length; i++) {
      Code constant = expressions.constant(type);
      entries[i] = dice.oneIn(8) ? Boxes.around(dice, type, constant) : constant;
    }
    return Code.statement("private static final " + type + "[] TABLE = {#, #, #, #};", entries);
  }

  private void addHelper() {
    String name = dice.name("helper");
    IntType result = dice.type();
    IntType first = dice.type();
    boolean hasFact = dice.oneIn(2);
    Scope scope =
        Scope.of(draft.fields(), dialect.isFull() ? 4 : 0)
            .with(new Variable("y", INT, hasFact ? Variable.Kind.FIXED : Variable.Kind.LOCAL))
            .with(new Variable("x", first, Variable.Kind.LOCAL))
            .withJump("return #;", result);
    String head =
        "private %s%s %s(%s x, %sint y)"
            .formatted(
                dialect.isFull() ? "" : "static ",
                result,
                name,
                first,
                hasFact ? "@Range(from = 0, to = 7) " : "");
    Code body = statements.body(scope, dice.below(3), 1, "return #;", result, 2);
    draft.declare(draft.reveal() + head + " {\n#}", Code.body(body));
    expressions.addHelper(
        new Expressions.Callee(
            name + (hasFact ? "(#, # & 7)" : "(#, #)"), result, List.of(first, INT)));
  }

  private Code run(Scope start, IntType result) {
    List<Code> all = new ArrayList<>();
    Scope scope = statements.declare(start, Variable.Kind.LOCAL, all);
    Code first =
        Code.number(
            "((" + result + ") " + scope.variables().get(start.variables().size()).name() + ")");
    if (dice.oneIn(2)) {
      scope = statements.declare(scope, Variable.Kind.LOCAL, all);
    }
    if (dialect == Dialect.COUNTED_LOOPS) {
      all.add(statements.loops().loop(scope, 1));
    }
    if (dialect.isFull()) {
      // Early, where few runs have ended and no class initializer has run.
      all.add(statements.offered(scope, 0));
    }
    int count =
        switch (dialect) {
          case LOOP_FREE, REVEALED -> dice.between(2, 4);
          case COUNTED_LOOPS -> dice.below(3);
          case FULL, DOUBTFUL -> dice.between(1, 3);
        };
    String exit = "return # " + dice.word("+ - ^ |") + " #;";
    all.add(
        statements.block(
            scope,
            count,
            dice.between(1, dialect.isFull() && dice.oneIn(2) ? 3 : 2),
            end -> Code.statement(exit, first, expressions.of(result, end, 1))));
    return Code.sequence(all);
  }
}
