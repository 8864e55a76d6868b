package io.github.bitfacts.checker.differential;

import static io.github.bitfacts.checker.term.IntType.INT;
import static io.github.bitfacts.checker.term.IntType.LONG;

import io.github.bitfacts.checker.term.IntType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Generates expressions. Each is primitive and can be an operand without further parentheses. */
final class Expressions {
  private static final String OPERATORS = "+ + - - * & & | ^ / % << >> >>>";
  private static final String RELATIONS = "< <= > >= == !=";

  /** A method that can be called: a template, with the type that each {@code #} takes. */
  record Callee(String template, IntType result, List<IntType> parameters) {}

  private final Dice dice;
  private final Statements statements;
  private final Repertoire repertoire;
  private final boolean full;
  private final List<Callee> helpers = new ArrayList<>();

  /** In some classes few values are revealed, since the assignment changes what encloses them. */
  private final int revealedInEight;

  Expressions(Dice dice, Dialect dialect, Statements statements, Repertoire repertoire) {
    this.dice = dice;
    this.statements = statements;
    this.repertoire = repertoire;
    this.full = dialect.isFull();
    this.revealedInEight =
        switch (dialect) {
          case REVEALED -> 8;
          case DOUBTFUL -> dice.pick(List.of(1, 4, 8));
          default -> 0;
        };
  }

  void addHelper(Callee helper) {
    helpers.add(helper);
  }

  /** An expression that can be assigned to the type. */
  Code of(IntType type, Scope scope, int depth) {
    Code value = unrevealed(type, scope, depth);
    return revealedInEight > 0 && dice.below(8) < revealedInEight ? revealed(type, value) : value;
  }

  /** If the dialect reveals, passes the value through a local that has {@code @Reveal}. */
  Code revealed(IntType type, Code value) {
    if (revealedInEight == 0) {
      return value;
    }
    String name = dice.name("seen");
    return Code.number("(" + name + " = #)", value).needing("@Reveal " + type + " " + name + ";");
  }

  /** Like {@link #of}, for a place where Java unboxes: it may be a box, or of a generic type. */
  Code operand(IntType type, Scope scope, int depth) {
    if (!full || !dice.oneIn(6)) {
      return of(type, scope, depth);
    }
    Variable box = variable(scope, v -> v.isBox() && widens(v.type(), type));
    if (box != null && !dice.oneIn(4)) {
      return Code.number(box.name());
    }
    IntType chosen = dice.type();
    IntType boxed = widens(chosen, type) ? chosen : type;
    return Boxes.around(dice, boxed, of(boxed, scope, depth));
  }

  private static boolean widens(IntType from, IntType to) {
    return from == to || (to == to.promoted() && from.width() < to.width());
  }

  private Code unrevealed(IntType type, Scope scope, int depth) {
    if (type != type.promoted()) {
      return Code.number("((" + type + ") #)", of(dice.type().promoted(), scope, depth));
    }
    if (depth <= 0) {
      return dice.oneIn(5) ? constant(type) : read(type, scope);
    }
    int less = depth - 1;
    return switch (dice.below(full ? 23 : 18)) {
      case 0, 1 -> read(type, scope);
      case 2 -> Code.number("(" + dice.word("- ~ +") + "#)", of(type, scope, less));
      case 3, 4 -> cast(type, scope, less);
      case 5 ->
          Code.number("(# ? # : #)", test(scope, less), of(type, scope, less), of(type, scope, 0));
      case 6 -> Code.number("(#)", effect(type, scope, less));
      case 7, 8 -> call(type, JdkMethods.random(dice, full), scope, less);
      case 9 ->
          call(
              type,
              helpers.isEmpty() || scope.isStatic()
                  ? JdkMethods.random(dice, full)
                  : dice.pick(helpers),
              scope,
              less);
      case 10 ->
          dice.oneIn(3)
              ? statements.switches().expression(type, scope, 0, false)
              : read(type, scope);
      case 18, 19 -> beyondLocals(type, scope, less);
      case 20, 21, 22 -> offered(type, scope, less);
      default -> binary(type, scope, less);
    };
  }

