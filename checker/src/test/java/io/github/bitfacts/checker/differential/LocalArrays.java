package io.github.bitfacts.checker.differential;

import static io.github.bitfacts.checker.differential.Repertoire.Context.ANY;
import static io.github.bitfacts.checker.term.IntType.INT;

import io.github.bitfacts.checker.differential.Variable.Kind;
import io.github.bitfacts.checker.term.IntType;
import java.util.ArrayList;
import java.util.List;

/** Features that make arrays, loop over them and cast them. */
final class LocalArrays {
  private static final int MAX_LENGTH = 3;

  private LocalArrays() {}

  static void addLoops(Draft draft) {
    draft.repertoire.addStatement(ANY, (scope, depth) -> loop(draft, scope, depth));
    draft.repertoire.addValue(
        ANY,
        INT,
        (scope, depth) ->
            Code.number("(new " + draft.dice.type() + "[#].length)", size(draft, scope)));
  }

  /** One object that is a different kind of array from run to run. */
  static void addCasts(Draft draft) {
    IntType one = draft.dice.type();
    List<IntType> rest = new ArrayList<>(List.of(IntType.values()));
    rest.remove(one);
    IntType another = draft.dice.pick(rest);
    String maker = draft.dice.name("arrayFor");
    draft.declare(
        "static Object %s(int v) { return (v & 1) == 0 ? new %s[] {#, #} : new %s[] {#, #}; }"
            .formatted(maker, one, another),
        draft.expressions.constant(one),
        draft.expressions.constant(one),
        draft.expressions.constant(another),
        draft.expressions.constant(another));
    draft.repertoire.addStatement(
        ANY,
        (scope, depth) -> {
          String object = draft.dice.name("object");
          String index = draft.dice.name("index");
          String element = "((%s[]) " + object + ")[" + index + "]";
          return Code.statement(
              "Object %1$s = %2$s(#);\nint %3$s = # & 1;\nif (%1$s instanceof %4$s[]) {\n#} else {\n#}"
                  .formatted(object, maker, index, one),
              draft.expressions.of(INT, scope, 0),
              draft.expressions.of(INT, scope, 0),
              using(draft, new Variable(element.formatted(one), one, Kind.LOCAL), scope, depth),
              using(
                  draft, new Variable(element.formatted(another), another, Kind.LOCAL), scope, 0));
        });
  }

  private static Code loop(Draft draft, Scope scope, int depth) {
    Dice dice = draft.dice;
    IntType type = dice.type();
    String array = dice.name("array");
    Code made =
        dice.oneIn(3)
            ? Code.number(
                "{#, #}",
                draft.expressions.operand(type, scope, 0),
                draft.expressions.constant(type))
            : Code.number("new " + type + "[#]", size(draft, scope));
    Scope after = scope.with(new Variable(array + ".length", INT, Kind.FIXED));
    Scope inside = after.inLoop(MAX_LENGTH).withJump(dice.word("break; continue;"));
    String each = dice.name("i");
    int form = dice.below(3);
    String head =
        switch (form) {
          case 0 -> "for (" + type + " @i : @a)";
          case 1 -> "for (int @i = 0; @i < @a.length; @i++)";
          default -> "for (int @i = @a.length - 1; @i >= 0; @i--)";
        };
    Code body =
        form == 0
            ? using(draft, new Variable(each, type, Kind.FIXED), inside, depth)
            : using(
                draft,
                new Variable(array + "[" + each + "]", type, Kind.LOCAL),
                inside.with(new Variable(each, INT, Kind.COUNTER)),
                depth);
    return Code.statement(
        (type + "[] @a = #;\n" + head + " {\n#}\n#").replace("@a", array).replace("@i", each),
        made,
        body,
        draft.statements.block(after.with(new Variable(array + "[0]", type, Kind.LOCAL)), 0));
  }

  /** Seldom 0, and never large. */
  private static Code size(Draft draft, Scope scope) {
    String template = draft.dice.oneIn(4) ? "(# & 3)" : "((# & 1) + 2)";
    Code size = Code.number(template, draft.expressions.of(INT, scope, 0));
    IntType box = draft.dice.pick(List.of(INT, INT, IntType.BYTE, IntType.SHORT, IntType.CHAR));
    return draft.dice.oneIn(2) ? size : Boxes.around(draft.dice, box, size);
  }

  /** A block that starts by reading the element. */
  private static Code using(Draft draft, Variable element, Scope scope, int depth) {
    Variable copy = new Variable(draft.dice.name("v"), element.type(), Kind.FIXED);
    return Code.statement(
        draft.reveal() + copy.declaration() + " = " + element.name() + ";\n#",
        draft.statements.block(scope.with(copy).with(element), depth));
  }
}
