package io.github.bitfacts.checker.analysis;

import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.domain.BitWidth;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.flow.Flow;
import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.lower.Obligation;
import io.github.bitfacts.checker.lower.SourceMap;
import io.github.bitfacts.checker.program.Instruction;
import io.github.bitfacts.checker.program.Program;
import io.github.bitfacts.checker.source.Body;
import io.github.bitfacts.checker.term.IntType;
import java.util.List;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** What is known of one body. */
public record Analysis(Body body, Program program, SourceMap sourceMap, Flow flow) {

  /** What an integer expression can be: empty where it is never reached, and null if not known. */
  public @Nullable Value valueOf(Tree expression) {
    IntType type = JavaTypes.integer(Syntax.typeOf(expression));
    return sourceMap.computationsOf(expression).stream()
        .filter(computation -> computation.type() == type)
        .map(computation -> flow.valueOf(computation.observation()))
        .reduce(Value::join)
        .orElse(null);
  }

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

  /** All that the body stores in an integer variable or field of the given width. */
  public Value writtenTo(Element variable, @BitWidth int width) {
    return flow.valueOf(
        sourceMap.writesOf(variable).stream().map(SourceMap.Write::observation).toList(), width);
  }
}
