package io.github.bitfacts.checker.generate;

import com.palantir.javapoet.CodeBlock;
import io.github.bitfacts.checker.contract.Contract;
import io.github.bitfacts.checker.domain.Fact;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.term.IntType;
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

  private final List<Test> tests = new ArrayList<>();
  private final IntType type;
  private final CodeBlock variable;

  /** Tests {@code clauses} on a variable that is known to be in {@code given}. */
  Conditions(IntType type, String variable, Value given, List<Fact> clauses) {
    this.type = type;
    this.variable = CodeBlock.of("$N", variable);
    Value known = given;
    for (Fact clause : clauses) {
      if (!clause.isProvedBy(known)) {
        add(clause, known);
        known = known.meet(clause.value());
      }
    }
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

  private void add(Fact clause, Value known) {
    if (clause instanceof Fact.Pattern pattern) {
      long mask = pattern.brokenBits(known);
      long ones = pattern.bits().knownOnes() & mask;
      CodeBlock masked = CodeBlock.of("($L & $L)", variable, Code.hex(mask, type));
      tests.add(new Test(masked, "==", "!=", ones == 0 ? "0" : Code.hex(ones, type)));
    } else if (clause instanceof Fact.Bounds bounds) {
      boolean unsigned = bounds.unsigned() && needsUnsignedReading(known, bounds.to());
      if (bounds.canBeBelow(known)) {
        tests.add(limit(">=", "<", bounds.from(), unsigned));
      }
      if (bounds.canBeAbove(known)) {
        tests.add(limit("<=", ">", bounds.to(), unsigned));
      }
    } else if (clause instanceof Fact.Multiple multiple) {
      boolean unsigned = multiple.unsigned() && needsUnsignedReading(known, 0);
      tests.add(new Test(remainder(Code.decimal(multiple.modulus()), unsigned), "==", "!=", "0"));
    } else {
      throw new IllegalArgumentException("not a clause: " + clause);
    }
  }

  /** Java's own operators serve a char, and any values and limit whose top bits are clear. */
  private boolean needsUnsignedReading(Value known, long limit) {
    return !type.isUnsigned() && (known.signedMin() < 0 || limit < 0);
  }

  private Test limit(String holds, String fails, long limit, boolean unsigned) {
    if (unsigned && type == IntType.LONG) {
      String literal = limit < 0 ? Code.hex(limit, type) : Code.decimal(limit);
      CodeBlock order = CodeBlock.of("$T.compareUnsigned($L, $L)", Long.class, variable, literal);
      return new Test(order, holds, fails, "0");
    }
    return new Test(
        unsigned ? zeroExtended(type, variable) : variable, holds, fails, Code.decimal(limit));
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
      default -> zeroExtended(contract.type(), value);
    };
  }

  /** A byte or a short as an unsigned int, or an int as an unsigned long. */
  static CodeBlock zeroExtended(IntType type, CodeBlock value) {
    String method = type == IntType.INT ? "toUnsignedLong" : "toUnsignedInt";
    return CodeBlock.of("$T.$L($L)", Code.type(type).box(), method, value);
  }
}