  Code constant(IntType type) {
    boolean isLong = type == LONG && !dice.oneIn(4);
    long value = dice.value(isLong || type != LONG ? type : INT);
    String literal = value + (isLong ? "L" : "");
    return Code.number(value < 0 ? "(" + literal + ")" : literal);
  }

  private Code read(IntType type, Scope scope) {
    Variable variable = variable(scope, v -> true);
    String name = variable.isBox() ? unboxed(variable) : variable.name();
    return Code.number(variable.fitsIn(type) ? name : "((int) " + name + ")");
  }

  private String unboxed(Variable box) {
    return dice.oneIn(3) ? box.name() + "." + box.type() + "Value()" : "(+" + box.name() + ")";
  }

  /** Favours the latest, so that what was just tested or set gets used; null if there is none. */
  Variable variable(Scope scope, Predicate<Variable> suits) {
    List<Variable> all = scope.variables().stream().filter(suits).toList();
    int count = all.size();
    return count == 0
        ? null
        : all.get(count - 1 - dice.below(dice.oneIn(2) ? count : Math.min(3, count)));
  }

  private Code cast(IntType type, Scope scope, int depth) {
    IntType target = dice.pick(List.of(IntType.BYTE, IntType.SHORT, IntType.CHAR, type));
    return Code.number("((" + target + ") #)", of(dice.type().promoted(), scope, depth));
  }

  private Code binary(IntType type, Scope scope, int depth) {
    String operator = dice.word(OPERATORS);
    Code other = rightOperand(operator, type, scope, depth);
    Code operand = operand(type, scope, depth);
    boolean swaps = !isShift(operator) && dice.oneIn(5);
    return Code.number("(# " + operator + " #)", swaps ? other : operand, swaps ? operand : other);
  }

  private Code rightOperand(String operator, IntType type, Scope scope, int depth) {
    if (dice.oneIn(2)) {
      return operand(isShift(operator) ? dice.type() : type, scope, depth);
    }
    boolean scales = isShift(operator) || operator.equals("/") || operator.equals("%");
    return scales && !dice.oneIn(4) ? Code.number("" + dice.between(1, 9)) : constant(type);
  }

  private static boolean isShift(String operator) {
    return operator.startsWith("<<") || operator.startsWith(">>");
  }

  /** An assignment, increment or decrement as an operand. */
  private Code effect(IntType type, Scope scope, int depth) {
    Variable target = variable(scope, v -> v.isWritable() && v.fitsIn(type));
    if (target == null) {
      return read(type, scope);
    }
    return Code.number(target.isBox() ? "+(#)" : "#", write(target, scope, depth));
  }

  /** Not in parentheses, so that it can be a statement. */
  Code write(Variable target, Scope scope, int depth) {
    String name = target.name();
    IntType type = target.type();
    boolean isBox = target.isBox();
    int form = dice.below(6);
    if (form == 0) {
      return Code.number(dice.word("@++ @-- ++@ --@").replace("@", name));
    }
    if (form <= 2 || (isBox && type != type.promoted())) {
      return Code.number(
          name + (isBox ? " = (" + type + ") #" : " = #"),
          isBox ? of(type, scope, depth) : operand(type, scope, depth));
    }
    if (full && !isBox && dice.oneIn(40)) {
      return Code.number(name + " " + dice.word("* + /") + "= 1.5");
    }
    String operator = dice.word(OPERATORS);
    IntType operand = isBox || dice.oneIn(2) ? type.promoted() : dice.type().promoted();
    return Code.number(
        name + " " + operator + "= #", rightOperand(operator, operand, scope, depth));
  }

