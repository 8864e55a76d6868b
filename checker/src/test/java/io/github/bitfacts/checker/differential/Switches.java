package io.github.bitfacts.checker.differential;

import static io.github.bitfacts.checker.term.IntType.INT;

import io.github.bitfacts.checker.term.IntType;
import java.util.ArrayList;
import java.util.List;

/** Generates switch statements and expressions, with colons or arrows and a default anywhere. */
final class Switches {
  /** The selector's template, and the labels that suit it. */
  private record Selector(String template, String labels) {}

  private static final List<Selector> ON_INTEGERS =
      List.of(
          new Selector("#", "0 1 2 3 4 5 7 8 127"),
          new Selector("# & 7", "0 1 2 3 4 5 6 7 8"),
          new Selector("# & 3", "0 1 2 3 4 5"),
          new Selector("# % 4", "-3 -2 -1 0 1 2 3"));
  private static final List<Selector> ON_OBJECTS =
      List.of(
          new Selector("Integer.valueOf(# & 3)", "0 1 2 3 4 5"),
          new Selector("new Holder<Integer>(# & 3).value()", "0 1 2 3 4 5"),
          new Selector("new Slot<Byte>((byte) (# % 3)).length", "-2 -1 0 1 2 3"),
          new Selector("same((char) (# & 3))", "0 1 2 3 4 5"),
          new Selector("String.valueOf(# & 3)", "\"0\" \"1\" \"2\" \"3\" \"4\" \"5\""));
  private static final Selector ON_ENUM =
      new Selector(
          "Thread.State.values()[# & 3]", "NEW RUNNABLE BLOCKED WAITING TIMED_WAITING TERMINATED");

  private final Dice dice;
  private final Dialect dialect;
  private final Statements statements;
  private final Expressions expressions;

  Switches(Dice dice, Dialect dialect, Statements statements, Expressions expressions) {
    this.dice = dice;
    this.dialect = dialect;
    this.statements = statements;
    this.expressions = expressions;
  }

  Code statement(Scope scope, int depth) {
    Selector selector = selector(scope);
    Scope inside = scope.withJump("break;");
    boolean arrows = dice.oneIn(3);
    List<String> labels = labels(selector, !dice.oneIn(4));
    List<Code> cases = new ArrayList<>();
    for (String label : labels) {
      // The last case completes, so that what follows the switch is reachable.
      boolean jumps = cases.size() < labels.size() - 1 && !arrows && !dice.oneIn(3);
      Code body = statements.block(inside, depth);
      Code end = dice.oneIn(4) ? statements.abrupt(inside, 0) : Code.statement("break;");
      cases.add(
          jumps
              ? Code.statement(label + ": {\n#}\n#", body, end)
              : Code.statement(label + (arrows ? " ->" : ":") + " {\n#}", body));
    }
    return Code.statement(head(selector), expressions.of(INT, scope, 1), Code.sequence(cases));
  }

  /** A switch expression on an empty operand stack, where it may hold a try. */
  Code assigned(Scope scope, int depth) {
    Variable target = expressions.variable(scope, Switches::needsNoStack);
    if (target == null) {
      return statements.assignment(scope);
    }
    Code value = expression(target.type().promoted(), scope, depth + 1, true);
    return Code.statement(target.name() + " = (" + target.type() + ") #;", value);
  }

  /** To write an element, the array and the index wait on the stack. */
  private static boolean needsNoStack(Variable target) {
    return target.isWritable() && !target.isField() && !target.name().contains("[");
  }

  Code expression(IntType type, Scope scope, int depth, boolean stackIsEmpty) {
    Selector selector = selector(scope);
    Scope inside = scope.inSwitchExpression(type, stackIsEmpty);
    boolean arrows = dice.oneIn(2);
    List<String> labels = labels(selector, true);
    List<Code> cases = new ArrayList<>();
    for (String label : labels) {
      boolean isLast = cases.size() == labels.size() - 1;
      if (arrows && !dice.oneIn(3)) {
        cases.add(Code.statement(label + " -> #;", expressions.of(type, inside, dice.below(2))));
      } else if (!arrows && !isLast && dice.oneIn(3)) {
        cases.add(Code.statement(label + ": {\n#}", statements.block(inside, 0)));
      } else {
        Code body = statements.body(inside, dice.below(depth + 1), depth, "yield +#;", type, 0);
        cases.add(Code.statement(label + (arrows ? " ->" : ":") + " {\n#}", body));
      }
    }
    return Code.number(
        "(" + head(selector) + ")", expressions.of(INT, scope, 0), Code.sequence(cases));
  }

  private Selector selector(Scope scope) {
    if (!dialect.isFull() || !dice.oneIn(8)) {
      return dice.pick(ON_INTEGERS);
    }
    // Static code may run in an initializer, which must not build javac's table for enum switches.
    return !scope.isStatic() && dice.oneIn(3) ? ON_ENUM : dice.pick(ON_OBJECTS);
  }

  private static String head(Selector selector) {
    return "switch (" + selector.template() + ") {\n#}";
  }

  private List<String> labels(Selector selector, boolean withDefault) {
    List<String> unused = new ArrayList<>(List.of(selector.labels().split(" ", -1)));
    List<String> labels = new ArrayList<>();
    for (int count = dice.between(1, 3); count > 0; count--) {
      String label = "case " + unused.remove(dice.below(unused.size()));
      labels.add(dice.oneIn(3) ? label + ", " + unused.remove(dice.below(unused.size())) : label);
    }
    if (withDefault) {
      labels.add(dice.below(labels.size() + 1), "default");
    }
    return labels;
  }
}
