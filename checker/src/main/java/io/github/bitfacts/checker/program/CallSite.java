package io.github.bitfacts.checker.program;

import io.github.bitfacts.checker.term.Term;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Supplier;

/**
 * A call whose callee's code is at hand.
 *
 * @param callee gives the callee's program, or nothing where it cannot be had
 * @param arguments by the position of their parameter, as in {@link Program#parameters()}
 */
public record CallSite(Supplier<Optional<Program>> callee, Map<Integer, Term> arguments) {
  /** The arguments in order, by the variable that the callee has for each, if it has one. */
  public Map<Term.Variable, Term> argumentsOf(Program called) {
    Map<Term.Variable, Term> given = new LinkedHashMap<>();
    for (Integer position : new TreeSet<>(arguments.keySet())) {
      Term.Variable parameter = called.parameters().get(position);
      if (parameter != null) {
        given.put(parameter, arguments.get(position));
      }
    }
    return given;
  }
}
