import io.github.bitfacts.annotations.*;

// These hold only through what a private method does with its arguments.
class Helpers {
  @Range(from = 0, to = 9) @interface Digit {}

  private static void require(int n) { if (n < 0 || n > 9) throw new IllegalArgumentException(); }
  private static boolean isDigit(int n) { return n >= 0 && n <= 9; }
  private static int half(int n) { return n / 2; }

  static @Digit int afterACheck(int n) { require(n); return n; }
  static @Digit int afterAnotherCheck(int n) { require(n - 1); return n; } // error
  static @Digit int afterACaughtCheck(int n) { try { require(n); } catch (RuntimeException e) { } return n; } // error
  static @Digit int afterATest(int n) { return isDigit(n) ? n : 0; }
  static @Digit int throughAResult(@Range(from = 0, to = 19) int n) { return half(n); }
  static @Digit int throughAResultOneMore(@Range(from = 0, to = 20) int n) { return half(n); } // error
  static void provedLocalKeepsItsValue(@Range(from = 0, to = 63) int s) { @Range(from = 0, to = 99) int row = s - (s & 7); @Range(to = 56) int again = row; }
}
