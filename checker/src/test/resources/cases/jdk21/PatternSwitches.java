import io.github.bitfacts.annotations.*;

class PatternSwitches {
  @Range(from = 0, to = 9) @interface Digit {}
  static void digit(@Digit int d) {}

  sealed interface Shape {}
  record Dot(@Digit int size) implements Shape {}
  record Line(Dot start, int length) implements Shape {}
  record Row(@Digit int[] cells) {}
  record Cell<T>(T value) {}
  enum Op { ADD, SUB }
  int plain;

  static @Digit int component(Object o) { return o instanceof Dot(int size) ? size : 0; }
  static @Digit int nested(Object o) { return o instanceof Line(Dot(var size), int length) ? size : 0; }
  static @Digit int plainComponent(Object o) { return o instanceof Line(Dot d, int length) ? length : 0; } // error
  static void declared(Object o) { if (o instanceof Dot(@Digit int size)) digit(size); }
  static void declaredTooTight(Object o) { if (o instanceof Dot(@Range(to = 8) int size)) digit(size & 7); } // error
  static @Digit int generic(Cell<Integer> c) { return c instanceof Cell<Integer>(var n) ? n : 0; } // error
  static void arrayRead(Object o) { if (o instanceof Row(int[] cells)) digit(cells.length & 7); }
  static void arrayWritten(Object o) { if (o instanceof Row(int[] cells)) cells[0] = 99; } // error
  static void arrayDeclared(Object o) { if (o instanceof Row(@Digit int[] cells)) cells[0] = cells[1]; }
  @Digit int accessorRuns(Object o) { plain = 1; return o instanceof Dot(int size) ? plain : 0; } // error

  static @Digit int guard(Integer k) { return switch (k) { case Integer n when n >= 0 && n < 10 -> n; default -> 0; }; }
  static @Digit int failedGuard(Integer k) { return switch (k) { case Integer n when n < 0 -> 0; case Integer n when n > 9 -> 9; case Integer n -> n & 15; }; } // error
  boolean spoil() { return ++plain < 0; }
  @Digit int guardWrites(Object o) { return switch (o) { case String s when plain < 1 || plain > 9 || spoil() -> 0; default -> plain; }; } // error
  static @Digit int exhaustive(Shape s) { int x = 99; switch (s) { case Dot(int size) -> x = size; case Line l -> x = 1; } return x; }
  static @Digit int lastCaseBinds(Shape s) { return switch (s) { case Dot d -> 0; case Line(Dot d, int length) -> length; }; } // error
  static @Digit int nullCase() { Integer k = null; return switch (k) { case 1 -> 1; case null -> 99; default -> 0; }; } // error
  static @Digit int nullAndDefault(Integer k) { return switch (k) { case 1 -> k; case null, default -> 99; }; } // error
  static @Digit int enumWithNull(Op op) { int x = 99; switch (op) { case null -> x = 0; case ADD, SUB -> x = 1; } return x; }
  static @Digit int clamp(long n) { return Math.clamp(n, 0, 9); }

  record Digits(@Range(from = 0, to = 9) int[] all) {}
  record Anything(int[] all) {}
  static @Range(from = 0, to = 9) int componentRead(Object o) { return o instanceof Digits(var all) ? all[0] : 0; }
  static @Range(from = 0, to = 9) int plainComponentRead(Object o) { return o instanceof Anything(var all) ? all[0] : 0; } // error
  static void componentWritten(Object o) { if (o instanceof Digits(int[] all)) all[0] = 10; } // error
}
