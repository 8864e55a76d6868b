package io.github.bitfacts.checker.library;

import io.github.bitfacts.checker.term.Term;
import org.jspecify.annotations.Nullable;

/** The model of one method of the {@link Table}. */
record Entry(Family family, Effect effect, String name, String parameters) implements Model {
  @Override
  public @Nullable Term apply(Invocation invocation) {
    Call call = new Call(invocation, parameters);
    Expression result =
        switch (family) {
          case BOXES -> Boxes.result(name, call);
          case CHARACTERS -> Characters.result(name, call);
          case ARITHMETIC -> Arithmetic.result(name, call);
          case CHECKS -> Checks.result(name, call);
          case QUERIES -> Queries.result(name, call);
        };
    return result == null ? null : result.term();
  }

  @Override
  public boolean statesWhenItThrows() {
    return family != Family.QUERIES;
  }

  @Override
  public boolean isHarmless() {
    return effect == Effect.NEVER;
  }

  @Override
  public boolean isHarmlessOnReturn() {
    return effect != Effect.ANY_TIME;
  }
}
