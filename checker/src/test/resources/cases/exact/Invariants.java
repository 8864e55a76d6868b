import io.github.bitfacts.annotations.*;

/** Loops whose variables are related to each other, and to lengths. Each proof has a twin. */
class Invariants {
  static native boolean maybe();
  static native @Range(from = 0) int some();
  static void offset(@Range(from = 0) int at) {}
  static void positive(@Range(from = 1) int n) {}

  static @Range(from = 0) int others(byte[] a) { int n = 0; for (int i = 0; i < a.length; i++) if (a[i] == 0) n++; return a.length - n; }
  static @Range(from = 1) int othersTwin(byte[] a) { int n = 0; for (int i = 0; i < a.length; i++) if (a[i] == 0) n++; return a.length - n; } // error
  static @Range(from = 0) int othersByEach(byte[] a) { int n = 0; for (byte b : a) if (b == 0) n++; return a.length - n; }
  static @Range(from = 0) int countedTwice(byte[] a) { int n = 0; for (byte b : a) { if (b == 0) n++; if (b >= 0) n++; } return a.length - n; } // error
  static @Range(from = 0) int trailing(String s) { int i = 0; while (i < s.length() && s.charAt(i) == ' ') i++; return s.length() - i; }
  static @Range(from = 0) int trailingByTwos(String s) { int i = 0; while (i < s.length() && s.charAt(i) == ' ') i += 2; return s.length() - i; } // error
  static @Range(from = 0) int anotherArray(byte[] a, byte[] b) { int i = 0; while (i < a.length) { i++; a = b; } return a.length - i; } // error

  static @Range(from = 0) int trimmed(char[] c) {
    int from = 0, to = c.length;
    while (from < to && c[from] == ' ') from++;
    while (from < to && c[to - 1] == ' ') to--;
    return to - from;
  }
  static @Range(from = 0) int trimmedTwin(char[] c) {
    int from = 0, to = c.length;
    while (from < to && c[from] == ' ') from++;
    while (to > 0 && c[to - 1] == ' ') to--;
    return to - from; // error
  }

  static void compact(int[] a) { int kept = 0; for (int i = 0; i < a.length; i++) { offset(i - kept); if (a[i] != 0) a[kept++] = a[i]; } }
  static void compactTwin(int[] a) { int kept = 0; for (int i = 0; i < a.length; i++) { if (a[i] != 0) a[kept++] = a[i]; offset(i - kept); } } // error

  static @Range(from = 0) int copied(@Range(from = 0) int size) { int done = 0, len = size; while (len > 0) { int n = Math.min(len, some()); done += n; len -= n; } return done; }
  static @Range(from = 0) int copiedTooMuch(@Range(from = 0) int size) { int done = 0, len = size; while (len > 0) { int n = some(); done += n; len -= n; } return done; } // error
  static @Range(from = 0) int filled(byte[] a) { int at = 0; while (at < a.length) at += Math.min(some(), a.length - at); return at; }
  static @Range(from = 0, to = 3) int tail(@Range(from = 0) int n) { int i = 0; while (n - i >= 4) i += 4; return n - i; }
  static @Range(from = 0, to = 2) int tailTwin(@Range(from = 0) int n) { int i = 0; while (n - i >= 4) i += 4; return n - i; } // error
  static @Range(from = 0) int words(@Range(from = 0, to = 1 << 30) int n) { int i = 0; for (; i + 4 <= n; i += 4) {} return n - i; }
  static @Range(from = 0) int wordsThatWrap(@Range(from = 0) int n) { int i = 0; for (; i + 4 <= n && maybe(); i += 4) {} return i; } // error
  static @Range(from = 0, to = 0) int twice(int n) { int k = 0, i = 0; for (; i != n; i++) k += 2; return k - 2 * i; }
  static @Range(from = 0, to = 0) int mostlyTwice(int n) { int k = 0, i = 0; for (; i != n; i++) k += i == 999 ? 1 : 2; return k - 2 * i; } // error

  static @Range(from = 0) int search(int[] a, int key) {
    int low = 0, high = a.length;
    while (low < high) { int middle = low + (high - low) / 2; if (a[middle] < key) low = middle + 1; else high = middle; }
    return a.length - low;
  }
  static @Range(from = 1) int searchTwin(int[] a, int key) {
    int low = 0, high = a.length;
    while (low < high) { int middle = (low + high) >>> 1; if (a[middle] < key) low = middle + 1; else high = middle; }
    return a.length - low; // error
  }

  static @Range(from = 0, to = 31) int lowestBit(int word) { int bit = 0; while ((word << (31 - bit)) == 0) bit++; return bit; }
  static @Range(from = 0, to = 31) int highestBit(int word) { int bit = 31; while ((word >>> bit) == 0) bit--; return bit; }
  static @Range(from = 0, to = 31) int changingWord() { int bit = 31; while ((some() >>> bit) == 0) bit--; return bit; } // error
  static @Range(from = 0, to = 31) int leftEarly(int word) { int bit = 31; while ((word >>> bit) == 0 && maybe()) bit--; return bit; } // error

  static void centred(@Range(from = 1) int cells, int wanted) {
    int width = Math.max(wanted, cells), size = width / cells;
    for (int i = 0, x = (width - cells * size) / 2; i < cells; i++, x += size) offset(x);
  }
  static void centredTwin(@Range(from = 1) int cells, int wanted) {
    int width = Math.max(wanted, cells), size = width / cells;
    for (int i = 0, x = (width - cells * size) / 2; i < cells; i++, x += size + 1) offset(x); // error
  }
  static void pixels(@Range(from = 0, to = 40_000) int w, @Range(from = 0, to = 40_000) int h) { for (int y = 0; y < h; y++) for (int x = 0; x < w; x++) positive(w * h - (y * w + x)); }
  static void pixelsTwin(@Range(from = 0, to = 40_000) int w, @Range(from = 0, to = 40_000) int h) { for (int y = 0; y < h; y++) for (int x = 0; x <= w; x++) positive(w * h - (y * w + x)); } // error

