import io.github.bitfacts.annotations.*;

/** The bounds of a float draw no warning, but the checks of its integer still do. */
class FromFloats {
  int pixel(float r, float g, float b) { return (int) (r * 255) << 16 | (int) (g * 255) << 8 | (int) (b * 255); }
  int blend(@Range(from = 0, to = 255) int a, @Range(from = 0, to = 255) int b, float t) {
    t = Math.max(0, Math.min(1, t));
    int grey = (int) (a * (1 - t) + b * t);
    return grey << 16 | grey << 8 | grey;
  }
  int defensive() { int v = (int) (Math.random() * 256); if ((v & ~255) != 0) v = 255; return v & 255; }
  int defensiveShift(int c) { int v = (int) ((c & 255) * 0.5); return v >> 8 != 0 ? 255 : v; }
  void quiet(byte[] out, int t) { short s = (short) (Math.abs(Math.sin(t)) * 100); out[0] = (byte) (s >> 8); out[1] = (byte) s; }
  int checked(float f, float g) {
    int v = (int) f, w = (int) g;
    if (v < 0 || v > 256 || w < 0 || w > 256) throw new IllegalArgumentException();
    return v << 8 | w; // warning: overlap
  }
}
