package io.github.bitfacts.checker.flow;

import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.term.Term;
import io.github.bitfacts.checker.term.ValueText;
import org.checkerframework.dataflow.analysis.AbstractValue;

/** The value of a node, as the library keeps it, and the store in which it was found. */
final class NodeValue implements AbstractValue<NodeValue> {
  final Value value;
  final TermStore store;

  private final Term term;

  NodeValue(Term term, Value value, TermStore store) {
    this.term = term;
    this.value = value;
    this.store = store;
  }

  @Override
  public NodeValue leastUpperBound(NodeValue other) {
    return new NodeValue(term, value.join(other.value), store.leastUpperBound(other.store));
  }

  @Override
  public String toString() {
    return describe(term, value);
  }

  /** An integer term has no type, so its bits are read as signed. */
  static String describe(Term term, Value value) {
    if (value.isAny()) {
      return "any";
    }
    if (term.isFloat()) {
      return ValueText.floats(value);
    }
    if (value.width() == 1 && value.isConstant()) {
      return String.valueOf(value.constant() != 0);
    }
    String range = ValueText.range(value, false);
    boolean showsBits =
        !value.isEmpty()
            && !value.isConstant()
            && value.negativePart().isEmpty()
            && !isPlain(value);
    return showsBits
        ? range + ", bits " + ValueText.bits(value.bits(), ValueText.significantBits(value))
        : range;
  }

  /** Whether the bounds say all that the bits do. */
  private static boolean isPlain(Value value) {
    Value range = Value.signedRange(value.width(), value.signedMin(), value.signedMax());
    return range.bits().equals(value.bits());
  }
}
