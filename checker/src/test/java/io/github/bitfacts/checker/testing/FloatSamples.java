package io.github.bitfacts.checker.testing;

import java.util.Random;

/** Seeded doubles, thick with those at which a float or a double changes behaviour. */
public final class FloatSamples {
  private static final double[] EDGES = {
    0,
    Double.MIN_VALUE,
    Double.MIN_NORMAL,
    Float.MIN_VALUE,
    Float.MIN_NORMAL,
    0.1,
    0.5,
    1,
    1.5,
    2,
    2.5,
    3,
    10,
    255,
    1000,
    Math.PI / 2,
    Math.PI,
    2 * Math.PI,
    709.782712893384,
    745.1332191019412,
    0x1p23,
    0x1p24,
    0x1p24 + 1,
    0x1p31,
    0x1p31 - 0.5,
    0x1p52,
    0x1p53,
    0x1p63,
    1e22,
    Float.MAX_VALUE,
    0x1.ffffffp127,
    Double.MAX_VALUE,
    Double.POSITIVE_INFINITY,
    Double.NaN
  };

  private FloatSamples() {}

  public static double next(Random random) {
    double edge = EDGES[random.nextInt(EDGES.length)];
    double size =
        switch (random.nextInt(12)) {
          case 0 -> Math.nextUp(edge);
          case 1 -> Math.nextDown(edge);
          case 2 -> Math.nextUp((float) edge);
          case 3 -> Math.nextDown((float) edge);
          case 4 -> random.nextInt(12);
          case 5 -> random.nextDouble() * 8;
          case 6 -> random.nextDouble() * edge;
          case 7 -> Double.longBitsToDouble(random.nextLong());
          default -> edge;
        };
    return random.nextInt(3) == 0 ? -size : size;
  }
}
