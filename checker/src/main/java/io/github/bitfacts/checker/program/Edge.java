package io.github.bitfacts.checker.program;

import io.github.bitfacts.checker.term.Term;
import java.util.List;

/**
 * A jump, taken when its guard is true.
 *
 * @param target the index of a block
 * @param arguments the values of the target's phis, in their order
 */
public record Edge(int target, Term guard, List<Term> arguments) {}
