package io.github.bitfacts.checker.solver;

import io.github.bitfacts.checker.domain.FloatCodes;
import io.github.bitfacts.checker.term.FloatType;
import io.github.bitfacts.checker.term.Term;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The numbers worth trying for a floating-point variable. */
final class FloatGuesses {
  /** Those that read best come first. */
  private static final List<Double> PLAIN =
      List.of(
          0.0, 1.0, -1.0, 0.5, -0.5, 2.0, -2.0, 10.0, -10.0, 100.0, 1000.0, -1000.0, 1e10, -1e10);

  private static final List<Double> SPECIAL =
      List.of(Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, -0.0);

  private static final int MAX_DIGITS = 16;

  private FloatGuesses() {}

  /** Plain and special numbers, and those near the constants of some terms. */
  static List<Double> near(List<Term> terms) {
    Set<Double> numbers = new LinkedHashSet<>(PLAIN);
    numbers.addAll(SPECIAL);
    for (Term term : terms) {
      boolean areCodes = term instanceof Term.Floating floating && floating.op().takesFloats();
      for (Term operand : term.operands()) {
        if (operand instanceof Term.Constant constant) {
          long value = constant.value();
          double number = areCodes ? FloatCodes.decode(constant.width(), value) : (double) value;
          Collections.addAll(numbers, number, number - 1, number + 1, number - 0.5, number + 0.5);
        }
      }
    }
    return List.copyOf(numbers);
  }

  /** Codes that would read better in an example than this one, the best first. */
  static List<Long> simplerThan(long code, FloatType type) {
    List<Long> codes = new ArrayList<>();
    for (double number : PLAIN) {
      codes.add(FloatCodes.encode(type.width(), number));
    }
    double number = FloatCodes.decode(type.width(), code);
    for (int digits = 1; digits <= MAX_DIGITS && Double.isFinite(number); digits++) {
      for (RoundingMode way : List.of(RoundingMode.DOWN, RoundingMode.UP)) {
        codes.add(type.codeOf(new BigDecimal(number).round(new MathContext(digits, way))));
      }
    }
    return codes;
  }
}
