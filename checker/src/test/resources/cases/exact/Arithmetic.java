import io.github.bitfacts.annotations.*;

/** Sums, products and quotients of wide unknowns, which no circuit settles. Each has a twin. */
class Arithmetic {
  static @Range(from = 0, to = 0) long spread(long a, long b) { return a * (b + 1) - a * b - a; }
  static @Range(from = 0, to = 0) long spreadTwin(long a, long b) { return a * (b + 1) - a * b - b; } // error
  static @Range(from = 0, to = 59) long minutes(@Range(from = 0) long s) { return s / 60 - s / 3600 * 60; }
  static @Range(from = 0, to = 59) long minutesTwin(long s) { return s / 60 - s / 3600 * 60; } // error
  static @Range(from = 0) int margin(@Range(from = 0) int width, @Range(from = 1) int cells, @Range(from = 0) int most) { return width - cells * Math.min(most, width / cells); }
  static @Range(from = 0) int marginTwin(@Range(from = 0) int width, @Range(from = 1) int cells, @Range(from = 0) int most) { return width - cells * Math.max(most, width / cells); } // error
  static @Range(from = 0, to = 99) int percent(@Range(from = 0) int done, int all) { return done >= all ? 0 : (int) (100L * done / all); }
  static @Range(from = 0, to = 99) int percentTwin(@Range(from = 0) int done, int all) { return done > all ? 0 : (int) (100L * done / all); } // error
  static @Range(from = 0, to = 0) int squared(int b) { for (int i = 0; i < 28; i++) b *= b; return b == 1 + (1 << 30) ? 1 : 0; } // error
  static @Range(from = 0) long padding(@Range(from = 0) int n, @Range(from = 1) int block) { return ((long) n + block - 1) / block * block - n; }
  static @Range(from = 0) long paddingTwin(@Range(from = 0) int n, @Range(from = 1) int block) { return (long) (n + block - 1) / block * block - n; } // error
}
