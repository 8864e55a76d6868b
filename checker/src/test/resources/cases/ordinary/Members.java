import io.github.bitfacts.annotations.*;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.IntSupplier;

/** What is inferred of parameters, fields and helpers, and what is left alone. */
class Members {
  @Range(from = 0, to = 9) @interface Digit {}
  @interface Injected {}
  static void digit(@Digit int d) {}
  static native void unknown();

  enum Mode {
    LOW(1, 2, 3), HIGH(9, 4) { @Override public String toString() { return ""; } };
    private final int code;
    private final int[] widths;
    Mode(int code, int... widths) { this.code = code; this.widths = widths; }
    @Digit int code() { return code; }
    @Range(from = 1, to = 8) int codeBelowNine() { return code; } // error
    @Range(from = 2, to = 4) int width(int i) { return widths[i]; }
    @Range(from = 2, to = 3) int narrowWidth(int i) { return widths[i]; } // error
    @Range(from = 1, to = 2) int count() { return widths.length; }
    @Range(from = 2, to = 2) int two() { return widths.length; } // error
  }

  static final class Tested {
    private final int level;
    private int late;
    Tested(int level, int late) {
      this.level = level;
      this.late = late;
      if (this.level < 0 || level > 9 || late >>> 3 != 0) throw new IllegalArgumentException();
    }
    @Digit int level() { return level; }
    @Digit int late() { return late; }
  }

  static final class TestedByHelper {
    private final int level;
    private int shown;
    TestedByHelper(int n) { level = n; shown = n; show(); require(n >= 0 && n <= 9); }
    private static void require(boolean ok) { if (!ok) throw new Error(); }
    private void show() { digit(shown); } // error
  }

  static final class TestedByStaticHelper {
    private final int level;
    TestedByStaticHelper(int n) { level = n; TestedByHelper.require(n >= 0 && n <= 9); }
    @Digit int level() { return level; }
  }

  static final class TestedTooLate {
    static TestedTooLate last;
    private int level;
    TestedTooLate(int level) { last = this; this.level = level; if (level >>> 3 != 0) throw new Error(); }
    @Digit int level() { return level; } // error
  }

  static final class LeakedByInitializer {
    static IntSupplier last;
    private int level;
    { last = this::level; }
    LeakedByInitializer(int level) { this.level = level; if (level >>> 3 != 0) throw new Error(); }
    @Digit int level() { return level; } // error
  }

  static class Registered { static Object last; Registered() { last = this; } }
  static final class LeakedBySuper extends Registered {
    private int level;
    LeakedBySuper(int v) { level = v; if (v >>> 3 != 0) throw new Error(); }
    @Digit int level() { return level; } // error
  }

  interface Listed { default void register() { Registered.last = this; } }
  static final class LeakedByInterface implements Listed {
    private int level;
    LeakedByInterface(int v) { Listed.super.register(); level = v; if (v >>> 3 != 0) throw new Error(); }
    @Digit int level() { return level; } // error
  }

  static void capturedAcrossItsOwnCall(int v) {
    Runnable outer = () -> {
      try {
        if (v < 0 || v > 9) { capturedAcrossItsOwnCall(0); return; }
      } finally {
        Runnable inner = () -> digit(v); // error
      }
    };
  }

  static final class ReadBeforeItIsTested {
    private int level;
    ReadBeforeItIsTested(int v, boolean ask) {
      level = v;
      boolean shows = ask ? Thread.currentThread().isAlive() : false;
      if (shows) digit(level); // error
      if (v >>> 3 != 0) throw new Error();
    }
  }

  static void walk(java.util.List<int[]> rows, int depth) {
    rows.forEach(row -> { int n = 0; for (int cell : row) { n++; walk(rows, n); } pass(depth & 7); });
  }

  static final class SetThenTested {
    private int level;
    void set(int v) { level = v; if (v >>> 3 != 0) throw new Error(); }
    @Digit int level() { return level; } // error
  }

  static final class Ring {
    private static int turn;
    private int head, tail, capped, limited, flushed, indexed, seen;
    private final int limit;
    Ring(int n) { limit = n & 7; }
    static void turn() { turn++; if (turn > 9) turn = 0; }
    void step() { head = (head + 1) % 10; tail = tail + 1 & 7; capped = Math.min(capped + 1, 9); if (limited < limit) limited++; }
    void flush(OutputStream out) throws IOException { if (++flushed == 8) { out.flush(); flushed = 0; } }
    void index(int[] a) { indexed++; a[0] = 1; if (indexed == 8) indexed = 0; }
    void peek(Ring other) { seen = 99; digit(other.seen); seen = 0; } // error
    void read() { digit(turn); digit(head); digit(tail); digit(capped); digit(limited); }
    void readFlushed() { digit(flushed); } // error
    void readIndexed() { digit(indexed); } // error
  }

  static final class Unseen {
    @Injected private int injected;
    private int handled, onlyInitialized = 3;
    private volatile int shared;
    static final String FIELD = "handled", METHOD = "Members.Unseen#named";
    void set() { injected = handled = shared = 1; annotated(1); named(1); marked(1); suppressed(1); }
    void injected() { digit(injected); } // error
    void quoted() { digit(handled); } // error
    void initialized() { digit(onlyInitialized); } // error
    void racing() { digit(shared); } // error
    @Injected private void annotated(int n) { digit(n); } // error
    private void named(int n) { digit(n); } // error
    private void marked(@Injected int n) { digit(n); } // error
    @SuppressWarnings("unused") private void suppressed(int n) { digit(n); }
    private void onlyItself(int n) { digit(n); onlyItself(n); } // error
  }

