package io.github.bitfacts.checker.term;

import static io.github.bitfacts.checker.domain.BinaryOp.ADD;
import static io.github.bitfacts.checker.domain.BinaryOp.MIN;
import static io.github.bitfacts.checker.domain.BinaryOp.MULTIPLY;
import static io.github.bitfacts.checker.domain.BinaryOp.SHIFT_LEFT;
import static io.github.bitfacts.checker.domain.BinaryOp.SUBTRACT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.bitfacts.checker.domain.BinaryOp;
import io.github.bitfacts.checker.domain.Comparison;
import io.github.bitfacts.checker.domain.UnaryOp;
import io.github.bitfacts.checker.domain.Value;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TermTest {
  private final Terms terms = new Terms();
  private final Term x = terms.variable(Value.any(32));
  private final Term y = terms.variable(Value.any(32));
  private final Term sum = terms.binary(ADD, x, y);
  private final Term less = terms.compare(Comparison.LESS, x, y);

  @Test
  void printsOnlyTheParenthesesNeeded() {
    prints("v0 + v1 - v0", terms.binary(SUBTRACT, sum, x));
    prints("v0 - (v0 + v1)", terms.binary(SUBTRACT, x, sum));
    prints("(v0 + v1) * v0", terms.binary(MULTIPLY, sum, x));
    prints("v0 << v0 + v1", terms.binary(SHIFT_LEFT, x, sum));
    prints("(v0 & v1) == v0", terms.compare(Comparison.EQUAL, terms.and(x, y), x));
    prints("v0 < v1 ? v0 : v0 < v1 ? v1 : v0", terms.select(less, x, terms.select(less, y, x)));
    prints("~(v0 < v1 ? v0 : v1)", terms.not(terms.select(less, x, y)));
    prints("-(-3)", terms.unary(UnaryOp.NEGATE, terms.constant(32, -3)));
  }

  @Test
  void printsBooleansCastsAndCalls() {
    prints("!(v0 < v1) && true", terms.and(terms.not(less), terms.bool(true)));
    prints("(byte) (v0 + v1)", terms.resize(sum, 8, false));
    prints("(unsigned long) v0", terms.resize(x, 64, true));
    prints("bitCount(min(v0 + v1, v0))", terms.unary(UnaryOp.BIT_COUNT, terms.binary(MIN, sum, x)));
    prints("compareUnsigned(v0, v1) < 0", terms.compare(Comparison.LESS_UNSIGNED, x, y));
  }

  @ParameterizedTest
  @EnumSource
  void printsEveryOperator(BinaryOp op) {
    assertTrue(terms.binary(op, x, y).toString().contains(op.symbol()));
  }

  @Test
  void aNameStandsForItsWholeSubterm() {
    assertEquals("total * v0", terms.binary(MULTIPLY, sum, x).print(Map.of(sum, "total")::get));
  }

  @Test
  void cutsShortADeepSharedTerm() {
    Term deep = x;
    for (int i = 0; i < 100_000; i++) {
      deep = terms.binary(ADD, deep, deep);
    }
    assertTrue(deep.toString().length() < 500, deep.toString());
  }

  private static void prints(String expected, Term term) {
    assertEquals(expected, term.toString());
  }
}
