package io.github.bitfacts.checker.differential;

import static io.github.bitfacts.checker.differential.Variable.Kind.FIELD;
import static io.github.bitfacts.checker.differential.Variable.Kind.GUARDED_FIELD;
import static io.github.bitfacts.checker.term.IntType.INT;

import com.google.common.collect.Lists;
import io.github.bitfacts.checker.term.IntType;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.LongStream;

/** Generates whole classes. Every fact in them is true, so every inference must be. */
final class Subjects {
  private static final int MAX_ROUNDS = 64;

  /** A declaration that a class gets only if its code, or a later member, has the word. */
  private record Member(String word, String declaration) {}

  private static final List<Member> MEMBERS =
      List.of(
          new Member("STOP", "static final RuntimeException STOP = new IllegalStateException();"),
          new Member("shared", "static int shared;"),
          new Member("plain", "int plain;"),
          new Member("wide", "long wide;"),
          new Member("tiny", "byte tiny;"),
          new Member("racy", "volatile short racy;"),
          new Member("nibble", "@Range(from = 0, to = 15) int nibble;"),
          new Member("aligned", "@Bits(\"...00\") int aligned;"),
          new Member("fixed", "private final int fixed = (shared & 7) - 2;"),
          new Member("cells", "private final int[] cells = {3, 4};"),
          new Member("nibbles", "final @Range(from = 0, to = 15) int[] nibbles = new int[2];"),
          new Member("other", "Subject other = this;"),
          new Member(
              "poke", "int poke(int v) { plain += v; shared ^= v; tiny--; return 12 / (v & 3); }"),
          new Member("resource", "public void close() { plain = -77; wide++; }"));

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
  private final List<Code> members = new ArrayList<>();
  private final List<Variable> fields = new ArrayList<>();

  private Subjects(long seed, Dialect dialect) {
    this.dice = new Dice(seed);
    this.dialect = dialect;
    this.statements = new Statements(dice, dialect);
    this.expressions = statements.expressions();
  }

  /** One subject for each of {@code count} seeds in a row. */
  static List<Subject> generate(Dialect dialect, long firstSeed, int count) {
    return LongStream.range(firstSeed, firstSeed + count)
        .mapToObj(seed -> new Subjects(seed, dialect).subject(seed))
        .toList();
  }

  private Subject subject(long seed) {
    if (dialect == Dialect.FULL) {
      addFields();
    }
    List<Inputs> parameters = new ArrayList<>();
    List<Variable> variables = new ArrayList<>(fields);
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
    for (int count = dice.below(4) - 1; count > 0; count--) {
      addHelper();
    }
    IntType result = dice.type().promoted();
    Code body = run(Scope.of(variables, MAX_ROUNDS).withJump("return #;", result), result);
    members.add(Code.statement(Subject.CLAIM + result + " run(" + declared + ") {\n#}", body));
    addUsedMembers();
    return new Subject(seed, Code.sequence(members), parameters, result);
  }

  /** A program uses few of the fields, so that its reads and writes meet. */
  private void addFields() {
    fields.add(dice.pick(FIELDS));
    fields.add(new Variable("plain", INT, FIELD));
    if (dice.oneIn(2)) {
      fields.add(new Variable("other.plain", INT, FIELD));
    }
  }

  private void addUsedMembers() {
    StringBuilder code = new StringBuilder(Code.sequence(members).text());
    if (code.indexOf("TABLE") >= 0) {
      members.add(0, table());
    }
    for (Member member : Lists.reverse(MEMBERS)) {
      if (code.indexOf(member.word()) >= 0) {
        members.add(0, Code.statement(member.declaration()));
        code.append(member.declaration());
      }
    }
  }

  private Code table() {
    Code[] entries = new Code[4];
    IntType type = dice.pick(List.of(INT, INT, IntType.BYTE, IntType.CHAR));
    for (int i = 0; i < entries.length; i++) {
      entries[i] = expressions.constant(type);
    }
    return Code.statement("private static final " + type + "[] TABLE = {#, #, #, #};", entries);
  }

  private void addHelper() {
    String name = dice.name("helper");
    IntType result = dice.type();
    IntType first = dice.type();
    boolean hasFact = dice.oneIn(2);
    Scope scope =
        Scope.of(fields, dialect == Dialect.FULL ? 4 : 0)
            .with(new Variable("y", INT, hasFact ? Variable.Kind.FIXED : Variable.Kind.LOCAL))
            .with(new Variable("x", first, Variable.Kind.LOCAL))
            .withJump("return #;", result);
    String head =
        "private %s%s %s(%s x, %sint y)"
            .formatted(
                dialect == Dialect.FULL ? "" : "static ",
                result,
                name,
                first,
                hasFact ? "@Range(from = 0, to = 7) " : "");
    members.add(
        Code.statement(
            head + " {\n#}", statements.body(scope, dice.below(3), 1, "return #;", result, 2)));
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
    int count = dialect == Dialect.COUNTED_LOOPS ? dice.below(3) : dice.between(2, 4);
    String exit = "return # " + dice.word("+ - ^ |") + " #;";
    all.add(
        statements.block(
            scope,
            count,
            dice.between(1, dialect == Dialect.FULL ? 3 : 2),
            end -> Code.statement(exit, first, expressions.of(result, end, 1))));
    return Code.sequence(all);
  }
}
