import io.github.bitfacts.annotations.*;

import java.util.*;

// Everyday code that must pass without the solver, and the twins that must not.
class Idioms {
  @Range(from = 0, to = 9) @interface Digit {}
  enum Suit { CLUBS, HEARTS {}, SPADES }
  static void shift(@Range(from = 0, to = 56, multipleOf = 8) int s) {}

  static @Range(from = 0, to = 15) int hex(char c) { if (c >= '0' && c <= '9') return c - '0'; if (c >= 'a' && c <= 'f') return c - 'a' + 10; throw new Error(); }
  static @Range(from = 0, to = 63) int scan(long b) { int last = 0; while (b != 0) { last = Long.numberOfTrailingZeros(b); b &= b - 1; } return last; }
  static @Range(from = 0) int varint(java.io.DataInput in) throws Exception { int r = 0; for (int s = 0; s < 28; s += 7) { int b = in.readByte(); r |= (b & 0x7F) << s; if (b >= 0) break; } return r; }
  static @Range(from = 0, to = 255) int reverse(int x) { int r = 0; for (int i = 0; i < 8; i++) r |= (x >> i & 1) << 7 - i; return r; }
  static @Range(from = 0) int search(int[] a, int v) { int lo = 0, hi = a.length - 1; while (lo <= hi) { int m = lo + hi >>> 1; if (a[m] < v) lo = m + 1; else hi = m - 1; } return lo; }
  static @Range(from = 0, to = 65520) int adler(byte[] a) { int s = 1; for (byte b : a) s = (s + (b & 0xFF)) % 65521; return s; }
  static @Range(from = 1) int gcd(@Range(from = 1) int a, @Range(from = 0) int b) { while (b != 0) { int t = a % b; a = b; b = t; } return a; }
  static void bytes() { for (int s = 56; s >= 0; s -= 8) shift(s); for (int s = 0; s != 64; s += 8) shift(s); }

  private static final String DIGITS = "0123456789abcdef";
  private static final char[] CHARACTERS = DIGITS.toCharArray();
  static @Range(from = '0', to = 'f') char fromText(int n) { return DIGITS.charAt(n & 15); }
  static @Range(from = '0', to = 'e') char fromTextOneLess(int n) { return DIGITS.charAt(n & 15); } // error
  static @Range(from = '0', to = 'f') char fromCharacters(int n) { return CHARACTERS[n & CHARACTERS.length - 1]; }
  static @Range(from = -1, to = 15) int indexInText(char c) { return DIGITS.indexOf(c); }
  static @Range(from = -1, to = 15) int indexOfText(String s) { return DIGITS.lastIndexOf(s); } // error
  static @Range(from = 0, to = 2) int ordinal(Suit s) { return (s.ordinal() + 1) % Suit.values().length; }
  static @Range(from = 0, to = 2) int suits() { return Suit.values().length; } // error: violated

  private static void fail() { throw new Error(); }
  static @Digit int afterFail(int n) { if (n < 0 || n > 9) fail(); return n; }
  static @Digit int afterCaughtFail(int n) { try { if (n < 0 || n > 9) fail(); } catch (Error e) { } return n; } // error
  static @Digit Integer nonNull(@Digit Integer n) { return Objects.requireNonNull(n); }
  private static Integer none() { return null; }
  static @Digit int nullIsAResult() { return none() == null ? 10 : 1; } // error

  static int[] shared = new int[1];
  private static void spoil() { shared[0] = 99; }
  static @Digit int element(int[] a, int i) { return a[i] >= 0 && a[i] < 10 ? a[i] : 0; }
  static @Digit int nestedElement(byte[][] a, int i) { return (a[i][i + 1] & ~7) == 0 ? a[i][i + 1] : 0; }
  static @Digit int written(int[] a, int i) { a[i] = 1; Math.abs(i); return a[i]; }
  static @Digit int otherIndex(int[] a, int i) { a[i++] = 1; return a[i]; } // error
  static @Digit int throughAlias(int[] a, int[] b, int i) { a[0] = 1; b[i] = 99; return a[0]; } // error
  static @Digit int throughHelper(int[] a) { a[0] = 1; spoil(); return a[0]; } // error
  static @Digit int throughFill(int[] a) { a[0] = 1; Arrays.fill(shared, 99); return a[0]; } // error
  static @Digit int throughArraycopy(int[] a, Object b) { a[0] = 1; System.arraycopy(shared, 0, b, 0, 1); return a[0]; } // error
  static @Digit int throughText(char[] a) { a[0] = 1; "z".getChars(0, 1, a, 0); return a[0]; } // error
  static @Digit int throughLoop(int[] a, int n) { a[0] = 1; while (n-- > 0) a[n] = 99; return a[0]; } // error
  static @Digit int throughRow(int[][] a, int[] row) { a[0][0] = 1; a[0] = row; return a[0][0]; } // error
  static @Digit int throughIncrement(int[] a) { a[0] = 9; a[0]++; return a[0]; } // error: violated

  static <T> T same(T t) { return t; }
  static @Digit int tableCaptured() { int[] t = {1}; Runnable r = () -> t[0] = 99; r.run(); return t[0]; } // error
  static @Digit int tableNested() { int[] t = {1}; int[][] u = {t}; u[0][0] = 99; return t[0]; } // error
  static @Digit int tableCloned() { int[][] t = {{1}}; t.clone()[0][0] = 99; return t[0][0]; } // error
  static @Digit int tableWrapped() { byte[] t = {1}; java.nio.ByteBuffer.wrap(t).put((byte) 99); return t[0]; } // error
  static @Digit int tableReturned() { int[] t = {1}; same(t)[0] = 99; return t[0]; } // error
  static @Digit int tableAsFilling() { Integer[] t = {1}; Object[] u = {0}; Arrays.fill(u, t); ((Integer[]) u[0])[0] = 99; return t[0]; } // error
  static void fillWithAnObject(@Digit Integer[] a, Object o) { Arrays.fill(a, o); } // error

  static int global;
  interface Loud { int X = global = 99; default void run() {} }
  static @Digit int interfaceInitializer(Loud loud) { loud.run(); global = 1; int x = Loud.X; return global; } // error
}
