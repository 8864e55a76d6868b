package io.github.bitfacts.checker.lower;

import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.contract.Contract;
import io.github.bitfacts.checker.program.Instruction;

/**
 * An integer that must fit a contract. Code in a finally block has one for each of its copies.
 *
 * @param where the expression to point at
 */
public record Obligation(
    Tree where, Target target, Contract contract, Instruction.Observe observation) {}
