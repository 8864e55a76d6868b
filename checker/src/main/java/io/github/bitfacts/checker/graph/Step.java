package io.github.bitfacts.checker.graph;

import com.sun.source.tree.Tree;
import java.util.Objects;
import javax.lang.model.util.Types;
import org.checkerframework.dataflow.cfg.node.MarkerNode;
import org.checkerframework.dataflow.cfg.node.Node;
import org.jspecify.annotations.Nullable;

/** A node for something that the library's own nodes leave out or leave implicit. */
public final class Step extends MarkerNode {

  /** What a step does. Its tree and operand are given with each kind. */
  public enum Kind {
    /** A constant expression. */
    CONSTANT,
    TRUE,
    FALSE,
    /** Ends a block whose successor branches on the operand. */
    TEST,
    /** Whether the tree throws to a handler. */
    THROWS,
    /** Whether an assert is enabled, or a catch clause applies. */
    CHOICE,
    /** Keeps the operand as the value of a conditional, a switch or a short-circuit operator. */
    SAVE,
    /** The value that was saved for the tree. */
    LOAD,
    /** The operand is the result of the method or lambda; the tree is its expression. */
    RESULT,
    /** A value is about to be returned, but a finally block or a close() comes first. */
    CLEANUP_AHEAD,
    /** A switch on an enum may build javac's table before it evaluates its selector. */
    SWITCH_TABLE,
    /** A switch starts on the operand. */
    SELECT,
    /** Whether the operand matches a case label or a pattern, whose variables it binds. */
    MATCH,
    /** A for-each loop starts on the operand. */
    ITERATE,
    /** Whether the for-each loop has another element. */
    HAS_NEXT,
    /** Binds the variable of the for-each loop. */
    NEXT,
    /** A {@code new} begins: its class is initialized before its arguments are evaluated. */
    ALLOCATE,
    /** Code runs that the source does not call by name: a close() or a toString(). */
    HIDDEN_CALL
  }

  private final Kind kind;
  private final Tree source;
  private final @Nullable Node operand;

  Step(Kind kind, Tree source, @Nullable Node operand, Types types) {
    super(source, kind.name(), types);
    this.kind = kind;
    this.source = source;
    this.operand = operand;
  }

  public Kind kind() {
    return kind;
  }

  public Tree source() {
    return source;
  }

  public Node operand() {
    return Objects.requireNonNull(operand, getMessage());
  }
}
