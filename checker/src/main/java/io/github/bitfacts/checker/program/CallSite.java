package io.github.bitfacts.checker.program;

import io.github.bitfacts.checker.term.Term;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A call whose callee's code is at hand.
 *
 * @param callee gives the callee's program, or nothing where it cannot be had
 * @param arguments by the position of their parameter, as in {@link Program#parameters()}
 */
public record CallSite(Supplier<Optional<Program>> callee, Map<Integer, Term> arguments) {}
