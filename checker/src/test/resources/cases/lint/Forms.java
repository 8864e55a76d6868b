import io.github.bitfacts.annotations.*;
import java.util.Arrays;

// Mistakes and their look-alikes, in the less common corners of the language.
class Forms {
  enum InEnum { A(1 << 33), B(2); InEnum(long x) {} } // warning: shift
  record InRecord(byte a, byte b) { int w() { return a << 8 | b; } } // warning: sign-extension
  static int inSwitch(int k, byte b) { return switch (k) { case 1 -> b == 0xFF ? 1 : 0; default -> { yield k & 1; } }; } // warning: constant-test
  static long inDoLoop(byte[] in) { long r = 0; int s = 0, i = 0; byte b; do { b = in[i++]; r |= (b & 0x7F) << s; s += 7; } while (b < 0); return r; } // warning: shift
  static int countsDown(int v) { int n = 0; for (int i = 32; i > 0; i--) n += v >> i & 1; return n; } // warning: shift
  static int countsDownFromOneLess(int v) { int n = 0; for (int i = 32; i > 0; i--) n += v >> i - 1 & 1; return n; }
  static int decrementsInTest(int v) { int n = 0; for (int i = 32; --i >= 0; ) n += v >> i & 1; return n; }
  static int decrementsFirst(int v) { int n = 0; int i = 32; while (i > 0) { i--; n += v >> i & 1; } return n; }
  static int stepsFirst(int v) { int n = 0; int i = 32; while (i > 0) { i -= 8; n += v >> i & 1; } return n; }
  static int breaksEarly(int v) { int n = 0; for (int i = 0; i < 64; i++) { if (i == 32) break; n += v >> i & 1; } return n; }
  static int split(int lo, int hi) { int n = 0; for (int i = 0; i < 64; i++) n += (i < 32 ? lo >> i : hi >> i - 32) & 1; return n; }
  static long nested(byte[][] b) { long v = 0; for (int i = 0; i < 8; i++) { for (int j = 0; j < 2; j++) v ^= b[j][i] & 1 << 8 * i; } return v; } // warning: shift
  static int outer(int v) { int n = 0; for (int i = 0; i <= 4; i++) { for (int j = 0; j < 2; j++) n += v >> 8 * i; } return n; } // warning: shift
  static long square(@Range(from = 0, to = 7) int r, @Range(from = 0, to = 7) int f) { return 1 << r * 8 + f; } // warning: shift
  static int intSquare(@Range(from = 0, to = 7) int r, @Range(from = 0, to = 7) int f) { return 1 << r * 8 + f; } // warning: shift
  static int declaredLocal(int x) { @Range(from = 0, to = 63) int n = x & 63; return 1 << n; } // warning: shift
  static int maskedForLong(int x) { return 1 << (x & 63); } // warning: shift
  static int localMask(int x) { @Range(from = 0, to = 255) int n = x & 15; return n >> 4; } // warning: lost-bits
  static boolean assignedByte(byte[] b) { int c; return (c = b[0]) == 0xFF; } // warning: constant-test
  static boolean assignedMask(int h) { int c; return (c = h & 3) == 4; } // warning: constant-test
  static int assignedField(byte[] b, int hi) { int c; return hi << 8 | (c = b[0]); } // warning: sign-extension
  static boolean widenedChar(char c) { int i = c; return i == -1; } // warning: constant-test
  static boolean maskedByte(byte b) { int i = b & 0xFF; return i == -1; } // warning: constant-test
  static boolean unsignedByte(byte b) { return Byte.toUnsignedInt(b) < 0; } // warning: constant-test
  static boolean chars(byte b) { return b == '\u00e9'; } // warning: constant-test
  static boolean switched(byte b) { int tag = b; switch (tag) { case 0x80: return true; default: return false; } } // warning: constant-test
  static boolean either(int v, boolean c) { int k = c ? v & 1 : v & 2; return k == 4; } // warning: constant-test
  static int eitherByte(byte[] b, boolean c, int hi) { int lo = c ? b[0] : b[1]; return hi << 8 | lo; } // warning: sign-extension
  static int byteOrZero(byte[] b, int hi) { int lo = b.length > 1 ? b[1] : 0; return hi << 8 | lo; } // warning: sign-extension
  static int argb(byte r, byte g, byte b) { return 0xFF000000 | r << 16 | (g & 0xFF) << 8 | b & 0xFF; }
  static long orMask(long v) { return v | 0x80000000; } // warning: sign-extension
  static long constantMask(int v) { final long m = 0xFFFFFFFF; return v & m; } // warning: sign-extension
  static long variableMask(int v) { long m = 0xFFFFFFFF; return v & m; } // warning: sign-extension
  static int summed(@Range(from = 0, to = 31) int r, @Range(from = 0, to = 63) int g) { return (r << 5) + g; } // warning: overlap
  static int adjacent(int a, int b) { return (a & 7) << 2 | b & 3; }
  static int top(@Range(from = 0, to = 255) int a, @Range(from = 0, to = 511) int r) { return a << 24 | r << 16; } // warning: overlap
  static int twoChars(char a, char b) { return a << 8 | b; }
  static boolean guards(@Range(from = 0, to = 63) int s) { if (s < 0 || s > 63) throw new Error(); if ((s & 64) != 0) throw new Error(); return true; }
  static String strings(int v) { String s = ""; s += v << 1; s += (char) (v & 0xFF); return s + (v & 1) + 'c'; }
  static double doubles(int v) { double d = 1; d += v << 2; v *= 1.5; v += 256.0; return d * (v & 1); }
  static boolean booleans(boolean a, boolean b, Boolean c) { a |= b; a &= c; return a & b | c ^ a; }
  static <T extends Integer> int typeVariable(T t) { return t << 1; }
  static Object objects(Object o) { return (int) o >> 1 | (Integer) o & 3; }
  static long varargs(int n) { return Arrays.asList(1 << n).size() + java.util.stream.LongStream.of(1 << 3, 2).sum(); }
  static int captured(byte b) { int lo = b; java.util.function.IntUnaryOperator f = hi -> hi << 8 | b; return lo; } // warning: sign-extension

  static int untilEqual(int v) { int r = 0; for (int i = 0; i != 33; i++) r += v >> i; return r; } // warning: shift
  static int downFromWidth(int v) { int r = 0; for (int s = 32; s >= 0; s -= 8) r ^= v >> s; return r; } // warning: shift
  static int fromTheTop(int n) { if (n < 0 || n > 31) throw new Error(); return -1 >>> (32 - n); } // warning: shift
  static int oneMore(int n) { if (n < 0 || n > 31) throw new Error(); return (1 << n + 1) - 1; } // warning: shift
  static int wideCheck(int a, int b) { if (b < 0 || b > 0x1FFFF) throw new Error(); return (a & 255) << 16 | b; } // warning: overlap
  static int scaledFirst(byte a, byte b) { return 256 * a + b; } // warning: sign-extension
  static boolean topByte(int f) { return (f >> 24) == 0xCA; } // warning: constant-test
  static boolean topNibble(byte b) { return (b >> 4) == 12; } // warning: constant-test
  static int noCounter(int v) { for (int m = v & 15; ; ) return m >> 4; } // warning: lost-bits
}
