import io.github.bitfacts.annotations.*;

// What the solver follows: loops, jumps, private methods and boxes. Each bound is exact.
class Paths {
  static @Range(from = 0, to = 240) int boundedByFact(@Range(from = 0, to = 16) int n) { int s = 0; for (int i = 0; i < n; i++) s += 15; return s; }
  static @Range(from = 0, to = 239) int boundedByFactLess(@Range(from = 0, to = 16) int n) { int s = 0; for (int i = 0; i < n; i++) s += 15; return s; } // error
  static @Range(from = 0, to = 240) int boundedByGuard(int n) { if (n > 16) throw new Error(); int s = 0; for (int i = 0; i < n; i++) s += 15; return s; }
  static @Range(from = 8, to = 8) int fromAnywhere(int start) { int s = 0; for (int i = start; i != start + 8; i++) s++; return s; }
  static @Range(from = 0, to = 255) int nested(int[] a) { int s = 0; for (int i = 0; i < 15; i++) for (int j = 0; j < 17; j++) s += a[i * 17 + j] & 1; return s; }
  static @Range(from = 0, to = 254) int nestedLess(int[] a) { int s = 0; for (int i = 0; i < 15; i++) for (int j = 0; j < 17; j++) s += a[i * 17 + j] & 1; return s; } // error
  static @Range(from = 0, to = 19) int digits(@Range(from = 0) long x) { int d = 0; for (long n = x; n > 0; n /= 10) d++; return d; }
  static @Range(from = 0, to = 18) int digitsLess(@Range(from = 0) long x) { int d = 0; for (long n = x; n > 0; n /= 10) d++; return d; } // error
  static @Range(from = 1, to = 5) int varintSize(int v) { int n = 1; while ((v & ~0x7F) != 0) { v >>>= 7; n++; } return n; }
  static @Range(from = 0, to = 64) int clearing(long n) { int d = 0; while (n != 0) { n ^= Long.lowestOneBit(n); d++; } return d; }
  static @Range(from = 0, to = 64) int skipping(long n) { int d = 0; for (int i = 0; i < 64; i++) { if ((n & 1L << i) == 0) continue; d++; } return d; }

  // A round past the 64th is not followed, and must not be forgotten.
  static @Range(from = 0, to = 64) int round65() { int s = 0; for (int i = 0; i < 65; i++) s++; return s; } // error
  static @Range(from = 0, to = 0) int round500(int n) { int s = 0; for (int i = 0; i < n; i++) if (i == 500) s = 1; return s; } // error
  static @Range(from = 0, to = 0) int returnsLate(int n) { for (int i = 0; i < n; i++) if (i == 500) return 1; return 0; } // error
  static @Range(from = 0, to = 0) int innerLate(int n) { int s = 0; for (int k = 0; k < 8; k++) for (int i = 0; i < n; i++) if (k == 7 && i == 9) s = 1; return s; } // error

  // Each round reads a value of its own.
  static @Range(from = 0, to = 0) int freshEachRound(int[] a) { int s = 0; for (int i = 0; i < 2; i++) s ^= a[i]; return s; } // error
  static @Range(from = 0, to = 248) int inEveryRound(byte[] a) { for (byte b : a) { int v = b & 255; if (v != 9) return v - (v & 7); } return 0; }

  static @Range(from = 0, to = 21) int leftEarly(int x) {
    int s = 0;
    outer:
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 8; j++) {
        if (j == 7) continue outer;
        if ((x >>> 8 * i + j & 1) == 0) break outer;
        s++;
      }
    }
    return s;
  }

  static @Range(from = 0, to = 9) int fallsThrough(int k) {
    int a = 0;
    int b = 9;
    switch (k) {
      case 1: a += 4; b -= 4;
      default: a += 5; b -= 5; break;
      case 3: b = 0;
    }
    return a + b;
  }

  static @Range(from = 0, to = 0) int throughFinally(int x) { int y = x; try { y += 5; } finally { y -= x; } return y % 5; }
  static @Range(from = 0, to = 0) int handlerSeesEither(int x) { int y = x; try { y += 1 / x; y = x; y++; y += 1 / (x - 7); return 0; } catch (ArithmeticException e) { return y - x; } } // error

  private static int low(int x) { return x & 7; }
  private static int positive(int x) { if (x <= 0) throw new IllegalArgumentException(); return x; }
  private static int ones(int x) { int c = 0; for (; x != 0; x >>>= 1) c += x & 1; return c; }
  private static int overridden(int x) { try { return 0; } finally { if (x == 3) return 1; } }
  private static int abandoned(int x) { try { return x; } finally { inner: try { return 0; } finally { break inner; } } }
  int open(int x) { return x & 7; }

  static @Range(from = 0, to = 56) int helper(@Range(from = 0, to = 63) int s) { return s - low(s); }
  @Range(from = 0, to = 56) int overridable(@Range(from = 0, to = 63) int s) { return s - open(s); } // error
  static @Range(from = 0, to = 0) int twoCalls(int a, int b) { return low(a) - low(b); } // error
  static @Range(from = 1) int helperThrows(int x) { int y = positive(x); return y - y + x; }
  static @Range(from = 0, to = 8) int helperLoops(int x) { return ones(x & 0xF0F); }
  static @Range(from = 0, to = 0) int oneReturn(int x) { return x == 3 ? 0 : overridden(x); }
  static @Range(from = 0, to = 0) int laterReturnStands(int x) { return overridden(x); } // error
  static @Range(from = 0, to = 0) int earlierReturnStands(int x) { return abandoned(x); } // error

  static @Range(from = 0, to = 56) Integer nullFits(boolean p, @Range(from = 0, to = 63) int s) { return p ? null : (Integer) (s - (s & 7)); }
  static @Range(from = 0, to = 0) int nullHidesNothing(int x) { Integer box = null; return box == null ? x & 1 : box; } // error

  static @Range(from = 0) int belowDivisor(long x, @Range(from = 1) int n) { return n - 1 - Math.floorMod(x, n); }
  static @Range(from = 0, to = 9) int padding(@Range(from = 0, to = 1_000_000_000) int x) { return (x + 9) / 10 * 10 - x; }
  static @Range(multipleOf = 10) int nextTen(int n) { return n >= 0 && n < 1_000_000_000 ? n + (10 - n % 10) : 0; }
  static @Range(multipleOf = 10) int nextTenWraps(@Range(from = 0) int n) { return n + (10 - n % 10); } // error
}
