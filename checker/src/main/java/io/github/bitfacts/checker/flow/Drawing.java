package io.github.bitfacts.checker.flow;

import io.github.bitfacts.checker.program.Instruction;
import io.github.bitfacts.checker.program.Program;
import io.github.bitfacts.checker.program.ProgramBlock;
import java.util.List;
import org.checkerframework.dataflow.analysis.Analysis;
import org.checkerframework.dataflow.analysis.Store;
import org.checkerframework.dataflow.cfg.block.Block;
import org.checkerframework.dataflow.cfg.node.Node;
import org.checkerframework.dataflow.cfg.visualize.DOTCFGVisualizer;
import org.jspecify.annotations.Nullable;

/** The library's Graphviz drawing, with the source's names and without the library's own. */
final class Drawing extends DOTCFGVisualizer<NodeValue, TermStore, Transfer> {
  private final Program program;

  Drawing(Program program) {
    this.program = program;
  }

  String of(Fixpoint analysis) {
    return visualizeGraph(program, program.getEntryBlock(), analysis) + "\n";
  }

  @Override
  public String visualizeBlock(
      Block block, @Nullable Analysis<NodeValue, TermStore, Transfer> analysis) {
    return block instanceof ProgramBlock
        ? block + getSeparator() + super.visualizeBlock(block, analysis) + getSeparator()
        : super.visualizeBlock(block, null);
  }

  @Override
  protected List<Node> addBlockContent(Block block) {
    return block.getNodes().stream()
        .filter(node -> node instanceof Instruction step && step.isWorthPrinting())
        .toList();
  }

  @Override
  public String visualizeBlockNode(
      Node node, @Nullable Analysis<NodeValue, TermStore, Transfer> analysis) {
    NodeValue value = analysis == null ? null : analysis.getValue(node);
    String text = node instanceof Instruction step ? step.print(program::print) : node.toString();
    return escapeString(value == null ? text : text + "   [" + value + "]");
  }

  @Override
  public String visualizeStoreKeyVal(String name, Object value) {
    return escapeString("  " + name + ": " + value);
  }

  @Override
  protected String visualizeEdge(Object from, Object to, String flowRule) {
    String label =
        switch (Store.FlowRule.valueOf(flowRule)) {
          case THEN_TO_BOTH, THEN_TO_THEN -> "true";
          case ELSE_TO_BOTH, ELSE_TO_ELSE -> "false";
          case EACH_TO_EACH -> "";
        };
    return super.visualizeEdge(from, to, label);
  }

  /** The library leaves a backslash, which could end the label, and Graphviz reads entities. */
  @Override
  protected String escapeString(String text) {
    String plain = text.replace("\\", "\\\\").replaceAll("&(?=[#\\w]+;)", "&amp;");
    return super.escapeString(plain.replaceAll("\\p{Cntrl}", " "));
  }
}
