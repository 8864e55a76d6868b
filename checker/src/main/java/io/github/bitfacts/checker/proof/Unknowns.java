package io.github.bitfacts.checker.proof;

import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.program.Origin;
import io.github.bitfacts.checker.solver.Simplifier;
import io.github.bitfacts.checker.term.IntType;
import io.github.bitfacts.checker.term.NumberType;
import io.github.bitfacts.checker.term.Term;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes the variables of a symbolic execution, and remembers what each stands for. */
final class Unknowns {
  final Simplifier simplifier = new Simplifier();
  private final Map<Term.Variable, Origin> origins = new HashMap<>();
  private final Set<Term.Variable> widened = new HashSet<>();

  Term.Variable input(Value range, Origin origin) {
    Term.Variable variable = variable(range, origin.type());
    if (origin.kind() != Origin.Kind.HIDDEN && !range.isEmpty()) {
      origins.put(variable, origin);
    }
    return variable;
  }

  private Term.Variable variable(Value range, @Nullable NumberType type) {
    if (type == null || type instanceof IntType) {
      return type == IntType.CHAR ? simplifier.unsignedVariable(range) : simplifier.variable(range);
    }
    return simplifier.floatVariable(range);
  }

  /** A value that the user cannot choose or name. */
  Term.Variable hidden(Value range) {
    return simplifier.variable(range);
  }

  /** The value of a loop's variable after rounds that were not followed. */
  Term.Variable widened(Value range, boolean isFloat) {
    Term.Variable variable = isFloat ? simplifier.floatVariable(range) : hidden(range);
    widened.add(variable);
    return variable;
  }

  /** Null for a variable that an example cannot name. */
  @Nullable Origin originOf(Term.Variable variable) {
    return origins.get(variable);
  }

  boolean isWidened(Term.Variable variable) {
    return widened.contains(variable);
  }
}
