package io.github.bitfacts.checker.differential;

import static io.github.bitfacts.checker.term.IntType.INT;

import io.github.bitfacts.checker.term.IntType;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Writes the code of one feature from templates. Inference is put to the test only where it finds
 * something narrow, so these features draw on small values and not on any expression.
 *
 * <p>A name that ends in {@code $} is the feature's own, and one that ends in {@code _} belongs to
 * one use of it. {@code #T} is the feature's integer type, {@code #n} a constant from 1 to 60,
 * {@code #small} a few such values, {@code #int} any value and {@code #test} any test. {@code #see}
 * reveals the expression after it, and a bare {@code #} takes the next of the given parts.
 */
final class Templates {
  private static final Pattern HOLE = Pattern.compile("#(T|n|small|int|test|see)\\b|#");
  private static final Pattern LOCAL_SUFFIX = Pattern.compile("_\\b");

  final IntType type;

  private final Draft draft;
  private final Dice dice;
  private final String feature;
  private final Scope scope;
  private final String use;

  /** For members, whose code has only what the static members of the class have. */
  Templates(Draft draft) {
    this(draft, draft.dice.type(), draft.dice.name(""), draft.scope(Repertoire.Context.ANY), "");
  }

  private Templates(Draft draft, IntType type, String feature, Scope scope, String use) {
    this.draft = draft;
    this.dice = draft.dice;
    this.type = type;
    this.feature = feature;
    this.scope = scope;
    this.use = use;
  }

  /** For one use of the feature, with locals of its own. */
  Templates at(Scope place) {
    return new Templates(draft, type, feature, place, dice.name(""));
  }

  /** Lets values and tests read a variable. */
  Templates reading(String variable, IntType itsType) {
    Variable added = new Variable(named(variable), itsType, Variable.Kind.COUNTER);
    return new Templates(draft, type, feature, scope.with(added), use);
  }

  Scope scope() {
    return scope;
  }

  String named(String text) {
    return LOCAL_SUFFIX.matcher(text.replace("$", feature)).replaceAll(use);
  }

  void declare(String template, Code... parts) {
    draft.declare("#", write(template, parts));
  }

  /** A method, a constructor or an initializer block. */
  Code member(String head, Code... statements) {
    return write(head + " {\n#}", Code.body(Code.sequence(List.of(statements))));
  }

  /** One line of a table. */
  Code oneOf(String table, Code... parts) {
    return write(dice.line(table), parts);
  }

  Code several(int least, int most, Supplier<Code> statement) {
    List<Code> all = new ArrayList<>();
    for (int count = dice.between(least, most); count > 0; count--) {
      all.add(statement.get());
    }
    return Code.sequence(all);
  }

  /**
   * Now and then a fact that may be false. Unlike a revealed value, it goes on to larger callees
   * and to the solver.
   */
  Code doubt(String value, int greatest) {
    return draft.isDoubtful() && dice.oneIn(3)
        ? write("@Range(to = %d) long %s = %s;".formatted(greatest, dice.name("v"), value))
        : Code.nothing();
  }

  /** Tests a question and asks it again after some statements, which may change the answer. */
  Code askTwice(String question, int bound, Code between) {
    String before = dice.name("before");
    String change = question + " - " + before;
    return dice.oneIn(2)
        ? write(
            "{\nlong %s = %s;\n###see %s;\n}".formatted(before, question, change),
            between,
            doubt(change, 0))
        : write(
            "if (%1$s <= %2$d) {\n###see %1$s;\n}".formatted(question, bound),
            between,
            doubt(question, bound));
  }

  Code write(String template, Code... given) {
    Iterator<Code> rest = List.of(given).iterator();
    List<Code> parts = new ArrayList<>();
    Matcher holes = HOLE.matcher(named(template));
    String text =
        holes.replaceAll(
            hole ->
                switch (hole.group().substring(1)) {
                  case "T" -> type.toString();
                  case "n" -> "" + dice.between(1, 60);
                  case "see" -> draft.reveal() + "var " + dice.name("v") + " =";
                  default -> {
                    parts.add(hole.group(1) == null ? rest.next() : part(hole.group(1)));
                    yield "#";
                  }
                });
    return Code.statement(text, parts.toArray(Code[]::new));
  }

  private Code part(String kind) {
    return switch (kind) {
      case "int" -> draft.expressions.of(INT, scope, 0);
      case "test" ->
          dice.oneIn(2)
              ? draft.expressions.test(scope, 0)
              : Code.test("((# & " + dice.word("1 1 2 4") + ") == 0)", part("int"));
      case "small" ->
          dice.oneIn(3)
              ? Code.number("" + dice.between(1, 60))
              : Code.number("((# & 3) + " + dice.between(1, 57) + ")", part("int"));
      default -> throw new IllegalArgumentException("#" + kind);
    };
  }
}
