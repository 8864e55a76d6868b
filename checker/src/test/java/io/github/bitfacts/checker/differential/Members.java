package io.github.bitfacts.checker.differential;

import static io.github.bitfacts.checker.differential.Repertoire.Context.ANY;
import static io.github.bitfacts.checker.differential.Repertoire.Context.NON_STATIC;

import io.github.bitfacts.checker.differential.Repertoire.Context;
import io.github.bitfacts.checker.differential.Variable.Kind;
import io.github.bitfacts.checker.term.IntType;
import java.util.List;

/** Features made of the class's own fields and methods. */
final class Members {
  private Members() {}

  /** A field with a fact, and a method whose parameter has that name but another fact. */
  static void addNamesakes(Draft draft) {
    Dice dice = draft.dice;
    Context context = dice.oneIn(3) ? ANY : NON_STATIC;
    Variable field = draft.facts.bounded(new Variable(draft.fieldName(), dice.type(), Kind.FIELD));
    draft.declare(modifiers(dice, context) + field.declaration() + ";");
    draft.expose(context, field);
    draft.expose(context, field.through(context == ANY ? "Subject" : "this"));

    IntType type = dice.oneIn(2) ? field.type() : dice.type();
    Variable parameter = draft.facts.bounded(new Variable(field.name(), type, Kind.LOCAL));
    Scope scope = draft.scope(context, parameter);
    Code body = Code.sequence(List.of(draft.facts.write(scope), draft.statements.block(scope, 0)));
    addProcedure(draft, context, parameter, body);
  }

  /** A private method that has effects, or that returns only for some arguments. */
  static void addProcedure(Draft draft) {
    Context context = draft.dice.oneIn(2) ? ANY : NON_STATIC;
    Variable parameter = new Variable("p", draft.dice.type(), Kind.LOCAL);
    Scope scope = draft.scope(context, parameter).withJump("return;");
    Code body =
        draft.dice.oneIn(2)
            ? draft.statements.block(scope, 1)
            : Code.statement("if (#) throw Subject.STOP;", draft.expressions.test(scope, 0));
    addProcedure(draft, context, parameter, body);
  }

  /** A method with a result that is either declared or inferred. */
  static void addFunction(Draft draft) {
    Dice dice = draft.dice;
    Context context = dice.oneIn(2) ? ANY : NON_STATIC;
    Variable parameter = new Variable("p", dice.type(), Kind.LOCAL);
    Variable plain = new Variable(dice.name("function"), dice.type(), Kind.LOCAL);
    Variable result = dice.oneIn(2) ? draft.facts.bounded(plain) : plain;
    draft.declare(
        (result.fact().isEmpty() ? draft.reveal() : "")
            + modifiers(dice, context)
            + "%s(%s) {\n#}".formatted(result.declaration(), parameter.declaration()),
        draft.returning(result, draft.scope(context, parameter)));
    draft.offerCall(context, result.type(), result.name() + "(#)", parameter);
  }

  /** A private field that an initializer block sets, with no sight of the unfinished object. */
  static void addPrivateField(Draft draft) {
    Dice dice = draft.dice;
    boolean isFinal = !dice.oneIn(3);
    Variable field =
        new Variable(draft.fieldName(), dice.type(), isFinal ? Kind.GUARDED_FIELD : Kind.FIELD);
    Scope scope = draft.scope(ANY);
    String assign = "this." + field.name() + " = #;";
    Code choice =
        Code.statement(
            "if (#) " + assign + "\nelse " + assign,
            draft.expressions.test(scope, 0),
            draft.facts.valueFor(field, scope, 1),
            draft.facts.valueFor(field, scope, 0));
    draft.declare(
        // What is revealed of a field leaves out a write that is replaced before anyone sees it.
        (isFinal ? draft.reveal() + "private final " : "private ")
            + field.declaration()
            + ";\n{\n#}",
        Code.body(choice));
    draft.expose(NON_STATIC, field);
    draft.expose(NON_STATIC, field.through("this"));
  }

  private static void addProcedure(Draft draft, Context context, Variable parameter, Code body) {
    String name = draft.dice.name("procedure");
    draft.declare(
        "%svoid %s(%s) {\n#}"
            .formatted(modifiers(draft.dice, context), name, parameter.declaration()),
        Code.body(body));
    draft.repertoire.addStatement(
        context,
        (scope, depth) ->
            Code.statement(name + "(#);", draft.arguments(scope, draft.dice.below(2), parameter)));
  }

  private static String modifiers(Dice dice, Context context) {
    return (dice.oneIn(4) ? "" : "private ") + (context == ANY ? "static " : "");
  }
}
