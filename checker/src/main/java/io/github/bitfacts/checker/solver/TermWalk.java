package io.github.bitfacts.checker.solver;

import io.github.bitfacts.checker.term.Term;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gives each term a value, once, and operands first. It keeps its own stack, since an unrolled term
 * can be deep.
 */
public abstract class TermWalk<V> {
  protected Map<Term, V> values = new HashMap<>();

  /** Called when the term's operands have their values. */
  protected abstract V compute(Term term);

  public final V valueOf(Term term) {
    walk(term, Integer.MAX_VALUE);
    return Objects.requireNonNull(values.get(term));
  }

  /** Whether the term has its value already. */
  public final boolean contains(Term term) {
    return values.containsKey(term);
  }

  public final int size() {
    return values.size();
  }

  /** Stops short of the root rather than meet more than {@code limit} new terms. */
  protected final void walk(Term root, int limit) {
    if (contains(root)) {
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
        values.put(term, compute(waiting.pop()));
      }
    }
  }

  private @Nullable Term firstUndone(Term term) {
    for (Term operand : term.operands()) {
      if (!contains(operand)) {
        return operand;
      }
    }
    return null;
  }
}
