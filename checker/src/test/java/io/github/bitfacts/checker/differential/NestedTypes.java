package io.github.bitfacts.checker.differential;

import static io.github.bitfacts.checker.differential.Repertoire.Context.ANY;
import static io.github.bitfacts.checker.differential.Repertoire.Context.NON_STATIC;
import static io.github.bitfacts.checker.term.IntType.INT;

import io.github.bitfacts.checker.differential.Variable.Kind;
import java.util.List;

/** Nested classes, interfaces and enums, whose initializers write a static field of the class. */
final class NestedTypes {
  private final Draft draft;
  private final Dice dice;
  private final Variable field;

  private NestedTypes(Draft draft) {
    this.draft = draft;
    this.dice = draft.dice;
    Variable plain = new Variable(draft.fieldName(), dice.type().promoted(), Kind.FIELD);
    this.field = plain.through("Subject");
    draft.declare(
        dice.word("private@static static").replace('@', ' ') + " " + plain.declaration() + ";");
    draft.expose(ANY, plain);
    draft.expose(ANY, field);
  }

  static void addClass(Draft draft) {
    new NestedTypes(draft).nestedClass();
  }

  static void addInterface(Draft draft) {
    new NestedTypes(draft).nestedInterface();
  }

  static void addEnums(Draft draft) {
    new NestedTypes(draft).enums();
  }

  private void nestedClass() {
    String name = dice.name("Nested");
    draft.declare(
        "static class %s {\nstatic int ready = 1;\nstatic final int CONSTANT = 5;\n".formatted(name)
            + "static int twice(int v) { return v * 2; }\nint own;\nstatic {\n#}\n}",
        initializer());
    String heir = dice.name("Heir");
    boolean hasHeir = dice.oneIn(3);
    if (hasHeir) {
      draft.declare("static class " + heir + " extends " + name + " { static int late; }");
    }
    String uses =
        "@N.ready @N.ready (@N.ready=2) (@N.ready++) @N.twice(3) @N.CONSTANT new~@N().own";
    Repertoire.Construct use =
        (scope, depth) ->
            Code.number(
                hasHeir && dice.oneIn(2)
                    ? dice.word(uses + " @N.late").replace("@N", heir).replace('~', ' ')
                    : dice.word(uses).replace("@N", name).replace('~', ' '));
    draft.repertoire.addValue(ANY, INT, use);
    draft.repertoire.addStatement(
        ANY,
        (scope, depth) ->
            watching(
                scope, Code.statement("int " + dice.name("v") + " = #;", use.write(scope, 0))));
  }

  /** Only with a default method is it initialized along with what implements it. */
  private void nestedInterface() {
    String name = dice.name("Task");
    Variable parameter = draft.facts.bounded(new Variable("v", INT, Kind.FIXED));
    Variable result = draft.facts.bounded(new Variable("apply", INT, Kind.LOCAL));
    boolean hasDefault = !dice.oneIn(4);
    draft.declare(
        "interface %s {\nint ID = #;\n%s(%s);\n%s}"
            .formatted(
                name,
                result.declaration(),
                parameter.declaration(),
                hasDefault ? "default int first() { return apply(0); }\n" : ""),
        Code.number("(int) (" + field.name() + " = #)", draft.expressions.constant(INT)));
    Variable referred = new Variable(dice.name("referred"), INT, Kind.LOCAL, false, result.fact());
    draft.declare(
        "static " + referred.declaration() + "(int v) {\n#}",
        draft.returning(referred, draft.scope(ANY, new Variable("v", INT, Kind.LOCAL))));
    draft.repertoire.addStatement(
        ANY,
        (scope, depth) -> {
          String task = dice.name("task");
          Code made = implementation(name, result, referred, scope);
          Code call =
              hasDefault && dice.oneIn(2)
                  ? Code.number(task + ".first()")
                  : Code.number(task + ".apply(#)", draft.arguments(scope, 0, parameter));
          return Code.sequence(
              List.of(
                  watching(scope, Code.statement(name + " " + task + " = #;", made)),
                  Code.statement(draft.reveal() + "int " + dice.name("v") + " = #;", call)));
        });
  }

  private Code implementation(String type, Variable result, Variable referred, Scope scope) {
    if (dice.oneIn(3)) {
      return Code.number("Subject::" + referred.name());
    }
    Variable parameter = new Variable(dice.name("p"), INT, Kind.FIXED);
    Code body = draft.returning(result, scope.inClosure().with(parameter));
    return dice.oneIn(4)
        ? Code.number(
            "new %s() { public %s(%s) {\n#}}"
                .formatted(type, result.declaration(), parameter.declaration()),
            body)
        : Code.number(parameter.name() + " -> {\n#}", body);
  }

  /**
   * javac keeps one table for all the enum switches of a class, and building it initializes every
   * enum in it. So no initializer switches on an enum: it could see that table unfinished.
   */
  private void enums() {
    List<String> names = List.of(dice.name("Mode"), dice.name("Mode"));
    for (String name : names) {
      String start = dice.oneIn(2) ? name + "() {\n#}" : "static {\n#}";
      draft.declare(
          "enum " + name + " {\nONE, TWO, THREE;\n#}",
          dice.oneIn(4) ? Code.nothing() : Code.statement(start, initializer()));
      draft.declare(
          "int rank(%s mode) { return switch (mode) { case ONE -> 1; default -> 2; }; }"
              .formatted(name));
      draft.offerCall(NON_STATIC, INT, "rank(" + name + "." + dice.word("ONE TWO") + ")");
    }
    draft.repertoire.addStatement(
        NON_STATIC, (scope, depth) -> enumSwitch(dice.pick(names), scope, depth));
  }

  private Code enumSwitch(String type, Scope scope, int depth) {
    String mode = dice.name("mode");
    Code selector =
        dice.oneIn(3)
            ? Code.number(mode)
            : Code.number(
                "# > 0 ? %s : %s".formatted(mode, dice.oneIn(2) ? mode : type + ".TWO"),
                draft.expressions.revealed(field.type(), Code.number(field.name())));
    Scope inside = scope.withJump("break;");
    Code choice =
        Code.statement(
            "switch (#) {\ncase ONE: {\n#}\n"
                + dice.word("break; ")
                + "\n"
                + (dice.oneIn(2) ? "default" : "case TWO")
                + ": {\n#}\n}",
            selector,
            draft.statements.block(inside, depth),
            draft.statements.block(inside, 0));
    return Code.statement(
        "%1$s %2$s = %1$s.values()[# & 1];\n#".formatted(type, mode),
        draft.expressions.of(INT, scope, 0),
        watching(scope, choice));
  }

  /** Often a lone write, so that nothing else gives away that the initializer has effects. */
  private Code initializer() {
    String target = dice.oneIn(2) ? field.name() : field.simpleName();
    Code write = Code.statement(target + " = #;", draft.expressions.constant(INT));
    return Code.body(
        dice.oneIn(3)
            ? Code.statement("{\n#}\n#", draft.statements.block(draft.scope(ANY), 1), write)
            : write);
  }

  /** Sets the field before a statement that may start an initializer, and reads it after. */
  private Code watching(Scope scope, Code statement) {
    Variable local = draft.expressions.variable(scope, v -> v.isWritable() && !v.isField());
    String keep =
        local == null || dice.oneIn(2)
            ? draft.reveal() + "long " + dice.name("v") + " = "
            : local.name() + " = (" + local.type() + ") ";
    return Code.statement(
        field.name() + " = #;\n#" + keep + "#;",
        draft.expressions.constant(INT),
        statement,
        draft.expressions.revealed(field.type(), Code.number(field.name())));
  }
}
