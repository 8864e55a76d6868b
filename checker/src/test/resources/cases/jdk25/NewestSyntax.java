import io.github.bitfacts.annotations.*;

class NewestSyntax {
  @Range(from = 1, to = 9) @interface Positive {}
  record Pair(@Positive int first, int second) {}
  static class Base { Base(@Positive int n) {} }

  static @Positive int unnamed(Object o) { return o instanceof Pair(int first, _) ? first : 1; }
  static @Positive int unnamedCases(Object o) { return switch (o) { case String _, Pair(_, int _) -> 1; default -> 10; }; } // error
  static @Positive int unnamedLocals(int[] all) { int x = 1; for (int _ : all) x = 2; try { var _ = all[0]; } catch (Exception _) { x = 0; } return x; } // error

  static class Validates extends Base { Validates(int n) { if (n < 1 || n > 9) throw new Error(); super(n); } }
  static class HalfValidates extends Base { HalfValidates(int n) { if (n < 1) throw new Error(); super(n); } } // error
  static class SetsEarly extends Base { final @Positive int n; SetsEarly() { n = 1; super(1); } }
  static class Overwritten { int n; { n = 99; } Overwritten() { n = 1; super(); new Base(n); } } // error
  static class ReadByInitializer { @Positive int n; final Base base = new Base(n); ReadByInitializer() { n = 1; super(); } }
  static class SometimesEarly { @Positive int n; final Base base = new Base(n); SometimesEarly() { n = 1; super(); } SometimesEarly(int k) { n = 1; } } // error: uninitialized
  static class TestedAfterSuper { private final int n; TestedAfterSuper(int k) { n = k; super(); if (k < 1 || k > 9) throw new Error(); } { new Base(this.n); } } // error
  static class Delegates { @Positive int n; Delegates() { n = 1; } Delegates(int k) { k++; this(); new Base(n); } }
}
