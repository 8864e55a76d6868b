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
import java.util.List;

/** What is known of one body. */
public record Analysis(
    Body body, Program program, SourceMap sourceMap, Flow flow, Inference inference) {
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
