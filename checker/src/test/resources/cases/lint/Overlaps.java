import io.github.bitfacts.annotations.*;

class Overlaps {
  static int masks(int a, int b) { return (a & 0xFF) << 4 | b & 0xFF; } // warning: overlap
  static int sameShift(int r, int g) { return (r & 0xFF) << 16 | (g & 0xFF) << 16; } // warning: overlap
  static int sameArray(byte[] b) { return (b[0] & 0xFF) << 8 | (b[1] & 0xFF) << 8; } // warning: overlap
  static int forgottenShift(int r, int g, int b) { return (r & 0xFF) << 16 | g & 0xFF | b & 0xFF; } // warning: overlap
  static int inPlace(int a, int b) { return a & 0xFF0 | b & 0x1F; } // warning: overlap
  static int added(int a, int b) { return ((a & 0xFF) << 7) + (b & 0xFF); } // warning: overlap
  static int apart(int a, int b, int c) { return (a & 0xF) << 8 | (b & 0xF) << 12 | c & 0x1FF; } // warning: overlap
  static int flag(boolean on, int v) { return (on ? 1 : 0) << 7 | v & 0xFF; } // warning: overlap
  static int insert(int word, int v) { return word & ~0xF0 | (v & 0x1F) << 4; } // warning: overlap
  static long halves(int hi, int lo) { return (hi & 0xFFFF_FFFFL) << 31 | lo & 0xFFFF_FFFFL; } // warning: overlap
  static int unsigned(byte a, byte b) { return Byte.toUnsignedInt(a) << 7 | Byte.toUnsignedInt(b); } // warning: overlap
  static int temporaries(int a, int b) { int hi = (a & 0x3F) << 5; int lo = b & 0x3F; return hi | lo; } // warning: overlap
  static int move(@Range(from = 0, to = 64) int from, @Range(from = 0, to = 63) int to) { return to << 6 | from; } // warning: overlap
  static int topBits(int a, int b) { return (a & 0xF) << 3 | b >>> 28; } // warning: overlap
  static int patterns(@Bits("xxxx_0000") int hi, @Bits("x_xxxx") int lo) { return hi | lo; } // warning: overlap

  static long identifier(long time, @Range(from = 0, to = 1023) int node, @Range(from = 0, to = 8191) int sequence) {
    long id = time << 22;
    id |= (long) node << 12;
    id |= sequence; // warning: overlap
    return id;
  }

  static int date(int month, int day) {
    if (month < 1 || month > 12 || day < 1 || day > 31) throw new IllegalArgumentException();
    return month << 4 | day; // warning: overlap
  }

  static void inLoops(int[] out) {
    for (int y = 0; y < 8; y++) {
      for (int x = 0; x <= 8; x++) out[y << 3 | x] = 1; // warning: overlap
    }
  }
}
