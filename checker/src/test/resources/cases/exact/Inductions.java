import io.github.bitfacts.annotations.*;

/** Inferred values that bounds alone cannot hold, and the solver can. */
class Inductions {
  static native void bit(@Range(from = 0, to = 7) int index);
  static native void count(@Range(from = 0) int n);

  static final class Reader {
    private int used, overshot;
    void skip(@Range(from = 1) int n) {
      used += Math.min(n, 8 - used);
      if (used == 8) used = 0;
      overshot += Math.min(n, 9 - overshot);
      if (overshot == 8) overshot = 0;
    }
    void read() { bit(used); }
    void readTwin() { bit(overshot); } // error
  }

  private static void rest(int n) { further(n); }
  private static void further(int n) { bit(n); }
  static void split(int x) { rest(x - (x & ~7)); }
  private static void restTwin(int n) { bit(n); } // error
  static void splitTwin(int x) { restTwin(x - (x & ~15)); }

  private static void lessOne(int size) { count(size - 1); }
  static void span(@Range(from = 0) int from, int to) { if (from < to) lessOne(to - from); }
  private static void lessOneTwin(int size) { count(size - 1); } // error
  static void spanTwin(@Range(from = 0) int from, int to) { if (from <= to) lessOneTwin(to - from); }

  static void elements(int x, int i) { int[] a = {x - (x & ~7), 3}; bit(a[i]); }
  static void zerosToo(int x, int i) { int[] a = new int[2]; a[0] = x - (x & ~7) + 1; bit(a[i] - 1); } // error

  static native boolean maybe();
  static @Range(from = 0, to = 0x3FFFF) int window(@Range(from = 0) int n) { int v = 0; for (int j = 0; j < 6; j++) for (int i = n - 9; i >= n - 11; i--) v = v << 1 | (maybe() ? 1 : 0); return v; }
  static @Range(from = 0, to = 0x3FFFF) int windowTwin(int n) { int v = 0; for (int j = 0; j < 6; j++) for (int i = n - 9; i >= n - 11; i--) v = v << 1 | (maybe() ? 1 : 0); return v; } // error

  static void found(String s) { if (s.indexOf('x') >= 0) count(s.length() - 1); }
  static void foundTwin(String s, String t) { if (s.indexOf(t) >= 0) count(s.length() - 1); } // error
  static void room(java.nio.ByteBuffer b) { count(b.limit() - b.position()); }
  static void roomTwin(java.nio.ByteBuffer b) { count(b.position() - b.limit()); } // error
}
