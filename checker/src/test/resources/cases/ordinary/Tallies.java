import io.github.bitfacts.annotations.*;

import java.util.List;

/** Loops that are bounded by their rounds, however many those are. */
class Tallies {
  static native boolean maybe();

  static @Range(from = 0, to = 500) int byArgument(@Range(from = 0, to = 500) int n) { int c = 0; for (int i = 0; i < n; i++) if (maybe()) c++; return c; }
  static @Range(from = 0, to = 500) int oneMore(@Range(from = 0, to = 500) int n) { int c = 0; for (int i = 0; i <= n; i++) if (maybe()) c++; return c; } // error
  static @Range(from = 0, to = 500) int down(@Range(from = 0, to = 500) int n) { int c = 0, left = n; while (left-- > 0) c++; return c; }
  static @Range(from = 3000, to = 3000) int exact() { int s = 0; for (int i = 0; i < 1000; i++) s += 3; return s; }
  static @Range(from = 3000) int leftEarly() { int s = 0; for (int i = 0; i < 1000; i++) { if (maybe()) break; s += 3; } return s; } // error
  static @Range(from = -1000, to = 1000) int walk() { int s = 0; for (int i = 0; i < 1000; i++) s += maybe() ? 1 : -1; return s; }
  static @Range(from = 0, to = 250) int strided() { int c = 0; for (int i = 0; i < 1000; i += 4) c++; return c; }
  static @Range(from = 0, to = 250) int sometimesStill() { int c = 0; for (int i = 0; i < 1000; i += maybe() ? 4 : 0) c++; return c; } // error
  static @Range(from = 0, to = 65536) int nested() { int c = 0; for (int y = 0; y < 256; y++) for (int x = 0; x < 256; x++) if (maybe()) c++; return c; }
  static @Range(from = 0, to = 65535) int nestedTwin() { int c = 0; for (int y = 0; y < 256; y++) for (int x = 0; x < 256; x++) if (maybe()) c++; return c; } // error
  static @Range(from = 0) int square(int[][] rows) { int c = 0; for (int[] row : rows) for (int v : row) c++; return c; } // error
  static @Range(from = 0, to = 999_000) int ofCounter() { int s = 0; for (int i = 0; i < 1000; i++) s += i; return s; }
  static @Range(from = 0) int longestRun(int[] a) { int run = 0, best = 0; for (int v : a) { run = v == 0 ? run + 1 : 0; best = Math.max(best, run); } return run; }
  static @Range(from = 0) int inText(String s) { int c = 0; for (int i = 0; i < s.length(); i++) if (s.charAt(i) == ' ') c++; return c; }
  static @Range(from = 1) int lines(String s) { int c = 1; for (int i = 0; i < s.length(); i++) if (s.charAt(i) == ' ') c++; return c; } // error
  static @Range(from = 0) int inList(List<String> l) { int c = 0; for (int i = 0; i < l.size(); i++) if (l.get(i) == null) c++; return c; }
  static @Range(from = 0) int endless(Iterable<String> l) { int c = 0; for (String s : l) c++; return c; } // error
  static void annotated(byte[] data) { @Range(from = 0) int n = 0; for (byte b : data) if (b == 0) n++; }
  static void annotatedTwin(byte[] data) { @Range(from = 0) int n = 1; for (byte b : data) if (b == 0) n++; } // error
  static @Range(from = 0) int compacted(int[] a) { int k = 0; for (int i = 0; i < a.length; i++) if (a[i] != 0) a[k++] = a[i]; return k; }
  static @Range(from = 0, to = 100) short narrow() { short c = 0; for (int i = 0; i < 100; i++) c++; return c; }
  static @Range(from = 0) byte tooNarrow() { byte c = 0; for (int i = 0; i < 128; i++) c++; return c; } // error
  static @Range(from = 0) int wrappingCounter(int n) { int c = 0; for (int i = 0; i <= n; i++) c++; return c; } // error
  static @Range(from = 0) int wrappingStride(int n) { int c = 0; for (int i = 0; i < n; i += 4) c++; return c; } // error
  static @Range(from = 0) long weighted(int[] a) { long s = 0; for (int v : a) s += v & 0xFFFF_FFFFL; return s; }
  static @Range(from = 0, to = 200) int tested(int n) { int c = 0, i = 0; do { c += 2; } while (++i < 100); return c; }

  static int count(int n) { int c = 0; for (int i = 0; i < n; i++) if (maybe()) c++; return c; }
  static @Range(from = 0, to = 300) int throughHelper() { return count(300); }
  static @Range(from = 0, to = 300) int throughHelperTwin() { return count(301); } // error
}
