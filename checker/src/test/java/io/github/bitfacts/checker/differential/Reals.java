package io.github.bitfacts.checker.differential;

import static io.github.bitfacts.checker.differential.Repertoire.Context.ANY;

import io.github.bitfacts.checker.term.IntType;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A feature that computes with floats and doubles, and casts the results to integers. */
final class Reals {
  private static final String CONSTANTS =
      "0.0 -0.0 0f 0.1 0.1f 0.5 0.5f -0.5 1.0 1f -1f 1.5 2.0 2.5f -3.75 8.0 10f 255f 255.0 256.5"
          + " 0x1p24f 0x1p31 -0x1p31f 0x1p63 1e-320 1e-45f 1e30f -1e300 Math.PI Float.MAX_VALUE"
          + " Double.MAX_VALUE Float.NaN Double.NaN Float.POSITIVE_INFINITY"
          + " Double.NEGATIVE_INFINITY";

  private static final String OF_ONE =
      "abs abs signum sqrt floor ceil rint sin cos asin acos atan tanh exp log log10 log1p cbrt";

  private static final String OF_TWO = "min max min max pow atan2 hypot";

  private static final int ROUNDS = 4;

  private final Draft draft;
  private final Dice dice;
  private final String field;
  private final String through;

  private Reals(Draft draft) {
    this.draft = draft;
    this.dice = draft.dice;
    this.field = dice.name("real");
    this.through = dice.name("through");
  }

  static void add(Draft draft) {
    new Reals(draft).offer();
  }

  private void offer() {
    draft.declare("static " + dice.word("float double") + " " + field + ";");
    draft.declare("static double " + through + "(double d) { " + field + " -= 1; return d; }");
    for (IntType type : List.of(IntType.INT, dice.type())) {
      draft.repertoire.addValue(ANY, type, (scope, depth) -> integer(type, scope, List.of(field)));
    }
    draft.repertoire.addStatement(ANY, (scope, depth) -> local(scope, depth));
    draft.repertoire.addStatement(ANY, (scope, depth) -> local(scope, depth));
  }

  /** A local that is changed, tested and read, and whose last cast later code can use. */
  private Code local(Scope scope, int depth) {
    String name = dice.name("r");
    String type = dice.word("float double float double Float Double");
    String cast = "(" + type.toLowerCase(Locale.ROOT) + ") ";
    List<String> names = List.of(name, name, name, field);
    List<Code> all = new ArrayList<>();
    all.add(
        Code.statement(type + " " + name + " = " + cast + "#;", real(scope, List.of(field), 2)));
    for (int count = dice.between(1, 4); count > 0; count--) {
      all.add(step(scope, names, cast, 2));
    }
    Variable result = new Variable(dice.name("v"), dice.type(), Variable.Kind.FIXED);
    all.add(
        Code.statement(
            draft.reveal() + result.declaration() + " = #;", integer(result.type(), scope, names)));
    all.add(draft.statements.block(scope.with(result), Math.min(depth, 1)));
    return Code.sequence(all);
  }

  private Code step(Scope scope, List<String> names, String cast, int depth) {
    String name = names.get(0);
    return switch (dice.below(depth <= 0 ? 5 : 10)) {
      case 0 -> Code.statement(name + " = " + cast + "#;", real(scope, names, 2));
      case 1 ->
          Code.statement(
              name + " " + dice.word("+ - * / %") + "= " + cast + "#;", real(scope, names, 0));
      case 2 ->
          dice.oneIn(2)
              ? Code.statement(name + dice.word("++; --;"))
              : Code.statement(field + " = (float) #;", real(scope, names, 1));
      case 3 -> reveal(scope, names);
      case 4 -> scale(scope, names);
      case 5, 6 ->
          Code.statement(
              "for (int @i = 0; @i < @n && #; @i++) {\n###}"
                  .replace("@i", dice.name("i"))
                  .replace("@n", "" + dice.between(1, ROUNDS * ROUNDS)),
              dice.oneIn(2) ? Code.test("true") : test(scope, names, 0),
              reveal(scope.inLoop(ROUNDS * ROUNDS), names),
              step(scope.inLoop(ROUNDS * ROUNDS), names, cast, 0),
              step(scope.inLoop(ROUNDS * ROUNDS), names, cast, depth - 1));
      default ->
          Code.statement(
              "if (#) {\n##} else {\n#}",
              test(scope, names, 1),
              reveal(scope, names),
              step(scope, names, cast, depth - 1),
              reveal(scope, names));
    };
  }

