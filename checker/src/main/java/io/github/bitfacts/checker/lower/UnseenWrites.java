package io.github.bitfacts.checker.lower;

import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.program.ProgramBlock;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * Holds a write of a field back from inference until other code could see it. Thus {@code if
 * (++used == 8) used = 0} supplies 0 to 7 and never 8. Whatever can throw, call, return or repeat
 * publishes first.
 */
final class UnseenWrites {
  record Write(VariableElement field, Operand value, Tree where) {}

  /** Beyond this many, all are published. */
  private static final int CAPACITY = 16;

  private final Lowering code;
  private final Emitter out;

  UnseenWrites(Lowering code) {
    this.code = code;
    this.out = code.out;
  }

  /**
   * Adds a write to the root's own object or class.
   *
   * @param replaced what the heap held there; it holds nothing once unknown code has run
   */
  void add(Write write, @Nullable Operand replaced) {
    List<Write> writes = new ArrayList<>(out.state.unseen());
    writes.removeIf(
        earlier -> earlier.field().equals(write.field()) && earlier.value() == replaced);
    writes.add(write);
    out.state = out.state.withUnseen(writes);
    if (writes.size() > CAPACITY || out.block.isNowhere()) {
      publish();
    }
  }

  void publish() {
    if (!out.state.unseen().isEmpty()) {
      publish(out.state.unseen(), out.block);
      out.state = out.state.withUnseen(List.of());
    }
  }

  /**
   * Before code that can throw out of the body. A constructor's object then dies unseen, so a field
   * may be set first and tested afterwards.
   */
  void publishForCaller() {
    List<Write> writes = out.state.unseen();
    boolean hasStatics = false;
    for (Write write : writes) {
      hasStatics |= Symbols.isStatic(write.field());
    }
    if (!writes.isEmpty() && (hasStatics || !code.initialization.hasObjectToItself())) {
      publish();
    }
  }

  /** Before the field is read anew, from what has been published. */
  void publishAny(VariableElement field) {
    for (Write write : out.state.unseen()) {
      if (write.field().equals(field)) {
        publish();
      }
    }
  }

  /** Publishes some writes at the end of a block. */
  void publish(List<Write> writes, ProgramBlock block) {
    ProgramBlock current = out.block;
    out.block = block;
    for (Write write : writes) {
      code.supply(write.field(), write.value(), write.where());
    }
    out.block = current;
  }
}
