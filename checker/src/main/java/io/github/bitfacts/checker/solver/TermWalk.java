package io.github.bitfacts.checker.solver;

import io.github.bitfacts.checker.term.Term;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/** Visits terms, operands first. It keeps its own stack, since an unrolled term can be deep. */
public abstract class TermWalk {
  /** Whether the term needs no visit. It must be true of a term once that has been visited. */
  protected abstract boolean isDone(Term term);

  protected abstract void visit(Term term);

  protected final void walk(Term root) {
    walk(root, Integer.MAX_VALUE);
  }

  /** Stops short of the root rather than meet more than {@code limit} new terms. */
  protected final void walk(Term root, int limit) {
    if (isDone(root)) {
      return;
    }
    ArrayDeque<Term> waiting = new ArrayDeque<>();
    waiting.push(root);
    for (int met = 1; met <= limit && !waiting.isEmpty(); ) {
      Term term = waiting.element();
      Term operand = firstUndone(term);
      if (operand != null) {
        waiting.push(operand);
        met++;
      } else {
        visit(waiting.pop());
      }
    }
  }

  private @Nullable Term firstUndone(Term term) {
    for (Term operand : term.operands()) {
      if (!isDone(operand)) {
        return operand;
      }
    }
    return null;
  }
}
