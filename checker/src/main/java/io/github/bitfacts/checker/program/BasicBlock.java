package io.github.bitfacts.checker.program;

import io.github.bitfacts.checker.term.Term;
import java.util.List;

/**
 * Straight-line code.
 *
 * @param index its place in {@link Program#blocks()}
 * @param loopEnd for the head of a loop, the index after the loop's last block; otherwise 0
 * @param phis the variables that each incoming edge binds, all at once
 * @param edges at most one guard is true; with none, the code has thrown or ended
 */
public record BasicBlock(
    int index,
    int loopEnd,
    List<Term.Variable> phis,
    List<Instruction> instructions,
    List<Edge> edges) {

  public boolean isLoopHead() {
    return loopEnd != 0;
  }
}
