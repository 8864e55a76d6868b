package io.github.bitfacts.checker.flow;

import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.term.Term;
import org.jspecify.annotations.Nullable;

/** The value of each kind of term, from the values of its operands. */
final class Transfer {

  /** The last result for each term, which stands as long as its operands are the same objects. */
  private record Memo(Value first, Value second, Value result) {}

  private final @Nullable Memo[] memos;

  Transfer(int termCount) {
    this.memos = new Memo[termCount];
  }

  Value of(Term.Constant constant) {
    Memo memo = memos[constant.id()];
    if (memo == null) {
      Value value = Value.constant(constant.width(), constant.value());
      memo = new Memo(value, value, value);
      memos[constant.id()] = memo;
    }
    return memo.result();
  }

  /** A term of one operand takes it twice. */
  @SuppressWarnings("ReferenceEquality") // a cheap test that may miss
  Value of(Term term, Value first, Value second) {
    Memo memo = memos[term.id()];
    if (memo == null || memo.first() != first || memo.second() != second) {
      boolean isNull = first.isEmpty() || second.isEmpty();
      memo =
          new Memo(first, second, isNull ? Value.empty(term.width()) : apply(term, first, second));
      memos[term.id()] = memo;
    }
    return memo.result();
  }

  private static Value apply(Term term, Value first, Value second) {
    Value result =
        term instanceof Term.OfTwo pair
            ? pair.apply(first, second)
            : ((Term.OfOne) term).apply(first);
    // An operation that is never defined may sit, unused, in one arm of a larger term.
    return result.isEmpty() ? Value.any(term.width()) : result;
  }
}
