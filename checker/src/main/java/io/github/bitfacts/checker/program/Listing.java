package io.github.bitfacts.checker.program;

import io.github.bitfacts.checker.term.Term;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.checkerframework.dataflow.cfg.node.Node;

/** The text of a program, in which each variable has the source's name and no two have the same. */
final class Listing {
  private final List<ProgramBlock> blocks;
  private final Map<Term, String> names = new HashMap<>();
  private final Map<String, Integer> uses = new HashMap<>();

  Listing(List<ProgramBlock> blocks) {
    this.blocks = blocks;
    for (ProgramBlock block : blocks) {
      for (Node node : block.getNodes()) {
        if (node instanceof Instruction.Phi phi) {
          name(phi.variable(), phi.name.toString());
        } else if (node instanceof Instruction.Input input) {
          name(input.variable(), input.origin().source().toString());
        }
      }
    }
  }

  /** The second {@code i} is {@code i#2}, and an input such as {@code x > 0.5} gets braces. */
  private void name(Term variable, String source) {
    String word = source.contains(" ") ? "{" + source + "}" : source;
    int count = uses.merge(word, 1, Integer::sum);
    names.put(variable, count == 1 ? word : word + "#" + count);
  }

  String print(Term term) {
    return term.print(names::get);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (ProgramBlock block : blocks) {
      text.append(block).append(block.isLoopHead() ? " (loop):\n" : ":\n");
      for (Node node : block.getNodes()) {
        if (node instanceof Instruction instruction && instruction.isWorthPrinting()) {
          text.append("  ").append(instruction.print(this::print)).append('\n');
        }
      }
      text.append("  ").append(ending(block)).append('\n');
    }
    return text.toString();
  }

  private static String ending(ProgramBlock block) {
    List<ProgramBlock> targets = block.targets();
    return switch (targets.size()) {
      case 0 -> block.returns() ? "exit" : "throw";
      case 1 -> "goto " + targets.get(0);
      default -> "then " + targets.get(0) + " else " + targets.get(1);
    };
  }
}
