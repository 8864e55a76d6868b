package io.github.bitfacts.checker.program;

import io.github.bitfacts.checker.term.Term;
import java.util.ArrayList;
import java.util.List;
import org.checkerframework.dataflow.cfg.block.ConditionalBlock;
import org.checkerframework.dataflow.cfg.block.ConditionalBlockImpl;
import org.checkerframework.dataflow.cfg.block.RegularBlockImpl;
import org.checkerframework.dataflow.cfg.block.SpecialBlock;
import org.jspecify.annotations.Nullable;

/** The library's block, with its place in a {@link Program}. Only lowering changes it. */
public final class ProgramBlock extends RegularBlockImpl {
  private final int index;
  private final List<Instruction.Phi> phis = new ArrayList<>(0);
  private Instruction.@Nullable Branch branch;
  private int loopEnd;

  public ProgramBlock(int index) {
    this.index = index;
  }

  /** A block for code that no path leads to, which belongs to no program. */
  public static ProgramBlock nowhere() {
    return new ProgramBlock(-1);
  }

  public boolean isNowhere() {
    return index < 0;
  }

  /** Its place in {@link Program#blocks()}. */
  public int index() {
    return index;
  }

  public boolean isLoopHead() {
    return loopEnd != 0;
  }

  /** For the head of a loop, the index after the loop's last block. */
  public int loopEnd() {
    return loopEnd;
  }

  public void setLoopEnd(int end) {
    loopEnd = end;
  }

  /** Its first nodes. */
  public List<Instruction.Phi> phis() {
    return phis;
  }

  /** Phis go first and the branch stays last, in whatever order they come. */
  public void add(Instruction instruction) {
    instruction.setBlock(this);
    if (instruction instanceof Instruction.Phi phi) {
      contents.add(phis.size(), phi);
      phis.add(phi);
    } else {
      contents.add(contents.size() - (branch == null ? 0 : 1), instruction);
    }
  }

  /** Ends the block with a test, and returns the fork whose successors the caller sets. */
  public ConditionalBlockImpl fork(Instruction.Branch test) {
    addNode(test);
    branch = test;
    ConditionalBlockImpl fork = new ConditionalBlockImpl();
    setSuccessor(fork);
    return fork;
  }

  /** What chooses between two {@link #targets}; null if there are fewer. */
  public @Nullable Term condition() {
    return branch == null ? null : branch.condition();
  }

  /** Where control can go, for a true condition first; none if the code throws or returns. */
  public List<ProgramBlock> targets() {
    if (successor instanceof ConditionalBlock fork) {
      return List.of(
          (ProgramBlock) fork.getThenSuccessor(), (ProgramBlock) fork.getElseSuccessor());
    }
    return successor instanceof ProgramBlock next ? List.of(next) : List.of();
  }

  /** Whether the body completes normally at the end of this block. */
  public boolean returns() {
    return successor instanceof SpecialBlock end
        && end.getSpecialType() == SpecialBlock.SpecialBlockType.EXIT;
  }

  @Override
  public String toString() {
    return "B" + index;
  }
}
