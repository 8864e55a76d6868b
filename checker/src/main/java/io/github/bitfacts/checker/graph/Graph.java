package io.github.bitfacts.checker.graph;

import com.sun.source.util.TreePath;
import java.util.List;
import java.util.Map;
import javax.annotation.processing.ProcessingEnvironment;
import org.checkerframework.dataflow.cfg.block.Block;
import org.checkerframework.dataflow.cfg.block.ConditionalBlock;
import org.checkerframework.dataflow.cfg.block.RegularBlock;

/**
 * The control flow of one body.
 *
 * <p>A block's successor is another of these blocks, a {@link ConditionalBlock} that picks between
 * two of them by the block's closing {@link Step.Kind#TEST}, or null where control leaves the body.
 *
 * @param blocks in source order, so that only the jump to a loop's head goes backward; the first is
 *     the entry and the last is the normal exit
 * @param loopEnds for the head of each loop, the index after the loop's last block
 */
public record Graph(List<RegularBlock> blocks, Map<Block, Integer> loopEnds) {

  /** Builds the graph of a block, of a field's declaration, or of a lambda's expression. */
  public static Graph of(TreePath code, ProcessingEnvironment environment, boolean trustAsserts) {
    return new GraphBuilder(environment, trustAsserts).build(code);
  }
}