  static final class FirstValues {
    private int initialized = 4, constructed, helped, readEarly, shown, sometimes;
    FirstValues(boolean b) { constructed = 4; help(); readEarly += 4; if (b) sometimes = 4; show(); shown = 4; }
    private void help() { helped = 4; }
    native void show();
    void again() { initialized = constructed = helped = readEarly = shown = sometimes = 5; }
    @Range(from = 4) int set(int k) { return k == 0 ? initialized : k == 1 ? constructed : helped; }
    @Range(from = 4) int readEarly() { return readEarly; } // error
    @Range(from = 4) int shown() { return shown; } // error
    @Range(from = 4) int sometimes() { return sometimes; } // error
  }

  static final class CalledBySuper extends java.util.Random {
    private int width = 8;
    void narrow() { width = 4; }
    @Override public void setSeed(long seed) { @Range(from = 4) int w = width; } // error
  }

  static class HeirCalledBySuper extends java.util.Random {
    private int width = 8;
    void narrow() { width = 4; }
    @Range(from = 4) int width() { return width; } // error
    static class Heir extends HeirCalledBySuper { @Override public void setSeed(long seed) { width(); } }
  }

  static final class QuietSuper extends OutputStream {
    private int width = 8;
    void narrow() { width = 4; }
    @Override public void write(int b) { @Range(from = 4) int w = width; }
  }

  static final class ReadByHelper {
    @Range(from = 1) int size;
    ReadByHelper() { grow(); }
    private void grow() { size = size | 1; } // error: uninitialized
  }

  private static class Node {
    int weight;
    Node(int weight) { this.weight = weight; }
    int half() { return weight / 2; }
  }
  static Object light(int n) { return new Node(n & 15); }
  private static void weigh(Node node) { digit(node.half()); }
  private static void weighWhole(Node node) { digit(node.weight); } // error

  private static class Reachable implements Runnable { public void run() { put(1); } void put(int v) { digit(v); } } // error
  static class Holder<T extends Reachable & Runnable> { T item; }

  private static class Base { int weight; int get() { return 1; } }
  static class Visible extends Base {}
  static void base(Base b) { b.weight = 1; unknown(); digit(b.weight); } // error
  static void overridden(Base b) { digit(b.get()); } // error

  static final class Box {
    int width, other;
    int width() { return width; }
    void touchOther() { other++; }
    void widen() { width++; }
    synchronized int locked() { return width; }
  }
  static void getter(Box b) { if (b.width() >>> 3 == 0) { b.touchOther(); digit(b.width()); } }
  static void setter(Box a, Box b) { if (b.width() >= 0 && b.width() <= 9) { a.widen(); digit(b.width()); } } // error
  static void locked(Box b) { if (b.locked() >>> 3 == 0) digit(b.locked()); } // error
  record Pair<T>(T left) {}
  static void generic(Pair<Integer> p) { if (p.left() >>> 3 == 0) digit(p.left()); }

  record Width(int bits, int[] rows) {
    Width { if (bits < 0 || bits > 99) throw new IllegalArgumentException(); bits /= 10; }
    Width(int bits) { this(bits, new int[1]); }
  }
  static void validated(Width w) { digit(w.bits()); }
  static void validatedTwin(Width w) { digit(w.bits() + 1); } // error
  static void componentLength(Width w) { digit(w.rows().length); } // error
  private record Cell(int row, int column) {}
  static Object cell(int n) { return new Cell(n & 7, n & 15); }
  static void row(Cell c) { digit(c.row()); }
  static void column(Cell c) { digit(c.column()); } // error
  record Open(int n) { Open(int n) { this.n = n; } }
  static void open(Open o) { new Open(1); digit(o.n()); } // error

  static final class Dimmer {
    private final float gain;
    private double level;
    Dimmer(int percent) { gain = Math.max(0, Math.min(100, percent)) / 100f; }
    void set(double d) { if (d >= 0 && d <= 1) level = d; }
    void show() { digit((int) (gain * 9)); digit((int) (level * 9)); scale(gain); scaleTwin(gain); }
    void showTwin() { digit((int) (level * 10)); } // error
    private void scale(float f) { digit(Math.round(f * 9)); }
    private void scaleTwin(float f) { digit(Math.round(f * 9.5f)); } // error
  }

  static boolean isDigit(int c) { return c >= '0' && c <= '9'; }
  static int checked(int v, int max) { if (v < 0 || v > max) throw fail(); return v; }
  private static RuntimeException fail() { throw new IllegalStateException(); }
  private static void pass(int d) { digit(d); }
  static void parse(char c, int v) { if (isDigit(c)) pass(c - '0'); pass(checked(v, 9)); }
  static void caught(int v) { try { checked(v, 9); } catch (RuntimeException e) {} digit(v); } // error
  private static int gcd(int a, int b) { return b == 0 ? a : gcd(b, a % b); }
  static void recursive(int a, int b) { digit(gcd(a & 7, b & 7)); }
  static void recursiveTwin(int a, int b) { digit(gcd(a & 7, b & 7) + 3); } // error

  static final class Buffers {
    private byte[] small = new byte[8], grown = new byte[8];
    void swap() { small = new byte[9]; grown = new byte[grown.length * 2]; }
    void length() { digit(small.length); }
    void index(int i) { small[i] = 0; digit(i + 1); }
    void indexTwin(int i) { small[i] = 0; digit(i + 2); } // error
    void grownLength() { digit(grown.length); } // error
  }
}