  private Code call(IntType type, Callee callee, Scope scope, int depth) {
    List<Code> arguments = new ArrayList<>();
    for (IntType parameter : callee.parameters()) {
      arguments.add(of(parameter, scope, arguments.isEmpty() ? depth : 0));
    }
    return narrowed(
        new Code(Code.Sort.NUMBER, callee.template(), arguments), callee.result(), type);
  }

  private static Code narrowed(Code value, IntType from, IntType to) {
    return from == LONG && to != LONG ? Code.number("((int) #)", value) : value;
  }

  private Code offered(IntType type, Scope scope, int depth) {
    return repertoire
        .value(scope)
        .map(offer -> narrowed(offer.construct().write(scope, depth), offer.type(), type))
        .orElseGet(() -> read(type, scope));
  }

  /** What only the full dialects have. */
  private Code beyondLocals(IntType type, Scope scope, int depth) {
    int form = scope.isStatic() ? dice.pick(List.of(0, 6, 7)) : dice.below(8);
    return switch (form) {
      case 0, 1 -> Code.number("TABLE[#]", index(scope, depth));
      case 2 -> Code.number(dice.word("cells[#&1] nibbles[#&1]"), of(INT, scope, depth));
      case 3 -> Code.number("(cells[# & 1] += #)", of(INT, scope, depth), of(type, scope, depth));
      case 4 -> Code.number("poke(#)", of(INT, scope, depth));
      case 5 -> Code.number(dice.word("TABLE.length cells.length"));
      case 6 -> Code.number("(+Integer.valueOf(#))", of(INT, scope, depth));
      default -> dice.oneIn(2) ? closure(scope, depth) : read(type, scope);
    };
  }

  /** Seldom out of the table's bounds. */
  private Code index(Scope scope, int depth) {
    if (dice.oneIn(4)) {
      return operand(INT, scope, depth);
    }
    Code masked = Code.number("(# & 3)", of(INT, scope, depth));
    return dice.oneIn(3) ? Boxes.around(dice, INT, masked) : masked;
  }

  private Code closure(Scope scope, int depth) {
    Scope inside = scope.inClosure().withJump("return #;", INT);
    String template =
        dice.oneIn(2)
            ? "((IntSupplier) () -> {\n#}).getAsInt()"
            : "new IntSupplier() { public int getAsInt() {\n#}}.getAsInt()";
    return Code.number(template, Code.body(statements.body(inside, 1, 1, "return #;", INT, depth)));
  }

  Code test(Scope scope, int depth) {
    int less = depth - 1;
    int form = dice.below(depth <= 0 ? 7 : 13);
    if (form < 2 && !scope.flags().isEmpty()) {
      String flag = dice.pick(scope.flags());
      return depth > 0 && dice.oneIn(6)
          ? Code.test("(" + flag + " = #)", test(scope, less))
          : Code.test(flag);
    }
    return switch (form) {
      case 7, 8, 9 -> {
        String operator = dice.word("&& && && || || || & | ^ == !=");
        yield Code.test("(# " + operator + " #)", test(scope, less), test(scope, less));
      }
      case 10 -> Code.test("(!#)", test(scope, less));
      case 11 ->
          dice.oneIn(3)
              ? Code.test("(# ? # : #)", test(scope, 0), test(scope, 0), test(scope, 0))
              : comparison(scope, depth);
      default -> comparison(scope, depth);
    };
  }

  private Code comparison(Scope scope, int depth) {
    IntType type = dice.type().promoted();
    String relation = dice.word(RELATIONS);
    Code left = of(type, scope, dice.below(depth + 2));
    return switch (dice.below(8)) {
      case 0 -> Code.test("((# & #) " + dice.word("== !=") + " 0)", left, constant(type));
      case 1 ->
          Code.test(
              "(# % " + dice.between(2, 7) + " " + relation + " " + dice.below(2) + ")", left);
      case 2, 3, 4 -> Code.test("(# " + relation + " #)", left, of(type, scope, dice.below(2)));
      default -> Code.test("(# " + relation + " #)", left, constant(type));
    };
  }
}
