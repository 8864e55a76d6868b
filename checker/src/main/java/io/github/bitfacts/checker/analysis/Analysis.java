package io.github.bitfacts.checker.analysis;

import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.domain.BitWidth;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.flow.Flow;
import io.github.bitfacts.checker.lower.Obligation;
import io.github.bitfacts.checker.lower.SourceMap;
import io.github.bitfacts.checker.program.Instruction;
import io.github.bitfacts.checker.program.Program;
import io.github.bitfacts.checker.source.Body;
import io.github.bitfacts.checker.term.Term;
import java.util.List;
import java.util.function.Function;

/**
 * What is known of one body.
 *
 * @param supplies what the class gives to an input; none unless it is inferred
 */
public record Analysis(
    Body body,
    Program program,
    SourceMap sourceMap,
    Flow flow,
    Function<Term, List<Supply>> supplies) {
  /**
   * False only for a lambda, a method reference or a local class that is known never to be made.
   */
  boolean reaches(Tree closure) {
    List<Instruction.Observe> creations = sourceMap.creationsOf(closure);
    return creations.isEmpty() || creations.stream().anyMatch(flow::reaches);
  }

  /** Whether bounds and bits alone settle an obligation. */
  public boolean proves(Obligation obligation) {
    return obligation.contract().fact().isProvedBy(flow.valueOf(obligation.observation()));
  }

  /** All that the body returns, given the width of its result. */
  public Value results(@BitWidth int width) {
    return flow.valueOf(program.results(), width);
  }
}
