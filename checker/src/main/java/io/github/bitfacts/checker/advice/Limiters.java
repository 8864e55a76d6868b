package io.github.bitfacts.checker.advice;

import io.github.bitfacts.checker.contract.Contract;
import io.github.bitfacts.checker.domain.BinaryOp;
import io.github.bitfacts.checker.domain.Fact;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.domain.Widths;
import io.github.bitfacts.checker.term.IntType;
import io.github.bitfacts.checker.term.ValueText;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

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
    return required.fact().accept(new Tests()).map(test -> "test it: if (" + test + ") throw ...");
  }

  /** A condition that is true of the values that break a fact, if a simple one exists. */
  private final class Tests implements Fact.Visitor<Optional<String>> {
    private final String operand = name.matches(".*[ ?&|^<>+*/%-].*") ? "(" + name + ")" : name;

    @Override
    public Optional<String> visitPattern(Fact.Pattern pattern) {
      long ones = pattern.bits().knownOnes();
      String fixed = mask(pattern.bits().knownZeros() | ones);
      return Optional.of(
          "(%s & %s) != %s".formatted(operand, fixed, ones == 0 ? 0 : ValueText.hex(ones, type)));
    }

    @Override
    public Optional<String> visitBounds(Fact.Bounds bounds) {
      // Of the binary operators, these bind less tightly than a comparison.
      String read = read(name.matches(".*[&|^?].*") ? operand : name, operand, bounds.unsigned());
      StringJoiner tests = new StringJoiner(" || ");
      if (bounds.canBeBelow(found)) {
        tests.add(read + " < " + ValueText.literal(bounds.from()));
      }
      if (bounds.canBeAbove(found)) {
        tests.add(read + " > " + ValueText.literal(bounds.to()));
      }
      return canRead(bounds.unsigned()) && tests.length() > 0
          ? Optional.of(tests.toString())
          : Optional.empty();
    }

    @Override
    public Optional<String> visitMultiple(Fact.Multiple step) {
      String rest =
          read(operand, operand, step.unsigned()) + " % " + ValueText.literal(step.modulus());
      return canRead(step.unsigned()) ? Optional.of(rest + " != 0") : Optional.empty();
    }

    @Override
    public Optional<String> visitAll(Fact.All all) {
      return brokenClauses(all).stream()
          .map(clause -> clause.accept(this))
          .reduce((a, b) -> a.flatMap(first -> b.map(second -> first + " || " + second)))
          .orElse(Optional.empty());
    }

    @Override
    public Optional<String> visitOneOf(Fact.OneOf oneOf) {
      return Optional.empty();
    }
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
    List<Fact> broken = brokenClauses(required.fact());
    if (required.fact().clauses().size() > 1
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

  private List<Fact> brokenClauses(Fact fact) {
    return fact.clauses().stream().filter(clause -> !clause.isProvedBy(found)).toList();
  }
}
