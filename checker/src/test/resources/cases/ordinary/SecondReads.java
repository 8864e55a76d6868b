import io.github.bitfacts.annotations.*;

/** Reading an element again cannot throw, so a value that is overwritten around it stays unseen. */
class SecondReads {
  private int same = 8, other = 8, replaced = 8, called = 8;

  static native void run();

  void setSame(byte[] p) { if (p[0] == 0) return; same = p[0] & 1; same += 8 + (p[0] & 2); }
  void setOther(byte[] p) { if (p[0] == 0) return; other = p[0] & 1; other += 8 + (p[1] & 2); }
  void setReplaced(byte[] p, byte[] q) { if (p[0] == 0) return; replaced = p[0] & 1; p = q; replaced += 8 + (p[0] & 2); }
  void setCalled(byte[] p) { if (p[0] == 0) return; called = p[0] & 1; run(); called = 8 + (p[0] & 2); }

  @Range(from = 8) int same() { return same; }
  @Range(from = 8) int other() { return other; } // error
  @Range(from = 8) int replaced() { return replaced; } // error
  @Range(from = 8) int called() { return called; } // error

  static @Range(from = 0, to = 1) int caught(int[] a) { int x = a[0] & 1; try { x += 2; x = a[0] & 1; } catch (RuntimeException e) {} return x; }
  static @Range(from = 0, to = 1) int caughtTwin(int[] a) { int x = a[0] & 1; try { x += 2; x = a[1] & 1; } catch (RuntimeException e) {} return x; } // error
}
