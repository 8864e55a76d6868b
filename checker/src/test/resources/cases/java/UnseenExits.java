import io.github.bitfacts.annotations.*;

// Code that the source does not call can throw too, and the handler sees the locals as they were.
class UnseenExits implements AutoCloseable {
  @Range(from = 0, to = 9) @interface Digit {}
  int field;
  static void digit(@Digit int d) {}
  static void plain(int a, int b) {}
  static void boxed(Integer a, int b) {}
  static void gathered(int... all) {}
  void own(int a) {}
  @Override public String toString() { throw new IllegalStateException(); }
  @Override public void close() { throw new IllegalStateException(); }

  void thisAsText() { int x = 99; try { String s = this + String.valueOf(x = 0); } catch (RuntimeException e) { digit(x); } } // error
  void numberAsText() { int x = 99; try { String s = 1 + String.valueOf(x = 0); } catch (Error e) { digit(x); } } // error
  void boxedLocal() { int x = 99; try { Integer b = 1000; x = 0; own(1); } catch (Error e) { digit(x); } } // error
  void boxedAgain() { Integer b = 99; try { b = 1; own(1); } catch (Error e) { digit(b); } } // error
  void boxedArgument() { int x = 99; try { boxed(1000, x = 0); } catch (Error e) { digit(x); } } // error
  Integer boxedResult() { int x = 99; try { return 1000; } catch (Error e) { digit(x); return 0; } } // error
  Integer boxedYield(int k) { return switch (k) { case 0 -> null; default -> { try { yield 1000; } catch (Error e) { digit(99); yield 0; } } }; } // error
  void newArray() { int x = 99; try { int[] a = {x = 0}; } catch (Error e) { digit(x); } } // error
  void varargs() { int x = 99; try { gathered(x = 0); } catch (Error e) { digit(x); } } // error

  void plainArguments() { int x = 99; try { plain(1, x = 0); } catch (Error e) { digit(x); } }
  void ownField() { int x = 99; try { this.field = 1; x = 0; own(1); } catch (Error e) { digit(x); } }
  void ownMethod() { int x = 99; try { this.own(x = 0); } catch (Error e) { digit(x); } }
  void dimensions() { int x = 99; try { int[][] a = new int[1][x = 0]; } catch (Error e) { digit(x); } }

  // After an abandoned yield, javac keeps the first value in a condition and the second elsewhere.
  void abandonedByAThrow(int k) { if (switch (k) { default -> { try { yield true; } finally { try (UnseenExits r = this) { yield false; } catch (IllegalStateException e) {} } } }) digit(99); } // error
  void abandonedByABreak(int k) { if (switch (k) { default -> { try { yield true; } finally { out: try { yield false; } finally { break out; } } } }) digit(99); } // error
  void abandonedInALoop(int k) { digit(switch (k) { default -> { try { yield 0; } finally { while (k-- > 0) out: try { yield 99; } finally { break out; } } } }); } // error
  void overruled(int k) { digit(switch (k) { default -> { try { yield 99; } finally { yield 0; } } }); }
  void sometimesOverruled(int k) { digit(switch (k) { default -> { try { yield 1; } finally { if (k > 0) yield 2; } } }); }
}