  private Code reveal(Scope scope, List<String> names) {
    IntType type = dice.type().promoted();
    return Code.statement(
        draft.reveal() + type + " " + dice.name("v") + " = #;", integer(type, scope, names));
  }

  /** A compound assignment to an integer, which hides a cast. */
  private Code scale(Scope scope, List<String> names) {
    Variable target = draft.expressions.variable(scope, v -> v.isWritable() && !v.isBox());
    return target == null
        ? Code.nothing()
        : Code.statement(
            target.name() + " " + dice.word("+ - * / %") + "= (float) #;", real(scope, names, 0));
  }

  private Code integer(IntType type, Scope scope, List<String> names) {
    String form =
        dice.word(
            "# # # (#*256.0) Math.round(#) Math.round((float)#) Double.valueOf(#).intValue()");
    return Code.number("((" + type + ") " + form + ")", real(scope, names, dice.below(3)));
  }

  /** A primitive number of any type. The first of the names is the likeliest to be read. */
  private Code real(Scope scope, List<String> names, int depth) {
    int less = depth - 1;
    return switch (dice.below(depth <= 0 ? 6 : 17)) {
      case 0, 1, 2 -> Code.number("(+" + dice.pick(names) + ")");
      case 3 -> constant();
      case 4, 5 ->
          Code.number(
              dice.word("# ((float)#) ((double)#) (#/8.0) (#*0.3f)"),
              draft.expressions.of(dice.type(), scope, 0));
      case 6, 7 ->
          Code.number("(# " + dice.word("+ - * / %") + " #)", real(scope, names, less), constant());
      case 8, 9 ->
          Code.number(
              "((float) # " + dice.word("+ - * / %") + " #)",
              real(scope, names, less),
              real(scope, names, less));
      case 10 -> Code.number(dice.word("(-#) ((float)#) ((double)#)"), real(scope, names, less));
      case 11, 12 -> Code.number("Math." + dice.word(OF_ONE) + "(#)", real(scope, names, less));
      case 13, 14 ->
          Code.number(
              "Math." + dice.word(OF_TWO) + "(#, #)",
              real(scope, names, less),
              dice.oneIn(2) ? constant() : real(scope, names, less));
      case 15 ->
          Code.number(
              "(# ? # : #)",
              test(scope, names, 0),
              real(scope, names, less),
              real(scope, names, 0));
      default ->
          dice.oneIn(2)
              ? Code.number(through + "(#)", real(scope, names, less))
              : Code.number(
                  dice.word("(@*@) (@-Math.floor(@)) (@-(float)Math.floor(@))")
                      .replace("@", names.get(0)));
    };
  }

  private Code constant() {
    return Code.number("(" + dice.word(CONSTANTS) + ")");
  }

  private Code test(Scope scope, List<String> names, int depth) {
    return switch (dice.below(depth <= 0 ? 6 : 9)) {
      case 0 ->
          Code.test(
              "Double." + dice.word("isNaN isFinite isInfinite") + "(#)", real(scope, names, 0));
      case 6, 7 ->
          Code.test(
              "(# " + dice.word("&& || &") + " #)", test(scope, names, 0), test(scope, names, 0));
      case 8 -> Code.test("(!#)", test(scope, names, 0));
      default ->
          Code.test(
              "(# " + dice.word("< <= > >= == !=") + " #)",
              real(scope, names, dice.below(2)),
              dice.oneIn(3) ? real(scope, names, 0) : constant());
    };
  }
}
