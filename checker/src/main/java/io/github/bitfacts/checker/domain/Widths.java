package io.github.bitfacts.checker.domain;

/** The limits and the two readings of a two's complement integer of 1 to 64 bits. */
public final class Widths {
  private Widths() {}

  /** The low {@code width} bits set: also the largest unsigned value. */
  public static long mask(int width) {
    return -1L >>> -width;
  }

  /** The low {@code width} bits of {@code x}, read as signed. */
  public static long signExtend(@BitWidth int width, long x) {
    return x << -width >> -width;
  }

  /** The low {@code width} bits of {@code x}, read as unsigned. */
  public static long zeroExtend(@BitWidth int width, long x) {
    return x & mask(width);
  }

  public static long minSigned(int width) {
    return -1L << (width - 1);
  }

  public static long maxSigned(int width) {
    return ~minSigned(width);
  }

  static @BitWidth int checked(int width) {
    if (width < 1 || width > Long.SIZE) {
      throw new IllegalArgumentException("width " + width + " is not in 1..64");
    }
    return width;
  }

  public static void requireSame(@BitWidth int width, int other) {
    if (width != other) {
      throw new IllegalArgumentException("widths differ: " + width + " and " + other);
    }
  }
}
