import io.github.bitfacts.annotations.*;

import java.io.InputStream;
import java.util.Arrays;
import java.util.function.Consumer;

/** Arrays with no fact, whose every holder is in sight. */
class Tables {
  @Range(from = 0, to = 9) @interface Digit {}
  static native void digit(@Digit int d);
  static native void take(@Digit int[] digits);
  static native void takeWide(@Range(from = 0, to = 99) int[] numbers);
  static native void leak(Object o);

  static void listed(int n, int i) { int[] a = {n & 7, 9}; digit(a[i]); }
  static void filled(int n, int i) { int[] a = new int[4]; Arrays.fill(a, n & 7); Arrays.sort(a); digit(a[i]); }
  static void filledTwin(int n, int i) { int[] a = new int[4]; Arrays.fill(a, n & 15); digit(a[i]); } // error
  static void counted(int i) { int[] a = new int[4]; a[i]++; digit(a[0]); } // error
  static void capped(int[] all, int i) { int[] a = new int[4]; for (int v : all) a[v] = Math.min(9, a[v] + 1); digit(a[i]); }
  static void aliased(int i) { int[] a = new int[4], b; b = a; b[0] = 7; digit(a[i]); }
  static void aliasedTwin(int i) { int[] a = new int[4], b; b = a; b[0] = 10; digit(a[i]); } // error
  static void chained(int i) { int[] a; leak(a = new int[4]); digit(a[i]); } // error
  static void captured(int i) { int[] a = {1}; Runnable r = () -> a[0] = 10; r.run(); digit(a[i]); } // error
  static void read(InputStream in) throws Exception { byte[] a = new byte[1]; in.read(a); digit(a[0]); } // error
  static void copied(int[] from, int i) { int[] a = new int[4]; System.arraycopy(from, 0, a, 0, 4); digit(a[i]); } // error
  static void grown(int i) { int[] a = {1}; a = Arrays.copyOf(a, 9); a[1] = 9; digit(a[i]); }
  static void rows(int i) { int[] row = {1}; int[][] m = new int[2][]; m[0] = row; m[1] = new int[] {9}; digit(m[i][0]); }
  static void rowsTwin(int i) { int[] row = {1}; int[][] m = {row}; m[0][0] = 10; digit(row[i]); } // error
  static void foreignRows(int[][] m, int i) { int[] row = {1}; m[0] = row; leak(null); digit(row[i]); } // error
  static @Range(from = 1) int noZeros(int n, int i) { int[] a = new int[n]; for (int k = 0; k < n; k++) a[k] = k + 1; return a[i]; }
  static @Range(from = 1) int zeros(int n, int i) { int[] a = new int[n]; for (int k = 1; k < n; k++) a[k] = k; return a[i]; } // error

  static void handed(int n) { int[] a = new int[2]; a[0] = n & 7; take(a); digit(a[1]); }
  static @Range(to = 7) int changedByTaker(int n) { int[] a = {n & 7}; take(a); return a[0]; } // error
  static void writtenLater() { int[] a = {1}; take(a); a[0] = 10; } // error
  static void handedToTwoFacts() { int[] a = {1}; takeWide(a); take(a); } // error

  private static final int[] BUILT = build();
  private static int[] build() { int[] t = new int[256]; for (int i = 0; i < 256; i++) t[i] = Integer.bitCount(i); return t; }
  static void built(int i) { digit(BUILT[i]); }
  static void builtTwin(int i) { digit(BUILT[i] + 2); } // error

  private static final byte[] DECODE = new byte[128];
  static { Arrays.fill(DECODE, (byte) -1); for (int i = 0; i < 10; i++) DECODE['0' + i] = (byte) i; }
  static void decoded(char c) { if (DECODE[c] >= 0) digit(DECODE[c]); }
  static void undecoded(char c) { digit(DECODE[c]); } // error

  private static int[] ones = {1};
  static Tables grow() { ones = new int[] {1, 1}; return null; }
  static void padded() { digit(Arrays.copyOf(ones, grow().ones.length)[1] - 1); } // error

  private static final int[] SEEN = new int[4];
  static { for (int i = 0; i < SEEN.length; i++) SEEN[i] = i == 0 ? 1 : next(i); }
  private static int next(int i) { return SEEN[i]; }
  static void seenHalfFilled() { digit(SEEN[2] - 1); } // error

  private final int[] shown = {1};
  int[] shown() { return shown; }
  void afterShowing() { digit(shown[0]); } // error
  private int[] neverSet;
  void unset() { digit(neverSet[0]); } // error

  private static void store(int[] a, int v) { a[0] = v; }
  static void stored(int i) { int[] a = new int[1]; store(a, 9); digit(a[i]); }
  static int first(int[] a) { return a[0]; }
  static void throughReader() { digit(first(BUILT)); }

  static @Digit int[][] grid = {{1}};
  static void typedRow() { for (int[] row : grid) digit(row[0]); int[] top = grid[0]; digit(top[0]); }
  static void rowsCleared() { for (int[] row : grid) Arrays.fill(row, 0); }
  static void rowMayBeOther(int[] other) { int[] top = grid[0]; top = other; top[0] = 1; } // error
  static void rowHandedWider() { int[] top = grid[0]; takeWide(top); } // error
  static void typedRowWritten() { int[] top = grid[0]; top[0] = 10; } // error
  interface Sorter { void sort(@Digit int[] a); }
  static final Sorter SORTER = Arrays::sort;
  static final Sorter LEAKER = Tables::leak; // error
}
