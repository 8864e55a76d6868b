import io.github.bitfacts.annotations.*;

/** A float that was compared with an integer keeps that order when it is cast. */
class FloatsAgainstIntegers {
  static @Range(from = 1) int below(float x, @Range(from = 1) int width) { return x >= 0 && x < width ? width - (int) x : 1; }
  static @Range(from = 2) int belowTwin(float x, @Range(from = 1) int width) { return x >= 0 && x < width ? width - (int) x : 2; } // error
  static @Range(from = 1) int justBelowZero(float x, @Range(from = 0, to = 1 << 20) int width) { return x > -9 && x < width ? width - (int) x : 1; } // error
  static @Range(from = 0) int atMost(double x, @Range(from = 0) int width) { return x >= 0 && x <= width ? width - (int) x : 0; }
  static @Range(from = 0) int atMostRounded(float x, @Range(from = 0) int width) { return x >= 0 && x <= width ? width - (int) x : 0; } // error
  static @Range(from = 0) int above(float x, @Range(from = 0) int left) { return x > left ? (int) x - left : 0; }
  static @Range(from = 1) int aboveTwin(float x, @Range(from = 0) int left) { return x > left ? (int) x - left : 1; } // error
  static @Range(from = 0) int notBelow(double x, @Range(from = 0) int left) { return x < left ? 0 : (int) x - left; } // error
  static @Range(from = 0) long narrower(double x, @Range(from = 0) long left) { return x > left ? (int) x - left : 0; } // error
  static @Range(from = 0, to = 0) int itself(float x) { return x < (int) x ? (int) x : 0; } // error
}
