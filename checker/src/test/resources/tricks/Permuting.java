import io.github.bitfacts.annotations.*;

// Moving bits about. Each method named ...Broken is its twin with one mistake.
class Permuting {
  // Swap neighbours, then pairs, nibbles, bytes and halves.
  static @Zero int reversal(int x) {
    int r = (x & 0x5555_5555) << 1 | x >>> 1 & 0x5555_5555;
    r = (r & 0x3333_3333) << 2 | r >>> 2 & 0x3333_3333;
    r = (r & 0x0F0F_0F0F) << 4 | r >>> 4 & 0x0F0F_0F0F;
    r = (r & 0x00FF_00FF) << 8 | r >>> 8 & 0x00FF_00FF;
    return (r << 16 | r >>> 16) ^ Integer.reverse(x);
  }

  static @Zero int reversalBroken(int x) {
    int r = (x & 0x5555_5555) << 1 | x >>> 1 & 0x5555_5555;
    r = (r & 0x3333_3333) << 2 | r >>> 2 & 0x3333_3333;
    r = (r & 0x0F0F_0F0F) << 4 | r >>> 4 & 0x0F0F_0F0F;
    r = (r & 0x00FF_00FF) << 8 | r >>> 8 & 0x00FF_00FF;
    return (r << 16 | r >> 16) ^ Integer.reverse(x);
  }

  // Reverse within each byte, then the bytes.
  static @Zero long reversal64(long x) {
    long r = (x & 0x5555_5555_5555_5555L) << 1 | x >>> 1 & 0x5555_5555_5555_5555L;
    r = (r & 0x3333_3333_3333_3333L) << 2 | r >>> 2 & 0x3333_3333_3333_3333L;
    r = (r & 0x0F0F_0F0F_0F0F_0F0FL) << 4 | r >>> 4 & 0x0F0F_0F0F_0F0F_0F0FL;
    return Long.reverseBytes(r) ^ Long.reverse(x);
  }

  static @Zero long reversal64Broken(long x) {
    long r = (x & 0x5555_5555_5555_5555L) << 1 | x >>> 1 & 0x5555_5555_5555_5555L;
    r = (r & 0x3333_3333_3333_3333L) << 2 | r >>> 2 & 0x333_3333_3333_3333L;
    r = (r & 0x0F0F_0F0F_0F0F_0F0FL) << 4 | r >>> 4 & 0x0F0F_0F0F_0F0F_0F0FL;
    return Long.reverseBytes(r) ^ Long.reverse(x);
  }

  // Five copies, one mask, and a remainder that adds up groups of ten bits.
  static @Zero long reversalOfByte(@Range(from = 0, to = 255) int b) {
    return (b * 0x02_0202_0202L & 0x108_8442_2010L) % 1023 - (Integer.reverse(b) >>> 24);
  }

  static @Zero long reversalOfByteBroken(@Range(from = 0, to = 255) int b) {
    return (b * 0x02_0202_0202L & 0x108_8442_2010L) % 1024 - (Integer.reverse(b) >>> 24);
  }

  // Two rotations put all four bytes in place.
  static @Zero int byteSwap(int x) {
    int swapped = Integer.rotateLeft(x, 8) & 0x00FF_00FF | Integer.rotateRight(x, 8) & 0xFF00_FF00;
    return swapped ^ Integer.reverseBytes(x);
  }

  static @Zero int byteSwapBroken(int x) {
    int swapped = Integer.rotateLeft(x, 8) & 0x00FF_00FF | Integer.rotateRight(x, 8) & 0x7F00_FF00;
    return swapped ^ Integer.reverseBytes(x);
  }

  // Java masks the count, so -n shifts by the width less n.
  static @Zero long rotation64(long x, int n) {
    return (x << n | x >>> -n) ^ Long.rotateLeft(x, n);
  }

  static @Zero long rotation64Broken(long x, int n) {
    return (x << n | x >>> 63 - n) ^ Long.rotateLeft(x, n);
  }

  // A Morton code spreads bits to the even places; the same steps backwards gather them.
  static @Zero int morton(char x) {
    int m = (x | x << 8) & 0x00FF_00FF;
    m = (m | m << 4) & 0x0F0F_0F0F;
    m = (m | m << 2) & 0x3333_3333;
    m = (m | m << 1) & 0x5555_5555;
    m = (m | m >>> 1) & 0x3333_3333;
    m = (m | m >>> 2) & 0x0F0F_0F0F;
    m = (m | m >>> 4) & 0x00FF_00FF;
    return (char) (m | m >>> 8) - x;
  }

