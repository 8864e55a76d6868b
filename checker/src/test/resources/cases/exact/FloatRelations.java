import io.github.bitfacts.annotations.*;

/** Facts about floating point that need the solver. */
class FloatRelations {
  static @Range(multipleOf = 2) int doubled(@Range(from = 0, to = 999) int n) { return (int) (n * 2.0); }
  static @Range(multipleOf = 2) int nearlyDoubled(@Range(from = 0, to = 999) int n) { return (int) (n * 2.002); } // error: unproven

  static @Range(from = 0, to = 0) int ordered(double d, double e) { return d < e && e <= d ? 1 : 0; }
  static @Range(from = 0, to = 0) int unordered(double d, double e) { return !(d < e) && !(e <= d) ? 1 : 0; } // error: unproven

  static @Range(from = 0, to = 255) int spread(float f, float g) {
    if (!(f >= 0 && f <= 1 && g >= 0 && g <= 1)) return 0;
    int a = (int) (f * 255), b = (int) (g * 255);
    return Math.max(a, b) - Math.min(a, b);
  }

  static @Range(from = 0, to = 254) int narrowSpread(float f, float g) {
    if (!(f >= 0 && f <= 1 && g >= 0 && g <= 1)) return 0;
    int a = (int) (f * 255), b = (int) (g * 255);
    return Math.max(a, b) - Math.min(a, b); // error: unproven
  }
}
