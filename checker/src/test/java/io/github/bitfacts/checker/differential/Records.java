package io.github.bitfacts.checker.differential;

import static io.github.bitfacts.checker.differential.Repertoire.Context.ANY;

import io.github.bitfacts.checker.differential.Variable.Kind;
import java.util.List;

/** A record with a fact on one component, and perhaps a compact constructor and an accessor. */
final class Records {
  private Records() {}

  static void add(Draft draft) {
    Dice dice = draft.dice;
    String name = dice.name("Entry");
    Variable first = draft.facts.bounded(new Variable("first", dice.type(), Kind.LOCAL));
    Variable second = new Variable(dice.word("second length"), dice.type(), Kind.LOCAL);
    draft.declare(
        "record %s(%s, %s) {\n##}".formatted(name, first.declaration(), second.declaration()),
        dice.oneIn(2) ? constructor(draft, name, first, second) : Code.nothing(),
        dice.oneIn(2)
            ? accessor(draft, dice.pick(List.of(first, second)), second)
            : Code.nothing());
    for (Variable component : List.of(first, second)) {
      String read = "new " + name + "(#, #)." + component.name() + dice.word("() () ");
      draft.offerCall(ANY, component.type(), read, first, second);
    }
    draft.repertoire.addStatement(
        ANY,
        (scope, depth) -> {
          String local = dice.name("entry");
          Scope inside = scope;
          for (Variable component : List.of(first, second)) {
            String read = local + "." + component.name() + dice.word("() () ");
            inside = inside.with(new Variable(read, component.type(), Kind.FIXED));
          }
          Code made =
              Code.number("new " + name + "(#, #)", draft.arguments(scope, 1, first, second));
          return Code.statement(
              name + " " + local + " = #;\n#", made, draft.statements.block(inside, depth));
        });
  }

  private static Code constructor(Draft draft, String name, Variable first, Variable second) {
    Code body = draft.statements.block(draft.scope(ANY, first, second), 1);
    return Code.statement(name + " {\n#}", Code.body(body));
  }

  /** It need not return the component. The second one may hide a field of the outer class. */
  private static Code accessor(Draft draft, Variable component, Variable second) {
    Variable field = new Variable(component.name(), component.type(), Kind.GUARDED_FIELD);
    return Code.statement(
        "public " + component.declaration() + "() {\n#}",
        draft.returning(component, draft.scope(ANY).without(second.name()).with(field)));
  }
}
