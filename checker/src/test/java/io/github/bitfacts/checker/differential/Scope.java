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
 * @param isStatic there is no object of the top-level class
 */
record Scope(
    List<Variable> variables,
    List<String> flags,
    List<Jump> jumps,
    int rounds,
    boolean mayTry,
    boolean isStatic) {
  /** A break, continue, yield or return. Its {@code #}, if it has one, takes the type. */
  record Jump(String template, IntType type) {}

  static Scope of(List<Variable> variables, int rounds) {
    return new Scope(variables, List.of(), List.of(), rounds, true, false);
  }

  Scope asStatic() {
    return new Scope(variables, flags, jumps, rounds, mayTry, true);
  }

  /** It hides a field of the same name. */
  Scope with(Variable variable) {
    List<Variable> visible = append(without(variable.name()).variables, variable);
    return new Scope(visible, flags, jumps, rounds, mayTry, isStatic);
  }

  Scope without(String name) {
    List<Variable> rest = variables.stream().filter(v -> !v.name().equals(name)).toList();
    return new Scope(rest, flags, jumps, rounds, mayTry, isStatic);
  }

  /** The names of the fields that code could still reach if a local hid them. */
  List<String> hideableNames() {
    return variables.stream()
        .filter(
            v ->
                v.name().equals("this." + v.simpleName())
                    || v.name().equals("Subject." + v.simpleName()))
        .map(Variable::simpleName)
        .filter(name -> variables.stream().anyMatch(v -> v.isField() && v.name().equals(name)))
        .toList();
  }

  Scope withFlag(String flag) {
    return new Scope(variables, append(flags, flag), jumps, rounds, mayTry, isStatic);
  }

  Scope withJump(String statement) {
    return withJump(statement, IntType.INT);
  }

  Scope withJump(String template, IntType type) {
    return new Scope(
        variables, flags, append(jumps, new Jump(template, type)), rounds, mayTry, isStatic);
  }

  Scope inLoop(int count) {
    return new Scope(variables, flags, jumps, rounds / Math.max(2, count), mayTry, isStatic);
  }

  Scope inSwitchExpression(IntType type, boolean stackIsEmpty) {
    return new Scope(variables, flags, List.of(), rounds, mayTry && stackIsEmpty, isStatic)
        .withJump("yield +#;", type);
  }

  /** In an anonymous class, {@code this} is another object. */
  Scope inClosure() {
    List<Variable> visible =
        variables.stream()
            .filter(v -> v.isField() || v.kind() == Variable.Kind.FIXED)
            .filter(v -> !v.name().startsWith("this."))
            .toList();
    return new Scope(visible, List.of(), List.of(), rounds, true, isStatic);
  }

  private static <T> List<T> append(List<T> list, T item) {
    return Stream.concat(list.stream(), Stream.of(item)).toList();
  }
}
