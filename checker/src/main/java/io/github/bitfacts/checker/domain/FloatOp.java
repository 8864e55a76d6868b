package io.github.bitfacts.checker.domain;

/**
 * An operation that takes or gives floating point, as {@link FloatCodes codes}. A unary one is
 * given its operand twice.
 *
 * <p>Between neighbours among the infinities, the zeros, 1 and -1, it must be monotonic in each
 * operand and either always NaN or never, apart from what {@link #extremesWithin} tells.
 */
public sealed interface FloatOp permits ExactFloatOp, Estimate.Limit {
  /** Java's operator, or else a name. */
  String symbol();

  boolean isUnary();

  long apply(@BitWidth int operandWidth, @BitWidth int width, long left, long right);

  /** With the results at the corners of two such ranges, these enclose all results within them. */
  double[] extremesWithin(@BitWidth int width, FloatRange left, FloatRange right);

  /** If not, it takes signed integers. */
  default boolean takesFloats() {
    return true;
  }

  /** If not, it gives a signed integer or a boolean. */
  default boolean givesFloat() {
    return true;
  }
}
