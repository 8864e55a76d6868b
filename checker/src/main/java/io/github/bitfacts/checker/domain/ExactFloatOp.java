package io.github.bitfacts.checker.domain;

/** The operations on floating point whose every result Java specifies. */
public enum ExactFloatOp implements FloatOp {
  ADD("+", 2),
  SUBTRACT("-", 2),
  MULTIPLY("*", 2),
  DIVIDE("/", 2),
  REMAINDER("%", 2),
  MIN("min", 2),
  MAX("max", 2),
  LESS("<", 2),
  LESS_OR_EQUAL("<=", 2),
  NEGATE("-", 1),
  ABS("abs", 1),
  SQRT("sqrt", 1),
  FLOOR("floor", 1),
  CEIL("ceil", 1),
  RINT("rint", 1),
  SIGNUM("signum", 1),
  /** {@code x - floor(x)}, whose bounds do not follow from those of its two sides. */
  FRACTION("fraction", 1),
  ROUND("round", 1),
  /** The cast from float to double, or back. */
  RESIZE("cast", 1),
  /** The cast to int or long. */
  TO_INTEGER("cast", 1),
  /** The cast from int or long. */
  FROM_INTEGER("cast", 1);

  private final String symbol;
  private final int arity;

  ExactFloatOp(String symbol, int arity) {
    this.symbol = symbol;
    this.arity = arity;
  }

  @Override
  public String symbol() {
    return symbol;
  }

  @Override
  public boolean isUnary() {
    return arity == 1;
  }

  public boolean compares() {
    return this == LESS || this == LESS_OR_EQUAL;
  }

  public boolean isCast() {
    return this == RESIZE || this == TO_INTEGER || this == FROM_INTEGER;
  }

  @Override
  public boolean takesFloats() {
    return this != FROM_INTEGER;
  }

  @Override
  public boolean givesFloat() {
    return !compares() && this != ROUND && this != TO_INTEGER;
  }

  /**
   * A double has more than twice a float's digits, so arithmetic on floats may be done in doubles
   * and rounded again. The cast of a long may not.
   */
  @Override
  public long apply(@BitWidth int operandWidth, @BitWidth int width, long left, long right) {
    double a = FloatCodes.decode(operandWidth, left);
    double b = FloatCodes.decode(operandWidth, right);
    boolean isNarrow = width == Float.SIZE;
    return switch (this) {
      case ADD -> FloatCodes.encode(width, a + b);
      case SUBTRACT -> FloatCodes.encode(width, a - b);
      case MULTIPLY -> FloatCodes.encode(width, a * b);
      case DIVIDE -> FloatCodes.encode(width, a / b);
      case REMAINDER -> FloatCodes.encode(width, a % b);
      case MIN -> FloatCodes.encode(width, Math.min(a, b));
      case MAX -> FloatCodes.encode(width, Math.max(a, b));
      case NEGATE -> FloatCodes.encode(width, -a);
      case ABS -> FloatCodes.encode(width, Math.abs(a));
      case SQRT -> FloatCodes.encode(width, Math.sqrt(a));
      case FLOOR -> FloatCodes.encode(width, Math.floor(a));
      case CEIL -> FloatCodes.encode(width, Math.ceil(a));
      case RINT -> FloatCodes.encode(width, Math.rint(a));
      case SIGNUM -> FloatCodes.encode(width, Math.signum(a));
      case FRACTION -> FloatCodes.encode(width, a - Math.floor(a));
      case RESIZE -> FloatCodes.encode(width, a);
      case FROM_INTEGER ->
          FloatCodes.encode(width, isNarrow ? (double) (float) left : (double) left);
      case TO_INTEGER -> isNarrow ? (int) a : (long) a;
      case ROUND -> isNarrow ? Math.round((float) a) : Math.round(a);
      case LESS -> a < b ? -1 : 0;
      case LESS_OR_EQUAL -> a <= b ? -1 : 0;
    };
  }

  @Override
  public double[] extremesWithin(@BitWidth int width, FloatRange left, FloatRange right) {
    if (this == REMAINDER && wrapsAround(left, right)) {
      double greatest = Math.min(left.greatestMagnitude(), below(width, right.greatestMagnitude()));
      return new double[] {Math.copySign(0, left.from()), Math.copySign(greatest, left.from())};
    }
    if (this == FRACTION && Math.floor(left.from()) < Math.floor(left.to())) {
      // Only a number just below 0 has a fraction that is rounded up to 1, and that is a corner.
      return new double[] {0, below(width, 1)};
    }
    return new double[0];
  }

  private static boolean wrapsAround(FloatRange dividends, FloatRange divisors) {
    return !(dividends.isPoint() && divisors.isPoint())
        && !Double.isNaN(dividends.from() % divisors.from())
        && dividends.greatestMagnitude() >= divisors.leastMagnitude();
  }

  private static double below(@BitWidth int width, double positive) {
    return FloatCodes.decode(width, FloatCodes.encode(width, positive) - 1);
  }
}
