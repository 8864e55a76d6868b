package io.github.bitfacts.checker.advice;

import io.github.bitfacts.checker.contract.Contract;
import io.github.bitfacts.checker.domain.Conversion;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.flow.Trace;
import io.github.bitfacts.checker.lower.Obligation;
import io.github.bitfacts.checker.term.IntType;
import io.github.bitfacts.checker.term.Term;

/** A value that may not fit its contract. */
record Failure(Obligation obligation, Value found, Trace trace, Phrases phrases) {
  Contract required() {
    return obligation.contract();
  }

  IntType type() {
    return required().type();
  }

  boolean isProvedBy(Value value) {
    return required().fact().isProvedBy(value);
  }

  /** The value as the source computes it, before Java widens it for its target. */
  Trace core() {
    return unwidened(trace);
  }

  static Trace unwidened(Trace value) {
    return value.term() instanceof Term.Convert cast && cast.op() != Conversion.TRUNCATE
        ? unwidened(value.operand(0))
        : value;
  }
}
