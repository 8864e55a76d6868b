package io.github.bitfacts.checker.differential;

import static io.github.bitfacts.checker.term.IntType.INT;

import io.github.bitfacts.checker.term.IntType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Generates statements. Each can complete normally, as javac sees it, unless it says otherwise. */
final class Statements {
  private final Dice dice;
  private final Dialect dialect;
  private final Expressions expressions;
  private final Switches switches;
  private final Loops loops;
  private final Facts facts;
  private final Repertoire repertoire;

  Statements(Dice dice, Dialect dialect, Repertoire repertoire) {
    this.dice = dice;
    this.dialect = dialect;
    this.expressions = new Expressions(dice, dialect, this, repertoire);
    this.repertoire = repertoire;
    this.facts = new Facts(dice, dialect, expressions);
    this.switches = new Switches(dice, dialect, this, expressions);
    this.loops = new Loops(dice, dialect, this, expressions);
  }

  Expressions expressions() {
    return expressions;
  }

  Switches switches() {
    return switches;
  }

  Facts facts() {
    return facts;
  }

  Loops loops() {
    return loops;
  }

  Code block(Scope scope, int depth) {
    return block(scope, dice.between(1, 2), depth, end -> Code.nothing());
  }

  /** A block that ends in a return or a yield. */
  Code body(Scope scope, int count, int depth, String exit, IntType type, int valueDepth) {
    return block(
        scope, count, depth, end -> Code.statement(exit, expressions.of(type, end, valueDepth)));
  }

  /** Some statements, and then one that sees their declarations. */
  Code block(Scope start, int count, int depth, Function<Scope, Code> last) {
    List<Code> all = new ArrayList<>();
    Scope scope = start;
    for (int i = 0; i < count; i++) {
      if (dice.oneIn(4)) {
        scope = declare(scope, all);
      } else {
        all.add(statement(scope, depth));
      }
    }
    all.add(last.apply(scope));
    return Code.sequence(all);
  }

  private Scope declare(Scope scope, List<Code> into) {
    int form = dice.below(dialect.isFull() ? 9 : 6);
    if (form < 2) {
      String flag = dice.name("flag");
      into.add(Code.statement("boolean " + flag + " = #;", expressions.test(scope, 1)));
      return scope.withFlag(flag);
    }
    if (form == 2) {
      String masked = dice.name("masked");
      Code operand = expressions.of(INT, scope, 0);
      into.add(Code.statement("int " + masked + " = # & #;", operand, expressions.constant(INT)));
      return scope.with(new Variable(masked, INT, Variable.Kind.FIXED));
    }
    if (form == 6) {
      return declareBox(scope, into);
    }
    if (form > 6) {
      return declareWithFact(scope, into);
    }
    return declare(scope, form == 3 ? Variable.Kind.FIXED : Variable.Kind.LOCAL, into);
  }

  Scope declare(Scope scope, Variable.Kind kind, List<Code> into) {
    Variable local = new Variable(dice.name("v"), dice.type(), kind);
    Code value = expressions.of(local.type(), scope, dice.below(3));
    into.add(Code.statement(local.type() + " " + local.name() + " = #;", value));
    return scope.with(local);
  }

  /** Where it can, the local hides a field. */
  private Scope declareWithFact(Scope scope, List<Code> into) {
    List<String> hideable = scope.hideableNames();
    String name = hideable.isEmpty() || dice.oneIn(3) ? dice.name("v") : dice.pick(hideable);
    Variable local = facts.bounded(new Variable(name, dice.type(), Variable.Kind.LOCAL));
    Code value = facts.valueFor(local, scope.without(name), 1);
    into.add(Code.statement(local.declaration() + " = #;", value));
    return scope.with(local);
  }

  private Scope declareBox(Scope scope, List<Code> into) {
    Variable box = new Variable(dice.name("box"), dice.type(), Variable.Kind.LOCAL).boxed();
    String start = box.declaration() + " = ";
    String cast = "(" + box.type() + ") #;";
    Code value = expressions.of(box.type(), scope, 1);
    into.add(
        dice.oneIn(3)
            ? Code.statement(start + "# ? null : " + cast, expressions.test(scope, 0), value)
            : Code.statement(start + cast, value));
    return scope.with(box);
  }

  private Code statement(Scope scope, int depth) {
    boolean full = dialect.isFull();
    if (depth <= 0) {
      return full && dice.oneIn(6) ? onHeap(scope) : assignment(scope);
    }
    int less = depth - 1;
    return switch (dice.below(full ? 21 : 12)) {
      case 0, 1 -> Code.statement("if (#) {\n#}", expressions.test(scope, 2), block(scope, less));
      case 2, 3 ->
          Code.statement(
              "if (#) {\n#} else {\n#}",
              expressions.test(scope, 1),
              block(scope, less),
              block(scope, less));
      case 4, 5 -> Code.statement("if (#) {\n#}", expressions.test(scope, 1), abrupt(scope, less));
      case 6 -> switches.statement(scope, less);
      case 7, 12, 13 -> loops.areAllowed(scope) ? loops.loop(scope, less) : assignment(scope);
      case 8 -> dice.oneIn(2) ? labelled(scope, depth) : switches.assigned(scope, less);
      case 14, 15 -> scope.mayTry() ? guarded(scope, less) : assignment(scope);
      case 16 -> onHeap(scope);
      case 17, 18, 19, 20 -> offered(scope, less);
      default -> assignment(scope);
    };
  }

