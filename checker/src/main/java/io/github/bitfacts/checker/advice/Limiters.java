package io.github.bitfacts.checker.advice;

import io.github.bitfacts.checker.contract.Contract;
import io.github.bitfacts.checker.domain.BinaryOp;
import io.github.bitfacts.checker.domain.Fact;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.domain.Widths;
import io.github.bitfacts.checker.term.IntType;
import io.github.bitfacts.checker.term.ValueText;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The code that would keep a failing value within its fact: a test, a clamp or a mask. */
final class Limiters {
  private final Failure failure;
  private final Contract required;
  private final IntType type;
  private final Value found;
  private final String name;

  Limiters(Failure failure) {
    this.failure = failure;
    this.required = failure.required();
    this.type = failure.type();
    this.found = failure.found();
    this.name =
        failure
            .phrases()
            .repeatable(failure.core(), failure.obligation().observation())
            .orElse("value");
  }

  Optional<String> test() {
    List<String> tests = new ArrayList<>();
    for (Fact clause : brokenClauses()) {
      List<String> ofClause = testsOf(clause);
      if (ofClause.isEmpty()) {
        return Optional.empty();
      }
      tests.addAll(ofClause);
    }
    return Optional.of("test it: if (" + String.join(" || ", tests) + ") throw ...");
  }

  private List<String> testsOf(Fact clause) {
    String operand = name.contains(" ") ? "(" + name + ")" : name;
    List<String> tests = new ArrayList<>();
    if (clause instanceof Fact.Bounds bounds && canRead(bounds.unsigned())) {
      // Of the binary operators, these bind less tightly than a comparison.
      String read = read(name.matches(".*[&|^?].*") ? operand : name, operand, bounds.unsigned());
      if (bounds.canBeBelow(found)) {
        tests.add(read + " < " + ValueText.literal(bounds.from()));
      }
      if (bounds.canBeAbove(found)) {
        tests.add(read + " > " + ValueText.literal(bounds.to()));
      }
    } else if (clause instanceof Fact.Multiple step && canRead(step.unsigned())) {
      String read = read(operand, operand, step.unsigned());
      tests.add(read + " % " + ValueText.literal(step.modulus()) + " != 0");
    } else if (clause instanceof Fact.Pattern pattern) {
      long ones = pattern.bits().knownOnes();
      String fixed = mask(pattern.bits().knownZeros() | ones);
      tests.add(
          "(%s & %s) != %s".formatted(operand, fixed, ones == 0 ? 0 : ValueText.hex(ones, type)));
    }
    return tests;
  }

  private boolean canRead(boolean unsigned) {
    return unsigned == type.isUnsigned() || type != IntType.LONG;
  }

  private String read(String plain, String operand, boolean unsigned) {
    IntType wide = type == IntType.INT ? IntType.LONG : IntType.INT;
    return unsigned == type.isUnsigned()
        ? plain
        : "(" + operand + " & " + ValueText.hex(Widths.mask(type.width()), wide) + ")";
  }

  Optional<String> clamp() {
    List<Fact> broken = brokenClauses();
    if (required.clauses().size() > 1
        || !(broken.get(0) instanceof Fact.Bounds bounds)
        || bounds.unsigned()
        || type != type.promoted()) {
      return Optional.empty();
    }
    String clamped = name;
    if (bounds.canBeAbove(found)) {
      clamped = "Math.min(" + clamped + ", " + ValueText.literal(bounds.to()) + ")";
    }
    if (bounds.canBeBelow(found)) {
      clamped = "Math.max(" + clamped + ", " + ValueText.literal(bounds.from()) + ")";
    }
    return Optional.of("clamp it: " + clamped);
  }

  /** The mask that makes any value fit, if there is one. */
  Optional<String> mask() {
    long allowed = required.value().bits().canBeOne();
    Value mask = Value.constant(type.width(), Widths.signExtend(type.width(), allowed));
    return failure.isProvedBy(BinaryOp.AND.apply(found, mask))
        ? Optional.of("mask it with & " + mask(allowed))
        : Optional.empty();
  }

  /** One that keeps the high bits reads best as a complement. */
  private String mask(long bits) {
    long signed = Widths.signExtend(type.width(), bits);
    if (signed >= 0 || type != type.promoted() || ~signed > Integer.MAX_VALUE) {
      return ValueText.hex(bits, type);
    }
    return "~" + (~signed < 10 ? Long.toString(~signed) : ValueText.hex(~signed, type));
  }

  private List<Fact> brokenClauses() {
    return required.clauses().stream().filter(clause -> !clause.isProvedBy(found)).toList();
  }
}
