import io.github.bitfacts.annotations.Range;
import java.util.Arrays;

/** A value that is not understood is any value, wherever it is used. */
class UnknownOperands {
  record Holder<T>(T value) {}

  static void digit(@Range(from = 0, to = 9) int d) {}

  static void selector(Holder<Character> h, int n) { switch (h.value()) { case 'a': digit(n); } } // error: unproven
  static void negated(Holder<Long> h) { digit((int) -h.value()); } // error: unproven
  static void count(Holder<Byte> h) { digit(1 << h.value()); } // error: unproven
  static void smallCount(Holder<Byte> h) { digit(1 << (h.value() & 3)); }
  static void stored(Holder<Short> at, int[] a, int n) { a[at.value()] = n; digit(a[0]); } // error: unproven
  static void flag(Holder<Boolean> h) { digit(h.value() ? 9 : 10); } // error: unproven

  static void laterDimension(int n) { int[][] grid = new int[2][n]; if (n < 10) digit(n); }
  static void laterDimensionIsZero(int n) { int[][] grid = new int[2][n]; if (n < 10) digit(n - 1); } // error: unproven

  static void sameWidth(Object o, boolean wide, int i) {
    if (wide) ((char[]) o)[i] = 1;
    else ((short[]) o)[i] = -1;
    if (!wide) digit(((short[]) o)[i]); // error
  }

  static void otherSorts(Object o, boolean flags, int i) {
    boolean set = flags ? ((boolean[]) o)[i] : ((int[]) o)[i] > 0 && ((Object[]) o)[i] != null;
    digit(i); // error: unproven
  }

  static void copiedToAnotherType() {
    digit(Arrays.copyOf(new Long[] {1L}, 1, Integer[].class)[0]); // error: unproven
  }

  static void constantText(int i) { "0123456789".charAt(i); digit(i); }
  static void longerText(int i) { "0123456789a".charAt(i); digit(i); } // error: unproven
}