  static @Zero int mortonBroken(char x) {
    int m = (x | x << 8) & 0x00FF_00FF;
    m = (m | m << 4) & 0x0F0F_0F0F;
    m = (m | m << 2) & 0x3333_3333;
    m = (m | m << 1) & 0x5555_5555;
    m = (m | m >>> 1) & 0x3333_3333;
    m = (m | m >>> 2) & 0x0F0F_0F0F;
    m = (m | m >>> 4) & 0x007F_00FF;
    return (char) (m | m >>> 8) - x;
  }

  // The same for 32 bits in 64; spreading keeps the count of ones.
  static @Zero int morton64(int x) {
    long m = x & 0xFFFF_FFFFL;
    m = (m | m << 16) & 0x0000_FFFF_0000_FFFFL;
    m = (m | m << 8) & 0x00FF_00FF_00FF_00FFL;
    m = (m | m << 4) & 0x0F0F_0F0F_0F0F_0F0FL;
    m = (m | m << 2) & 0x3333_3333_3333_3333L;
    m = (m | m << 1) & 0x5555_5555_5555_5555L;
    return Long.bitCount(m) - Integer.bitCount(x);
  }

  static @Zero int morton64Broken(int x) {
    long m = x & 0xFFFF_FFFF;
    m = (m | m << 16) & 0x0000_FFFF_0000_FFFFL;
    m = (m | m << 8) & 0x00FF_00FF_00FF_00FFL;
    m = (m | m << 4) & 0x0F0F_0F0F_0F0F_0F0FL;
    m = (m | m << 2) & 0x3333_3333_3333_3333L;
    m = (m | m << 1) & 0x5555_5555_5555_5555L;
    return Long.bitCount(m) - Integer.bitCount(x);
  }

  // With the odd places set, a carry passes through them to the next even one.
  static @Zero int mortonIncrement(@Bits("0x0x_0x0x_0x0x_0x0x") int m) {
    int next = (m | 0xAAAA) + 1 & 0x5555;
    return next ^ m - 0x5555 & 0x5555;
  }

  static @Zero int mortonIncrementBroken(@Bits("0x0x_0x0x_0x0x_0x0x") int m) {
    int next = (m | 0x2AA8) + 1 & 0x5555;
    return next ^ m - 0x5555 & 0x5555;
  }

  // A Gray code is undone by the running exclusive or of its bits.
  static @Zero int grayCode(int x) {
    int g = x ^ x >>> 1;
    for (int step = 16; step > 0; step >>= 1) {
      g ^= g >>> step;
    }
    return g ^ x;
  }

  static @Zero int grayCodeBroken(int x) {
    int g = x ^ x >> 1;
    for (int step = 16; step > 0; step >>= 1) {
      g ^= g >>> step;
    }
    return g ^ x;
  }

  // Neighbouring Gray codes differ in one bit.
  static @Range(from = 1, to = 1) int grayStep(int x) {
    int next = x + 1;
    return Integer.bitCount(x ^ x >>> 1 ^ next ^ next >>> 1);
  }

  static @Range(from = 1, to = 1) int grayStepBroken(int x) {
    int next = x + 1;
    return Integer.bitCount(x ^ x >> 1 ^ next ^ next >> 1);
  }

  // Flipping both nibbles where they differ exchanges them.
  static @Zero int deltaSwap(@Range(from = 0, to = 255) int b) {
    int delta = (b ^ b >>> 4) & 15;
    return b ^ delta ^ delta << 4 ^ (b << 4 & 0xF0 | b >>> 4);
  }

  static @Zero int deltaSwapBroken(@Range(from = 0, to = 255) int b) {
    int delta = (b ^ b >>> 4) & 7;
    return b ^ delta ^ delta << 4 ^ (b << 4 & 0xF0 | b >>> 4);
  }

  // Three exclusive ors exchange two words.
  static @Zero long xorSwap(long a, long b) {
    long x = a ^ b;
    long y = b ^ x;
    x ^= y;
    return x - b | y - a;
  }

  static @Zero long xorSwapBroken(long a, long b) {
    long x = a ^ b;
    long y = b ^ x;
    x |= y;
    return x - b | y - a;
  }
}
