package io.github.bitfacts.checker.generate;

import com.palantir.javapoet.CodeBlock;
import io.github.bitfacts.checker.contract.Contract;
import io.github.bitfacts.checker.domain.Fact;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.term.IntType;
import io.github.bitfacts.checker.term.ValueText;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * The run-time test of some facts on a variable. It leaves out whatever is certain already, so it
 * is empty where no value can fail.
 */
final class Conditions {
  /** A comparison, and the operator that denies it. */
  private record Test(CodeBlock left, String holds, String fails, String right) {}

  private final IntType type;
  private final CodeBlock variable;
  private final List<Test> tests;

  /** Tests a fact on a variable that is known to be in {@code given}. */
  Conditions(IntType type, String variable, Value given, Fact fact) {
    this.type = type;
    this.variable = CodeBlock.of("$N", variable);
    this.tests = testsOf(fact, given);
  }

  boolean isEmpty() {
    return tests.isEmpty();
  }

  CodeBlock allHold() {
    return tests.isEmpty() ? CodeBlock.of("true") : joined(Test::holds, "&&");
  }

  CodeBlock anyFails() {
    return joined(Test::fails, "||");
  }

  private CodeBlock joined(Function<Test, String> comparison, String connective) {
    return tests.stream()
        .map(test -> CodeBlock.of("$L $L $L", test.left(), comparison.apply(test), test.right()))
        .collect(CodeBlock.joining("$W" + connective + " "));
  }

  private List<Test> testsOf(Fact fact, Value known) {
    return fact.isProvedBy(known) ? List.of() : fact.accept(new Tests(known));
  }

  private final class Tests implements Fact.Visitor<List<Test>> {
    private final Value known;

    Tests(Value known) {
      this.known = known;
    }

    @Override
    public List<Test> visitPattern(Fact.Pattern pattern) {
      long mask = pattern.brokenBits(known);
      long ones = pattern.bits().knownOnes() & mask;
      CodeBlock masked = CodeBlock.of("($L & $L)", variable, ValueText.hex(mask, type));
      return List.of(new Test(masked, "==", "!=", ones == 0 ? "0" : ValueText.hex(ones, type)));
    }

    @Override
    public List<Test> visitBounds(Fact.Bounds bounds) {
      boolean unsigned = bounds.unsigned() && needsUnsignedReading(known, bounds.to());
      Test low = limit(">=", "<", bounds.from(), unsigned);
      Test high = limit("<=", ">", bounds.to(), unsigned);
      if (bounds.canBeBelow(known)) {
        return bounds.canBeAbove(known) ? List.of(low, high) : List.of(low);
      }
      return List.of(high);
    }

    @Override
    public List<Test> visitMultiple(Fact.Multiple multiple) {
      boolean unsigned = multiple.unsigned() && needsUnsignedReading(known, 0);
      return List.of(
          new Test(remainder(ValueText.literal(multiple.modulus()), unsigned), "==", "!=", "0"));
    }

    @Override
    public List<Test> visitAll(Fact.All all) {
      List<Test> every = new ArrayList<>();
      Value passed = known;
      for (Fact clause : all.clauses()) {
        every.addAll(testsOf(clause, passed));
        passed = passed.meet(clause.value());
      }
      return every;
    }

    @Override
    public List<Test> visitOneOf(Fact.OneOf oneOf) {
      throw new IllegalArgumentException("only an inherited fact has choices: " + oneOf);
    }
  }

  /** Java's own operators serve a char, and any values and limit whose top bits are clear. */
  private boolean needsUnsignedReading(Value known, long limit) {
    return !type.isUnsigned() && (known.signedMin() < 0 || limit < 0);
  }

  private Test limit(String holds, String fails, long limit, boolean unsigned) {
    if (unsigned && type == IntType.LONG) {
      String literal = limit < 0 ? ValueText.hex(limit, type) : ValueText.literal(limit);
      CodeBlock order = CodeBlock.of("$T.compareUnsigned($L, $L)", Long.class, variable, literal);
      return new Test(order, holds, fails, "0");
    }
    return new Test(
        unsigned ? zeroExtended(type, variable) : variable, holds, fails, ValueText.literal(limit));
  }

  private CodeBlock remainder(String modulus, boolean unsigned) {
    return unsigned && type == IntType.LONG
        ? CodeBlock.of("$T.remainderUnsigned($L, $L)", Long.class, variable, modulus)
        : CodeBlock.of("$L % $L", unsigned ? zeroExtended(type, variable) : variable, modulus);
  }

  /** A variable as a message should show it: a number, in the reading that its facts use. */
  static CodeBlock printable(Contract contract, String variable) {
    CodeBlock value = CodeBlock.of("$N", variable);
    if (!contract.readsUnsigned()) {
      return value;
    }
    return switch (contract.type()) {
      case CHAR -> CodeBlock.of("(int) $L", value);
      case LONG -> CodeBlock.of("$T.toUnsignedString($L)", Long.class, value);
      case BYTE, SHORT, INT -> zeroExtended(contract.type(), value);
    };
  }

  /** A byte or a short as an unsigned int, or an int as an unsigned long. */
  static CodeBlock zeroExtended(IntType type, CodeBlock value) {
    String method = type == IntType.INT ? "toUnsignedLong" : "toUnsignedInt";
    return CodeBlock.of("$T.$L($L)", Code.type(type).box(), method, value);
  }
}