  /** A use of one of the class's features. */
  Code offered(Scope scope, int depth) {
    return repertoire
        .statement(scope)
        .map(offer -> Code.statement("{\n#}", offer.construct().write(scope, depth)))
        .orElseGet(() -> assignment(scope));
  }

  Code assignment(Scope scope) {
    if (scope.variables().stream().anyMatch(Facts::isTarget) && dice.oneIn(4)) {
      return facts.write(scope);
    }
    Variable target = expressions.variable(scope, Variable::isWritable);
    if (!scope.flags().isEmpty() && dice.oneIn(8)) {
      String operator = dice.word("= = &= |= ^=");
      return Code.statement(
          dice.pick(scope.flags()) + " " + operator + " #;", expressions.test(scope, 1));
    }
    return target == null
        ? Code.statement(";")
        : Code.statement("#;", expressions.write(target, scope, dice.below(3)));
  }

  private Code labelled(Scope scope, int depth) {
    String label = dice.name("block");
    return Code.statement(
        label + ": {\n#}", block(scope.withJump("break " + label + ";"), depth - 1));
  }

  /** A statement that cannot complete normally. */
  Code abrupt(Scope scope, int depth) {
    int form = dialect.isFull() ? dice.below(10) : 9;
    if (form == 0 || scope.jumps().isEmpty()) {
      return Code.statement("throw Subject.STOP;");
    }
    if (form <= 2 && depth > 0 && scope.mayTry()) {
      Code jump = abrupt(scope, depth - 1);
      Code other = dice.oneIn(3) ? abrupt(scope, 0) : block(scope, depth - 1);
      return Code.statement(
          "try {\n#} finally {\n#}", form == 1 ? jump : other, form == 1 ? other : jump);
    }
    List<Scope.Jump> jumps = scope.jumps();
    Scope.Jump jump = jumps.get(Math.max(dice.below(jumps.size()), dice.below(jumps.size())));
    return jump.template().contains("#")
        ? Code.statement(jump.template(), expressions.of(jump.type(), scope, 1))
        : Code.statement(jump.template());
  }

  private Code guarded(Scope scope, int depth) {
    Code risky = Code.statement("{\n#}\n##", block(scope, depth), hazard(scope), block(scope, 0));
    String caught = dice.word("ArithmeticException RuntimeException RuntimeException Throwable");
    String handler = " catch (" + caught + " " + dice.name("e") + ") {\n#}";
    Code after = block(scope, depth);
    return switch (scope.isStatic() ? dice.pick(List.of(0, 1, 3)) : dice.below(6)) {
      case 0 -> Code.statement("try {\n#} finally {\n#}", risky, after);
      case 1 ->
          Code.statement("try {\n#}" + handler + " finally {\n#}", risky, block(scope, 0), after);
      case 2 ->
          Code.statement(
              "try (Subject " + dice.name("resource") + " = other) {\n#}" + handler, risky, after);
      default -> Code.statement("try {\n#}" + handler, risky, after);
    };
  }

  /** A statement that is likely to throw on some inputs and not on others. */
  private Code hazard(Scope scope) {
    Variable target = expressions.variable(scope, v -> v.isWritable() && !v.isBox());
    String template =
        !scope.isStatic() && dice.oneIn(3) ? " += poke(#);" : " " + dice.word("/ %") + "= # & 3;";
    return Code.statement(target.name() + template, expressions.of(INT, scope, 1));
  }

  /** Writes that keep the facts of the {@link Fixtures}, and what else can disturb a field. */
  private Code onHeap(Scope scope) {
    if (scope.isStatic()) {
      return assignment(scope);
    }
    Code value = expressions.of(INT, scope, 1);
    String owner = dice.word(" other.");
    return switch (dice.below(9)) {
      case 0 -> Code.statement(owner + "nibble " + dice.word("= ^= |=") + " # & 15;", value);
      case 1 -> Code.statement(owner + "nibble " + dice.word("&= >>=") + " #;", value);
      case 2 -> Code.statement(owner + "aligned " + dice.word("= += -=") + " # << 2;", value);
      case 3 -> Code.statement("nibbles[" + dice.below(2) + "] = # >>> 28;", value);
      case 4, 5 ->
          Code.statement("other = # ? Subject.this : new Subject();", expressions.test(scope, 0));
      case 6 -> Code.statement("assert #;", expressions.test(scope, 1));
      case 7 ->
          scope.mayTry()
              ? Code.statement("synchronized (other) {\n#}", block(scope, 0))
              : assignment(scope);
      default -> Code.statement(owner + "poke(#);", value);
    };
  }
}
