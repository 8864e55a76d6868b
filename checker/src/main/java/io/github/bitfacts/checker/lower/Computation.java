package io.github.bitfacts.checker.lower;

import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.program.Instruction;
import io.github.bitfacts.checker.term.IntType;
import java.util.List;

/**
 * How the source computes an integer or tests two. Java's hidden steps are made plain: a compound
 * assignment is an operator and a cast, and an int that becomes a long is a cast.
 *
 * @param tree a hidden step has that of what it belongs to
 * @param kind an operator, a cast or a literal; or else {@code IDENTIFIER}
 * @param type that of the value; for a test, the type in which it compares
 * @param inputs its operands; for a read of a variable, what it holds on every path, if anything
 * @param index its place among {@link SourceMap#computations()}
 */
public record Computation(
    int index,
    Tree tree,
    Tree.Kind kind,
    IntType type,
    List<Computation> inputs,
    Instruction.Observe observation) {}
