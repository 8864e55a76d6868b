import io.github.bitfacts.annotations.*;

// Programs on which the differential tester found the checker wrong.
class Regressions {
  static @Range(from = 0, to = 1) int testsCompared(int x, int y) { return (x < 3) == (y < 4) ? 1 : 0; }
  static @Range(from = 0, to = 9) int testsDiffer(int x, int y) { return (x < 0 || x > 9) ^ (y < 4) ? 0 : x; } // error
}
