package io.github.bitfacts.checker.differential;

import io.github.bitfacts.checker.differential.Repertoire.Context;
import io.github.bitfacts.checker.term.IntType;
import java.util.ArrayList;
import java.util.List;

/** A class that is being generated: its members so far, and the means to write more. */
final class Draft {
  /** How many rounds a loop may run outside {@code run}. */
  private static final int ROUNDS = 4;

  final Dice dice;
  final Statements statements;
  final Expressions expressions;
  final Facts facts;
  final Repertoire repertoire;

  private final Dialect dialect;
  private final List<Code> members = new ArrayList<>();
  private final List<Variable> fields = new ArrayList<>();
  private final List<Variable> staticFields = new ArrayList<>();

  Draft(Dice dice, Dialect dialect) {
    this.dice = dice;
    this.dialect = dialect;
    this.repertoire = new Repertoire(dice);
    this.statements = new Statements(dice, dialect, repertoire);
    this.expressions = statements.expressions();
    this.facts = statements.facts();
  }

  void declare(String template, Code... parts) {
    members.add(Code.statement(template, parts));
  }

  List<Code> members() {
    return List.copyOf(members);
  }

  /** Lets later code name a field. */
  void expose(Context context, Variable field) {
    fields.add(field);
    if (context == Context.ANY) {
      staticFields.add(field);
    }
  }

  List<Variable> fields() {
    return List.copyOf(fields);
  }

  /** Often {@code length}, which a checker could take for that of an array. */
  String fieldName() {
    boolean isFree = fields.stream().noneMatch(field -> field.name().equals("length"));
    return isFree && dice.oneIn(2) ? "length" : dice.name("field");
  }

  /** Goes before a declaration that has no fact. */
  String reveal() {
    return dialect.reveals() ? "@Reveal " : "";
  }

  /** Whether the class may have facts that are false. */
  boolean isDoubtful() {
    return dialect == Dialect.DOUBTFUL;
  }

  /** The start of a body. Static code has a variable even where it has no field to name. */
  Scope scope(Context context, Variable... parameters) {
    Scope scope =
        context == Context.ANY
            ? Scope.of(staticFields, ROUNDS)
                .asStatic()
                .with(new Variable("Subject.shared", IntType.INT, Variable.Kind.FIELD))
            : Scope.of(fields, ROUNDS);
    for (Variable parameter : parameters) {
      scope = scope.with(parameter);
    }
    return scope;
  }

  /** The body of a method that returns a value for {@code result}. */
  Code returning(Variable result, Scope scope) {
    // Any other return would rarely fit a fact.
    Scope inside = result.fact().isEmpty() ? scope.withJump("return #;", result.type()) : scope;
    return Code.body(
        statements.block(
            inside,
            dice.below(3),
            dice.below(2),
            end -> Code.statement("return #;", facts.valueFor(result, end, 1))));
  }

  /** Offers an expression whose {@code #} each take a value for one of the parameters. */
  void offerCall(Context context, IntType result, String template, Variable... parameters) {
    repertoire.addValue(
        context,
        result,
        (scope, depth) -> Code.number(template, arguments(scope, depth, parameters)));
  }

  Code[] arguments(Scope scope, int depth, Variable... parameters) {
    Code[] arguments = new Code[parameters.length];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = facts.valueFor(parameters[i], scope, i == 0 ? depth : 0);
    }
    return arguments;
  }
}
