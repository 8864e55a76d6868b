import io.github.bitfacts.annotations.*;

// Programs on which the differential tester found the checker wrong.
class Regressions {
  static @Range(from = 0, to = 1) int testsCompared(int x, int y) { return (x < 3) == (y < 4) ? 1 : 0; }
  static @Range(from = 0, to = 9) int testsDiffer(int x, int y) { return (x < 0 || x > 9) ^ (y < 4) ? 0 : x; } // error

  // A static field is still 0 for whatever runs before its initializer.
  static class ReadByInitializer {
    static class Reader { static int seen = look(); }
    static int early = Reader.seen;
    private static int width = 8;
    static void narrow() { width = 4; }
    static @Range(from = 4) int look() { return width; } // error
  }
  static class ReadByFunction {
    static int early = ((java.util.function.IntSupplier) ReadByFunction::look).getAsInt();
    private static int width = 8;
    static void narrow() { width = 4; }
    static @Range(from = 4) int look() { return width; } // error
  }
  static class Parent { static int seen = ReadByParent.look(); }
  static class ReadByParent extends Parent {
    private static int width = 8;
    static void narrow() { width = 4; }
    static @Range(from = 4) int look() { return width; } // error
  }
  static class ReadInTime {
    static class Reader { static int seen = look(); }
    private static int width = 8;
    static int late = Reader.seen + ((java.util.function.IntSupplier) ReadInTime::look).getAsInt();
    static void narrow() { width = 4; }
    static @Range(from = 4) int look() { return width; }
  }
}