  static @Range(from = 0) int inBranch(@Range(from = 0) int n, boolean b) { int i = 0; if (b) while (i < n && maybe()) i++; return n - i; }
  static @Range(from = 0) int inOtherBranch(@Range(from = 0) int n, boolean b) { int i = 0; if (b) while (i < n && maybe()) i++; else i = 1; return n - i; } // error
  static @Range(from = 0) int neverRuns(int n) { int i = 0; while (i < n) i++; return n - i; } // error
  static @Range(from = 0) int innerOvertakes(@Range(from = 0) int n) { int i = 0; while (i < n) { i++; while (maybe() && i < 9999) i++; } return n - i; } // error
  static @Range(from = 0) int innerKeepsUp(@Range(from = 0) int n) { int i = 0; while (i < n && maybe()) { i++; while (maybe() && i < n) i++; } return n - i; }
  static @Range(from = 0) int thrown(@Range(from = 0) int n) { int i = 0; try { while (i < n) { i += 2; maybe(); i--; } } catch (RuntimeException e) {} return n - i; } // error

  static @Range(from = 0, to = 255) int mean(byte[] a) { long s = 0; for (byte b : a) s += b & 255; return (int) (s / a.length); }
  static @Range(from = 0, to = 255) int meanTwin(byte[] a) { long s = 0; for (byte b : a) s += b & 255; return (int) (s / (a.length - 1)); } // error
  static @Range(from = 0) int span(int[] a) { int first = -1, last = -1; for (int i = 0; i < a.length; i++) if (a[i] != 0) { if (first < 0) first = i; last = i; } return last - first; }
  static @Range(from = 0) int spanTwin(int[] a) { int first = -1, last = -1; for (int i = 0; i < a.length; i++) if (a[i] != 0) { if (first < 0) first = i; else last = i; } return last - first; } // error
  static @Range(from = 0, to = 255) int spread(byte[] a) { int lo = 255, hi = 0; if (a.length == 0) return 0; for (byte b : a) { lo = Math.min(lo, b & 255); hi = Math.max(hi, b & 255); } return hi - lo; }
  static @Range(from = 0, to = 255) int spreadOfNone(byte[] a) { int lo = 255, hi = 0; for (byte b : a) { lo = Math.min(lo, b & 255); hi = Math.max(hi, b & 255); } return hi - lo; } // error
  static void split(String s) { int from = 0, at; while ((at = s.indexOf(',', from)) >= 0) { offset(at - from); from = at + 1; } offset(s.length() - from); }
  static void splitTwin(String s) { int from = 0, at; while ((at = s.indexOf(',', from)) >= 0) from = at + 2; offset(s.length() - from); } // error
  static void findsNothing(String s, String t, @Range(from = 0) int from) { int at = s.indexOf(t, from); if (at >= 0) offset(at - from); } // error
  static void backward(String s, String t, @Range(from = 0) int from) { int at = s.lastIndexOf(t, from); if (at >= 0) offset(from - at); }

  static @Range(from = 0, to = 0) int oneNullTwice(int n) { Integer x = null, y = x; int i = 0; for (; i < n; i++) { x = 9; y = 20; } return i; } // error
  static @Range(to = 1000) int nullMirror(int n) { Integer last, mirror; last = mirror = null; int i = 0; for (; i < n; i++) { last = i; mirror = -1 - i; } return i; } // error
  static @Range(to = 1000) int nullInNest(int n) { Integer x = null, y = x; int i = 0; while (maybe()) for (i = 0; i < n; i++) { x = 9; y = 20; } return i; } // error
  static @Range(from = 0) int besideNull(@Range(from = 0) int n) { Integer last = null; int i = 0; for (; i < n && maybe(); i++) last = i; return n - i; }

  Integer p, q;
  @Range(to = 1000) int nullFields(int n) { p = q = null; int i = 0; for (; i < n; i++) { p = 9; q = 20; } return i; } // error

  int limit;
  volatile int shared;
  @Range(from = 0) int belowField(byte[] a) { int i = 0; while (i < limit && a[i] == 0) i++; return i == 0 ? 0 : limit - i; }
  @Range(from = 0) int belowChangedField() { int i = 0; while (i < limit) { i++; maybe(); } return i == 0 ? 0 : limit - i; } // error
  @Range(from = 0) int belowVolatile(byte[] a) { int i = 0; while (i < shared && a[i] == 0) i++; return i == 0 ? 0 : shared - i; } // error

  private final int[] words;
  private int[] growing = {};
  Invariants(int[] words) { this.words = words; }
  void grow() { growing = new int[some()]; }
  @Range(from = 0) int after() { int i = 0; while (i < words.length && maybe()) i++; return words.length - i; }
  @Range(from = 0) int afterThis() { int i = 0; while (i < this.words.length && maybe()) i++; return words.length - i; }
  @Range(from = 0) int afterOther(Invariants o) { int i = 0; while (i < o.words.length && maybe()) i++; return words.length - i; } // error
  @Range(from = 0) int afterGrowing() { int i = 0; while (i < growing.length && maybe()) i++; return growing.length - i; } // error
}
