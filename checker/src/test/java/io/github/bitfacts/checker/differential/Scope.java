package io.github.bitfacts.checker.differential;

import io.github.bitfacts.checker.term.IntType;
import java.util.List;
import java.util.stream.Stream;

/**
 * What generated code may use at one point.
 *
 * @param flags the boolean locals
 * @param rounds how many rounds a loop may still run, given the loops around it
 * @param mayTry false where operands wait on the stack: javac miscompiles some handlers there
 */
record Scope(
    List<Variable> variables, List<String> flags, List<Jump> jumps, int rounds, boolean mayTry) {
  /** A break, continue, yield or return. Its {@code #}, if it has one, takes the type. */
  record Jump(String template, IntType type) {}

  static Scope of(List<Variable> variables, int rounds) {
    return new Scope(variables, List.of(), List.of(), rounds, true);
  }

  Scope with(Variable variable) {
    return new Scope(append(variables, variable), flags, jumps, rounds, mayTry);
  }

  Scope withFlag(String flag) {
    return new Scope(variables, append(flags, flag), jumps, rounds, mayTry);
  }

  Scope withJump(String statement) {
    return withJump(statement, IntType.INT);
  }

  Scope withJump(String template, IntType type) {
    return new Scope(variables, flags, append(jumps, new Jump(template, type)), rounds, mayTry);
  }

  Scope inLoop(int count) {
    return new Scope(variables, flags, jumps, rounds / Math.max(2, count), mayTry);
  }

  Scope inSwitchExpression(IntType type, boolean stackIsEmpty) {
    return new Scope(variables, flags, List.of(), rounds, mayTry && stackIsEmpty)
        .withJump("yield +#;", type);
  }

  Scope inClosure() {
    List<Variable> visible =
        variables.stream().filter(v -> v.isField() || v.kind() == Variable.Kind.FIXED).toList();
    return of(visible, rounds).withJump("return #;", IntType.INT);
  }

  private static <T> List<T> append(List<T> list, T item) {
    return Stream.concat(list.stream(), Stream.of(item)).toList();
  }
}
