package io.github.bitfacts.checker.arrays;

import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.contract.Contract;
import io.github.bitfacts.checker.domain.Value;
import java.util.List;

/**
 * All that can get into the integers, at whatever depth, of the arrays that an expression gives.
 *
 * @param fixed what the syntax alone shows: constants, zeros, and the facts of the arrays' holders
 * @param stored the other expressions that give an element, and the elements that are written
 * @param facts of the places that may hold the arrays, and so write them
 */
public record Contents(Value fixed, List<Tree> stored, List<Contract> facts) {}
