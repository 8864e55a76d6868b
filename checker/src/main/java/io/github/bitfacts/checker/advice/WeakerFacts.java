package io.github.bitfacts.checker.advice;

import io.github.bitfacts.checker.contract.Contract;
import io.github.bitfacts.checker.domain.Congruence;
import io.github.bitfacts.checker.domain.Fact;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.domain.Widths;
import io.github.bitfacts.checker.lower.Target;
import io.github.bitfacts.checker.term.IntType;
import io.github.bitfacts.checker.term.ValueText;
import java.math.BigInteger;
import java.util.Optional;
import java.util.StringJoiner;

/** The facts that would hold in place of one that fails. */
final class WeakerFacts {
  private final Contract required;
  private final IntType type;
  private final Value found;

  WeakerFacts(Failure failure) {
    this.required = failure.required();
    this.type = failure.type();
    // A variable or a parameter must go on taking the values that other code gives it.
    this.found =
        failure.obligation().target() instanceof Target.Result
            ? failure.found()
            : failure.found().join(required.value());
  }

  /** Where only the bits above a pattern fail. */
  Optional<String> freeHighBits() {
    int length = required.patternLength();
    if (length == 0
        || !(required.fact() instanceof Fact.Pattern pattern)
        || (pattern.brokenBits(found) & Widths.mask(length)) != 0) {
      return Optional.empty();
    }
    String digits = ValueText.bits(pattern.bits(), length);
    return Optional.of("if the higher bits are free, declare @Bits(\"..." + digits + "\")");
  }

  /** The fact that would hold, unless it says nothing. */
  Optional<String> wider() {
    if (found.isAny()) {
      return Optional.empty();
    }
    if (required.fact() instanceof Fact.Pattern) {
      int count = ValueText.significantBits(found);
      return count == type.width()
          ? Optional.empty()
          : Optional.of("declare @Bits(\"" + ValueText.bits(found.bits(), count) + "\")");
    }
    boolean unsigned = required.readsUnsigned();
    long from = found.min(unsigned);
    long to = found.max(unsigned);
    Value any = Value.any(type.width());
    StringJoiner range = new StringJoiner(", ");
    // A limit that only the step keeps from the type's own is not worth stating.
    long stride = Math.max(1, found.congruence(unsigned).modulus());
    if (Long.compareUnsigned(from - any.min(unsigned), stride) >= 0) {
      range.add("from = " + ValueText.literal(from));
    }
    if (Long.compareUnsigned(any.max(unsigned) - to, stride) >= 0) {
      range.add("to = " + ValueText.literal(to));
    }
    long step = sharedStep(unsigned);
    if (step > 1) {
      range.add("multipleOf = " + ValueText.literal(step));
    }
    String suffix = unsigned && !type.isUnsigned() ? ", unsigned = true)" : ")";
    return range.length() == 0 ? Optional.empty() : Optional.of("declare @Range(" + range + suffix);
  }

  /** The largest divisor of the required step that divides all that was found. */
  private long sharedStep(boolean unsigned) {
    for (Fact clause : required.fact().clauses()) {
      if (clause instanceof Fact.Multiple multiple) {
        Congruence known = found.congruence(unsigned);
        return BigInteger.valueOf(multiple.modulus())
            .gcd(new BigInteger(Long.toUnsignedString(known.modulus())))
            .gcd(new BigInteger(Long.toUnsignedString(known.remainder())))
            .longValue();
      }
    }
    return 1;
  }
}
