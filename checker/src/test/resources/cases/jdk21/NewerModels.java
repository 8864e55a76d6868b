import io.github.bitfacts.annotations.*;

class NewerModels {
  static @Range(from = 0, to = 255) int clamp(long n) { return Math.clamp(n, 0, 255); }
  static @Range(from = 0, to = 255) int channel(float f) { return Math.round(Math.clamp(f, 0, 1) * 255); }
  static @Range(from = 1, to = 9) int clampOfNaN(double d) { return (int) Math.clamp(d, 1, 9); } // error: unproven
  static @Range(from = 0, to = 8) int words(@Range(from = 0, to = 64) int bytes) { return Math.ceilDiv(bytes, 8); }
  static @Range(from = 0, to = 8) int wordsOfMore(@Range(from = 0, to = 65) int bytes) { return Math.ceilDiv(bytes, 8); } // error: unproven
  static @Range(from = -7, to = 0) int padding(int n) { return Math.ceilMod(n, 8); }
  static @Bits("xxxx") int gathered(int x) { return Integer.compress(x, 0x1111); }
  static @Bits("x0x0") long scattered(long x) { return Long.expand(x, 0b1010); }
}
