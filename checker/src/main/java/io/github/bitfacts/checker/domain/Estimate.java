package io.github.bitfacts.checker.domain;

import java.util.Locale;

/**
 * The functions of {@link Math} whose last digits may differ from one JVM, or one call, to the
 * next. Each lies between two limits, which are {@link StrictMath}'s result with a margin, cut back
 * where the Javadoc fixes a result and monotonicity keeps its neighbours to one side of it.
 */
public enum Estimate {
  SIN,
  COS,
  ASIN,
  ACOS,
  ATAN,
  ATAN2,
  TANH,
  EXP,
  LOG,
  LOG10,
  LOG1P,
  CBRT,
  POW,
  HYPOT;

  /** In ulps. The Javadoc allows each of the two classes up to 2.5; more costs next to nothing. */
  private static final long MARGIN = 1024;

  /** A double holds every integer up to here. */
  private static final double EXACT_INTEGERS = 0x1p53;

  private static final int LAST_EXACT_POWER_OF_TEN = 22;

  /** Less than pi, so that a sine turns at most once within it. */
  private static final double ONE_TURN = 3;

  @SuppressWarnings("ImmutableEnumChecker") // it is immutable
  private final Limit least = new Limit(false);

  @SuppressWarnings("ImmutableEnumChecker")
  private final Limit greatest = new Limit(true);

  /** The least result that is allowed, on doubles; NaN where the result is. */
  public FloatOp least() {
    return least;
  }

  public FloatOp greatest() {
    return greatest;
  }

  private double strict(double a, double b) {
    return switch (this) {
      case SIN -> StrictMath.sin(a);
      case COS -> StrictMath.cos(a);
      case ASIN -> StrictMath.asin(a);
      case ACOS -> StrictMath.acos(a);
      case ATAN -> StrictMath.atan(a);
      case ATAN2 -> StrictMath.atan2(a, b);
      case TANH -> StrictMath.tanh(a);
      case EXP -> StrictMath.exp(a);
      case LOG -> StrictMath.log(a);
      case LOG10 -> StrictMath.log10(a);
      case LOG1P -> StrictMath.log1p(a);
      case CBRT -> StrictMath.cbrt(a);
      case POW -> StrictMath.pow(a, b);
      case HYPOT -> StrictMath.hypot(a, b);
    };
  }

  private double limit(boolean isUpper, double a, double b) {
    double strict = strict(a, b);
    if (Double.isNaN(strict)) {
      return strict;
    }
    long code = FloatCodes.encode(Double.SIZE, Math.abs(strict));
    boolean isOuter = isUpper == (Math.copySign(1, strict) > 0);
    double magnitude =
        isOuter
            ? Math.min(FloatCodes.decode(Double.SIZE, code + MARGIN), greatestMagnitude(a, b))
            : Math.max(
                FloatCodes.decode(Double.SIZE, Math.max(0, code - MARGIN)), leastMagnitude(a, b));
    return Math.copySign(magnitude, strict);
  }

  private double leastMagnitude(double a, double b) {
    double size = Math.abs(a);
    return switch (this) {
      case EXP -> a >= 0 ? 1 : 0;
      case LOG10 -> Math.max(0, powersOfTenUpTo(a) - 1);
      case HYPOT -> Double.isNaN(a) || Double.isNaN(b) ? 0 : Math.max(size, Math.abs(b));
      case POW -> {
        if (size >= 1 && b >= 0) {
          yield exactPower(Math.floor(size), Math.floor(b), EXACT_INTEGERS);
        }
        yield size <= 1 && b <= 0 ? 1 : 0;
      }
      default -> 0;
    };
  }

  private double greatestMagnitude(double a, double b) {
    double size = Math.abs(a);
    double unbounded = Double.POSITIVE_INFINITY;
    return switch (this) {
      case SIN, COS, TANH -> 1;
      case EXP -> a <= 0 ? 1 : unbounded;
      case LOG -> a == 1 ? 0 : unbounded;
      case LOG10 -> {
        int below = powersOfTenUpTo(Math.nextDown(a));
        yield a >= 1 && below <= LAST_EXACT_POWER_OF_TEN ? below : unbounded;
      }
      case POW -> {
        if (size >= 1 && b >= 0) {
          yield exactPower(Math.ceil(size), Math.ceil(b), unbounded);
        }
        yield (size <= 1 && b >= 0) || (size >= 1 && b <= 0) ? 1 : unbounded;
      }
      default -> unbounded;
    };
  }

  /** Counts 1, 10, 100 and so on, as far as they are exact. */
  private static int powersOfTenUpTo(double number) {
    int count = 0;
    for (double power = 1; power <= number && count <= LAST_EXACT_POWER_OF_TEN; power *= 10) {
      count++;
    }
    return count;
  }

  /** A power of integers is exact if a double can hold it. */
  private static double exactPower(double base, double exponent, double otherwise) {
    double power = StrictMath.pow(base, exponent);
    return power < EXACT_INTEGERS || (base == 2 && Double.isFinite(power)) ? power : otherwise;
  }

  /** The crests and troughs of a sine or cosine: where its slope changes sign. */
  private double[] turnsWithin(FloatRange angles) {
    double from = angles.from();
    double to = angles.to();
    if (to - from > 2 * ONE_TURN || angles.greatestMagnitude() > Integer.MAX_VALUE) {
      return new double[] {-1, 1};
    }
    double middle = (from + to) / 2;
    return new double[] {turnWithin(from, middle), turnWithin(middle, to)};
  }

  /** If there is none, any result will do. */
  private double turnWithin(double from, double to) {
    if (rises(from) == rises(to)) {
      return strict(from, from);
    }
    return rises(from) ? 1 : -1;
  }

  private boolean rises(double angle) {
    return this == SIN ? StrictMath.cos(angle) > 0 : StrictMath.sin(angle) < 0;
  }

  /** A negative base gives either sign for integer exponents, and NaN between them. */
  private double[] powersOfNegatives(FloatRange bases, FloatRange exponents) {
    double most = 0;
    for (double base : new double[] {-bases.from(), -bases.to()}) {
      most = Math.max(most, limit(true, base, exponents.from()));
      most = Math.max(most, limit(true, base, exponents.to()));
    }
    return new double[] {-most, most, Double.NaN};
  }

  /** One of the two limits. */
  final class Limit implements FloatOp {
    private final boolean isUpper;

    private Limit(boolean isUpper) {
      this.isUpper = isUpper;
    }

    @Override
    public String symbol() {
      return name().toLowerCase(Locale.ROOT) + (isUpper ? "AtMost" : "AtLeast");
    }

    @Override
    public boolean isUnary() {
      return Estimate.this != ATAN2 && Estimate.this != POW && Estimate.this != HYPOT;
    }

    @Override
    public long apply(@BitWidth int operandWidth, @BitWidth int width, long left, long right) {
      double a = FloatCodes.decode(operandWidth, left);
      return FloatCodes.encode(width, limit(isUpper, a, FloatCodes.decode(operandWidth, right)));
    }

    @Override
    public double[] extremesWithin(@BitWidth int width, FloatRange left, FloatRange right) {
      if ((Estimate.this == SIN || Estimate.this == COS) && !left.isPoint()) {
        return turnsWithin(left);
      }
      return Estimate.this == POW && left.isNegative() && !right.isPoint()
          ? powersOfNegatives(left, right)
          : new double[0];
    }
  }
}
